import type { Document } from "yaml";
import { parseSimple } from "../../providers/loaders/yaml/simple.ts";
import { LIMITS } from "../../util/limits.ts";
import * as packages from "../../util/packages.ts";
import { counted } from "../../util/prose.ts";

export type ParsedYaml =
  { ok: true; document: Document.Parsed; value: unknown } | { ok: false; offset: number; reason: string };

export const TOO_DEEP = `is nested more than ${LIMITS.nesting} levels deep`;

/** Which limit the text is past. It is parsed only once its size and depth are known to be safe. */
export function excessOf(yaml: string): string | undefined {
  if (yaml.length > LIMITS.frontmatterCharacters)
    return `is longer than ${counted(LIMITS.frontmatterCharacters, "character")}`;
  if (parseSimple(yaml)) return undefined;
  const indents: number[] = [];
  let brackets = 0;
  for (const line of yaml.split("\n")) {
    const [lead = ""] = /^(?: |[-?] )*/.exec(line) ?? [];
    while ((indents.at(-1) ?? -1) >= lead.length) indents.pop();
    indents.push(lead.length);
    // Brackets in running text open nothing.
    const isFlow = brackets > 0 || /^(?:[\w-]+: +)?[[{]/.test(line.slice(lead.length));
    for (const [bracket] of isFlow ? line.matchAll(/[[\]{}]/g) : []) {
      brackets = Math.max(brackets + ("[{".includes(bracket) ? 1 : -1), 0);
      if (brackets > LIMITS.nesting) return TOO_DEEP;
    }
    if (indents.length + lead.replaceAll(" ", "").length > LIMITS.nesting) return TOO_DEEP;
  }
  const parsed = /[\s[{,]&\S/.test(yaml) && yaml.includes("*") ? parseYaml(yaml) : undefined;
  const isBomb = parsed?.ok === false && parsed.reason.startsWith("Excessive alias count");
  return isBomb ? `repeats a value more than ${LIMITS.yamlAliases} times through aliases` : undefined;
}

/** Strict YAML 1.2 that never throws, however deep or aliased the input. */
export function parseYaml(text: string): ParsedYaml {
  try {
    // The parser takes a lone CR for text. Swapping it keeps every offset.
    const document = packages
      .yaml()
      .parseDocument(text.replace(/\r(?!\n)/g, "\n"), { prettyErrors: false, logLevel: "silent" });
    const [error] = document.errors;
    if (error) return { ok: false, offset: error.pos[0], reason: error.message };
    const colon = strayColon(document, text);
    if (colon !== undefined) return { ok: false, offset: colon, reason: "A colon follows a value" };
    return { ok: true, document, value: document.toJS({ maxAliasCount: LIMITS.yamlAliases }) };
  } catch (error) {
    return { ok: false, offset: 0, reason: error instanceof Error ? error.message : String(error) };
  }
}

/** The parser reads `key: [a]: b` as two entries, the second with no key. */
function strayColon({ contents }: Document.Parsed, text: string): number | undefined {
  const starts = packages.yaml().isMap(contents)
    ? contents.items.map(({ key }) => (packages.yaml().isScalar(key) ? key.range[0] : 0))
    : [];
  return starts.find((start) => text[start] === ":" && /[\]}]/.test(text.charAt(start - 1)));
}
