import type { CST, Document, YAMLError } from "yaml";
import * as packages from "../../../util/packages.ts";
import { withLineFeeds } from "../decode.ts";
import { type Engine, engine } from "./engines.ts";

const OPTIONS = {
  uniqueKeys: false,
  merge: true,
  keepSourceTokens: true,
  resolveKnownTags: false,
  prettyErrors: false,
  logLevel: "error",
} as const;
const DEEP_INDENT = " ".repeat(40);
const SIGNED_RADIX = /^([-+])(0x[\da-fA-F]+|0o[0-7]+)$/;
const TAG_CHARACTERS = /^[!-~]*$/;

/**
 * YAML 1.2 as Claude Code was seen to read it: a repeated key wins over the first, `<<` merges, tags are not
 * enforced, and a value may start with a comma.
 */
export const parseForgivingYaml: Engine = engine((yaml) => {
  if (yaml.includes("\0")) throw new SyntaxError("a null character");
  let text = withLineFeeds(yaml);
  let document = packages.yaml().parseDocument(text, OPTIONS);
  // The codes alone also cover other errors, so the messages are read, and package.json pins the version.
  if (document.errors.some(({ code, message }) => code === "BAD_INDENT" && message.startsWith("Flow"))) {
    // Inside brackets, only values are held to the indentation; a closing bracket or a comma may stand anywhere.
    text = text.replace(/^ *(?=[\]},])/gm, DEEP_INDENT);
    document = packages.yaml().parseDocument(text, OPTIONS);
  }
  if (document.errors.some(({ message }) => message.startsWith("Missing closing"))) {
    // An empty line inside quotes may hold a tab.
    text = text.replace(/^[ \t]+$/gm, "");
    document = packages.yaml().parseDocument(text, OPTIONS);
  }
  if (!document.errors.every((error) => isForgiven(error, text))) throw new SyntaxError("invalid YAML");
  adjustNodes(document, text);
  return document.toJS({ maxAliasCount: -1 });
});

function isForgiven({ code, pos }: YAMLError, text: string): boolean {
  if (code === "KEY_OVER_1024_CHARS") return true;
  return (
    text[pos[0]] === "," && (code === "BAD_SCALAR_START" || /!\w+$/.test(text.slice(Math.max(0, pos[0] - 40), pos[0])))
  );
}

function adjustNodes(document: Document, text: string): void {
  packages.yaml().visit(document, {
    Map(_, { srcToken }) {
      if (srcToken?.type === "block-map" && srcToken.items.some((item) => hasStrayColon(item, srcToken, text))) {
        throw new SyntaxError("a colon that belongs to no key");
      }
    },
    Pair(_, pair) {
      // Merging anything but a map is no error; the key is then an ordinary one.
      if (packages.yaml().isScalar(pair.key) && typeof pair.key.value === "symbol" && !canMerge(pair.value))
        pair.key = "<< ";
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
  return packages.yaml().isSeq(node) ? node.items.every(canMerge) : !packages.yaml().isScalar(node);
}

/** The yaml package lets these pass: it reads `key: [a]: b` as two entries, and a key may end on the line before. */
function hasStrayColon(
  { key, sep = [], explicitKey }: CST.BlockMap["items"][number],
  map: CST.BlockMap,
  text: string,
): boolean {
  const colon = sep.find(({ type }) => type === "map-value-ind");
  if (!colon || explicitKey) return false;
  if (key) return text.slice(key.offset, colon.offset).includes("\n");
  return colon.offset - text.lastIndexOf("\n", colon.offset) - 1 !== map.indent;
}
