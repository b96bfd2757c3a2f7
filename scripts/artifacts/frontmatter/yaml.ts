import { type Document, parseDocument } from "yaml";
import { LIMITS } from "../../limits.ts";

export type ParsedYaml =
  { ok: true; document: Document.Parsed; value: unknown } | { ok: false; offset: number; reason: string };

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
