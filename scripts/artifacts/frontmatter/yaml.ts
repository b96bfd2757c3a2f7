import { type Document, parseDocument } from "yaml";
import { LIMITS } from "../../limits.ts";

export type ParsedYaml =
  { ok: true; document: Document.Parsed; value: unknown } | { ok: false; offset: number; reason: string };

/** Which limit the text is past, judged without parsing it. */
export function excessOf(yaml: string): string | undefined {
  if (yaml.length > LIMITS.frontmatterCharacters) return `is longer than ${LIMITS.frontmatterCharacters} characters`;
  const tooDeep = `is nested more than ${LIMITS.yamlDepth} levels deep`;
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
      if (brackets > LIMITS.yamlDepth) return tooDeep;
    }
    if (indents.length + lead.replaceAll(" ", "").length > LIMITS.yamlDepth) return tooDeep;
  }
  return undefined;
}

/** Strict YAML 1.2 that never throws, however deep or aliased the input. */
export function parseYaml(text: string): ParsedYaml {
  try {
    // The parser takes a lone CR for text. Swapping it keeps every offset.
    const document = parseDocument(text.replace(/\r(?!\n)/g, "\n"), { prettyErrors: false, logLevel: "silent" });
    const [error] = document.errors;
    if (error) return { ok: false, offset: error.pos[0], reason: error.message };
    return { ok: true, document, value: document.toJS({ maxAliasCount: LIMITS.yamlAliases }) };
  } catch (error) {
    return { ok: false, offset: 0, reason: error instanceof Error ? error.message : String(error) };
  }
}
