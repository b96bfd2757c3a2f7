/** What a hook's code takes from its input, told from the forms that jq, Python, JavaScript and grep share. */

import { memoize } from "../../util/memoize.ts";
import { escapeRegExp } from "../../util/prose.ts";
import type { HookCode } from "./code.ts";

const READS_STDIN = /\bstdin\b|\bjq\b|\$\(cat\b|readFileSync\(0|\bread -r\b|\bgrep\b/i;

/** What a variable that holds the input, or a part of it, is usually called. */
const HOLDER = /input|args|arguments|params|payload|data|event|json|hook|response|result|^(?:ti|d|j|i|o|p|e|obj)$/i;

/** Names that guides and models have made up for the input. */
const INPUT_VARIABLE =
  /\$\{?((?:[A-Z]+_)?(?:TOOL_(?:INPUT|NAME|ARGS|OUTPUT|RESULT|RESPONSE|PARAMS)\w*|FILE_PATHS?|USER_PROMPT)|CLAUDE_(?:FILE|COMMAND|BASH_COMMAND|PROMPT|HOOK_INPUT))\b(?!:?[-=][^}])/g;

const TAKES_STDIN = /\bstdin\b|\$\(cat\b|\$\(jq\b|^jq\b|readFileSync\(0/i;
/** A command whose standard input is a variable, and so not the hook's own. */
const FED_FROM_VARIABLE =
  /\b(?:echo|printf)\b[^|;\n]{0,40}\$[^|;\n]{1,80}\|(?!\|)(?:"[^"]{0,2000}"|'[^']{0,2000}'|[^;&)\n"']){0,500}|\bjq\b[^\n]{0,300}<<< *"?\$/g;

interface Accesses {
  /** Names that are taken from an object. */
  fields: Set<string>;
  /** Those that jq takes from the top of a value. */
  atTop: Set<string>;
  /** Those that are searched for in the JSON's text, at any depth. */
  searched: Set<string>;
  words: Set<string>;
}

const accessesIn = memoize(({ text }: HookCode): Accesses => {
  const names = (pattern: RegExp): string[] => Array.from(text.matchAll(pattern), ([, name = ""]) => name);
  const atTop = text
    .split("\n")
    .filter((line) => /\bjq\b|json_?get|^\s*\(?\.\w/.test(line))
    .flatMap((line) =>
      Array.from(line.matchAll(/(?<![\w)\]}?./*$\\])\.([A-Za-z_]\w*)\b(?!\/)/g), ([, name = ""]) => name),
    );
  const dotted = Array.from(text.matchAll(/(?<!\w)(\w+|[)\]])\??(?=\.([A-Za-z_]\w*)\b(?!\())/g)).flatMap(
    ([, holder = "", name = ""]) =>
      HOLDER.test(holder) || /^\W/.test(holder) || /_|[a-z][A-Z]/.test(name) ? name : [],
  );
  const destructured = names(/(?:const|let|var) \{([^=;]{1,400})\} ?=(?! ?(?:require|await import))/g).flatMap(
    (list) => list.match(/\w+/g) ?? [],
  );
  const subscripts = names(/(?:\[|\b(?:get|dig|fetch)\(\s*)["'](\w+)["']/g);
  // A key in a list of alternatives, or one that is handed to a helper.
  const listed = names(/["']\.?(\w+)["'](?!\s*:)/g).filter((name) => /_|[a-z][A-Z]/.test(name));
  const searched = text
    .split("\n")
    .filter((line) => /\b(?:grep|sed|awk)\b|=~/.test(line))
    .flatMap((line) => Array.from(line.matchAll(/"(\w+)"(?=\s*:|\\s|\[| \*)/g), ([, name = ""]) => name));
  return {
    fields: new Set([...atTop, ...dotted, ...destructured, ...subscripts, ...listed]),
    atTop: new Set(atTop),
    searched: new Set(searched),
    words: new Set(text.match(/\w+/g)),
  };
});

/** Whether the code takes the dotted key from its input. `parents` are the keys under which any host nests others. */
export function readsKey(code: HookCode, key: string, parents: ReadonlySet<string>): boolean {
  const { fields, atTop, searched, words } = accessesIn(code);
  const [first = "", leaf] = key.split(".");
  if (searched.has(leaf ?? first)) return true;
  if (leaf !== undefined) return words.has(first) && fields.has(leaf);
  if (parents.has(first) || /_name$|Name$/.test(first)) return fields.has(first);
  // A name such as `command` is at the top only if the code never goes down a level.
  const goesDown = [...parents].some((parent) => words.has(parent));
  if (atTop.has(first) && (!goesDown || new RegExp(`// *\\.${first}\\b|\\.${first} *//`).test(code.text))) return true;
  return fields.has(first) && (!goesDown || !/^(?:command|file_path|content|output|prompt)$/.test(first));
}

/** Whether jq or a subscript takes exactly this name, which is surer than `readsKey`. */
export function takesByName(code: HookCode, name: string): boolean {
  return accessesIn(code).atTop.has(name) || new RegExp(`(?:\\[|get\\()["']${name}["']`).test(code.text);
}

/** The names that the code takes straight from what is under `parent`. */
export function namesUnder({ text }: HookCode, parent: string): string[] {
  const afterParent = /(?:["'](?:\]|(?:, *\{\})?\)))?\??/.source;
  const member = /(?:\.get\(["']|\[["']|\.(?!get\())(\w+)/.source;
  return Array.from(text.matchAll(new RegExp(`\\b${parent}${afterParent}${member}`, "g")), ([, name = ""]) => name);
}

export function readsInput({ text }: HookCode): boolean {
  return READS_STDIN.test(text);
}

/** Whether all reading of the input is in sight. A bare program, such as `format`, may do its own. */
export function isReadingInSight(code: HookCode): boolean {
  return code.isWhole && (code.starts.length > 0 || readsInput(code));
}

/** Whether the code has the name as a value to compare with: quoted, in a pattern, or as a shell's case. */
export function comparesWith({ text }: HookCode, name: string): boolean {
  const word = escapeRegExp(name);
  const asValue = `["']${word}["']|[=!]= *${word} *\\]`;
  const asCase = `(?:^|\\bin )[ \\t]*(?:[\\w*-]+ ?\\| ?)*${word}(?: ?\\| ?[\\w*-]+)*\\)`;
  const inPattern = `(?:tool|Tool|TOOL).{0,80}["'|(^]${word}["'|)$]|[/|(^]${word}[|)$].{0,80}(?:tool|Tool|TOOL)`;
  return new RegExp(`${asValue}|${asCase}|${inPattern}`, "m").test(text);
}

/** A variable that the code expects the host to fill with its input, where it has no other way to get that. */
export const inputVariableIn = memoize(({ text, shellParts, isWhole }: HookCode): string | undefined => {
  if (!isWhole || TAKES_STDIN.test(text.replace(FED_FROM_VARIABLE, ""))) return undefined;
  const names = [
    ...shellParts.flatMap((part) => Array.from(part.matchAll(INPUT_VARIABLE), ([, name = ""]) => name)),
    ...Array.from(
      text.matchAll(
        /(?:environ(?:\.get\(|\[)["']|getenv\(["']|process\.env\.)((?:[A-Z]+_)?TOOL_(?:INPUT|NAME|ARGS)\w*|CLAUDE_FILE_PATHS?)/g,
      ),
      ([, name = ""]) => name,
    ),
  ];
  return names.find((name) => !new RegExp(`(?<![\\w$\{])${name}=|\\b(?:read|for)\\b[^\\n;$]*\\b${name}\\b`).test(text));
});
