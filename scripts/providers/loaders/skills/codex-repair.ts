import { trimUnicode } from "../text.ts";
import { parseSerdeYaml } from "../yaml/libyaml/resolve.ts";

const KEY_AND_GAP = /^([^:]*):\p{White_Space}+/u;
const COMMENT = /(?:^|\p{White_Space})#/u;
const COLON_AND_GAP = /:\p{White_Space}/u;

/** Codex's one repair: at any depth outside block scalars, one-line values that look like prose get single quotes. */
export function quoteProse(yaml: string): string {
  let blockIndent = Infinity;
  const lines = yaml.split(/\r?\n/).map((line) => {
    const indent = line.search(/[^ ]|$/);
    if (indent > blockIndent || trimUnicode(line) === "") return line;
    blockIndent = Infinity;

    const [head, key] = KEY_AND_GAP.exec(line) ?? [];
    if (!head || trimUnicode(key ?? "") === "") return line;
    const rest = line.slice(head.length);
    const commentAt = COMMENT.exec(rest)?.index;
    const value = trimUnicode(rest.slice(0, commentAt));
    const comment = commentAt === undefined ? "" : rest.slice(value.length);
    if (/^[|>]/.test(value)) blockIndent = indent;
    return isProse(value) ? `${head}'${value.replaceAll("'", "''")}'${comment}` : line;
  });
  return lines.join("\n");
}

function isProse(value: string): boolean {
  if (/^["'|>]/.test(value)) return false;
  return COLON_AND_GAP.test(value) || (/^[[{@`]/.test(value) && !parseSerdeYaml(value));
}
