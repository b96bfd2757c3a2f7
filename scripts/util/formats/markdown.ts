import { Document, Scalar, visit } from "yaml";

/** Text that every host's parser, and its fallback, reads the same without quotes. */
const PLAIN = /^(?!(?:true|false|null|yes|no|on|off|y|n)$)\p{L}[^\p{Cc}\p{Zl}\p{Zp}\uFEFF]*$/iu;
const BREAKS_PLAIN = /: | #|[:\s]$|---/;

/** A string on one line, in the form that most hosts read as it is meant. */
export function yamlString(text: string): string {
  if (PLAIN.test(text) && !BREAKS_PLAIN.test(text)) return text;
  return quotedYaml(text);
}

export function quotedYaml(text: string): string {
  // One host ends the frontmatter at any `---`, even between quotes.
  return JSON.stringify(text)
    .replaceAll("---", "--\\x2D")
    .replace(
      /[\u007F-\u009F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
}

/** Keys whose value is undefined are left out. */
export function yamlFields(fields: Record<string, unknown>): string {
  const lines = Object.entries(fields).flatMap(([key, value]) => {
    if (value === undefined) return [];
    if (typeof value === "string") return `${yamlString(key)}: ${yamlString(value)}\n`;
    const document = new Document({ [key]: value }, { aliasDuplicateObjects: false });
    visit(document, {
      Scalar(_, node): void {
        if (typeof node.value === "string" && yamlString(node.value) !== node.value) node.type = Scalar.QUOTE_DOUBLE;
      },
    });
    return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true }).replaceAll("---", "--\\x2D");
  });
  return lines.join("");
}

/** With no fields there is no frontmatter, unless the body would be taken for some. */
export function markdownDocument(fields: Record<string, unknown>, body: string): string {
  const yaml = yamlFields(fields);
  const text = `${body.replace(/^(?:[ \t]*\r?\n)+/, "").trimEnd()}\n`;
  if (yaml === "") return text.startsWith("---") ? `---\n---\n\n${text}` : text;
  return `---\n${yaml}---\n\n${text}`;
}
