import type { Artifact } from "../artifacts/artifact.ts";
import { type Placeholder, placeholdersIn } from "../artifacts/body/placeholders.ts";
import type { TextEdit } from "../formats/text-edits.ts";
import { code } from "../prose.ts";

/** Edits that turn the body's placeholders into words that any model can act on. `$1` is counted from `firstIndex`. */
export function placeholdersInWords(artifact: Artifact, firstIndex: 0 | 1): TextEdit[] {
  const all = placeholdersIn(artifact).filter(({ page }) => page === artifact.body);
  const isShell = ({ syntax }: Placeholder): boolean => syntax === "inline-shell" || syntax === "braced-shell";
  const holds = (outer: Placeholder, inner: Placeholder): boolean =>
    isShell(outer) && inner.offset > outer.offset && inner.offset < outer.offset + outer.text.length;
  return all.flatMap((placeholder): TextEdit[] => {
    const { offset, text } = placeholder;
    if (all.some((outer) => holds(outer, placeholder))) return [];
    const filled = all
      .filter((inner) => holds(placeholder, inner))
      .reduce((command, inner) => command.replace(inner.text, () => inWords(inner, firstIndex)), text);
    return [{ start: offset, end: offset + text.length, text: inWords({ ...placeholder, text: filled }, firstIndex) }];
  });
}

function inWords({ syntax, text, page, offset }: Placeholder, firstIndex: 0 | 1): string {
  const number = Number(/\d+/.exec(text)?.[0]);
  switch (syntax) {
    case "indexed-arguments":
      return `<argument ${number + 1} of the user's input>`;
    case "positional-arguments":
      return `<argument ${number + 1 - firstIndex} of the user's input>`;
    case "named-arguments":
      return `<the ${text.slice(1)} that the user gives>`;
    case "input-variable":
      return `<the ${/input:([^:|}]*)/.exec(text)?.[1]} that the user gives>`;
    case "inline-shell":
    case "braced-shell":
      return `run ${code(text.slice(2, -1), Number.POSITIVE_INFINITY)} and use its output`;
    case "shell-block":
      return `Run this and use its output:\n\n${page.source.around(offset, offset).before.replace(/\S/g, " ")}\`\`\`sh`;
    case "file-mention":
      return `\`${text.slice(1)}\` (read it)`;
    case "braced-file":
      return `\`${text.slice(2, -1)}\` (read it)`;
    default:
      return "<the user's input>";
  }
}
