import { type Document, isScalar, isSeq, parseDocument, visit, type YAMLError } from "yaml";
import { type Engine, engine } from "./engines.ts";

const SIGNED_RADIX = /^([-+])(0x[\da-fA-F]+|0o[0-7]+)$/;
const TAG_CHARACTERS = /^[!-~]*$/;

/**
 * YAML 1.2 as Claude Code was seen to read it: a repeated key wins over the first, `<<` merges, tags are not
 * enforced, and a value may start with a comma.
 */
export const parseForgivingYaml: Engine = engine((yaml) => {
  if (yaml.includes("\0")) throw new SyntaxError("a null character");
  const text = yaml.replace(/\r\n?/g, "\n");
  const document = parseDocument(text, {
    uniqueKeys: false,
    merge: true,
    resolveKnownTags: false,
    prettyErrors: false,
    logLevel: "error",
  });
  if (!document.errors.every((error) => isForgiven(error, text))) throw new SyntaxError("invalid YAML");
  adjustScalars(document);
  return document.toJS({ maxAliasCount: -1 });
});

function isForgiven({ code, pos }: YAMLError, text: string): boolean {
  return code === "KEY_OVER_1024_CHARS" || (code === "BAD_SCALAR_START" && text[pos[0]] === ",");
}

function adjustScalars(document: Document): void {
  visit(document, {
    Pair(_, pair) {
      // Merging anything but a map is no error; the key is then an ordinary one.
      if (isScalar(pair.key) && typeof pair.key.value === "symbol" && !canMerge(pair.value)) pair.key = "<< ";
    },
    Scalar(_, scalar) {
      if (!TAG_CHARACTERS.test(scalar.tag ?? "")) throw new SyntaxError("a tag that is not ASCII");
      if (typeof scalar.value !== "string") return;
      if (scalar.type === "QUOTE_DOUBLE" && /\p{Cs}/u.test(scalar.value)) throw new SyntaxError("half a character");
      const [, sign, digits] = (scalar.type === "PLAIN" && SIGNED_RADIX.exec(scalar.value)) || [];
      if (digits) scalar.value = sign === "-" ? -Number(digits) : Number(digits);
    },
  });
}

function canMerge(node: unknown): boolean {
  return isSeq(node) ? node.items.every(canMerge) : !isScalar(node);
}
