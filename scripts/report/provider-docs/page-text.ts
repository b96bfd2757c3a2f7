import TurndownService from "turndown";
import type { HttpAnswer } from "./http.ts";

/** Less text than this is a loading screen or a notice, not documentation. */
const LEAST_HTML_TEXT = 200;
const LEAST_PLAIN_TEXT = 20;
const ERROR_TITLE =
  /^(?:error\b|[45]\d\d\b)|\bnot found\b|access denied|forbidden|just a moment|attention required|service unavailable|server error|something went wrong/i;
const CHROME = new Set([
  "script",
  "style",
  "noscript",
  "nav",
  "footer",
  "aside",
  "svg",
  "button",
  "form",
  "template",
  "head",
  "title",
]);

/** The page as Markdown, or why it is not a page of documentation. */
export function pageText({ status, contentType, body }: HttpAnswer): { text: string } | { failure: string } {
  if (status !== 200) return { failure: `status ${status}` };
  if (body.includes(0)) return { failure: "not text" };
  const source = decoded(body, contentType).replace(/\r\n?/g, "\n");
  const isHtml = /html/i.test(contentType) || /^\s*<(?:!doctype html|html)\b/i.test(source);
  const text = (isHtml ? toMarkdown(source) : source).trim();

  const htmlTitle = isHtml ? /<title[^>]*>([^<]*)/i.exec(source)?.[1] : undefined;
  const title = [htmlTitle, text.split("\n", 1)[0]?.replace(/^#+ /, "")].find(
    (one) => one && one.length < 80 && ERROR_TITLE.test(one.trim()),
  );
  if (title) return { failure: `an error page ("${title.trim()}")` };
  const looksLikeShell = isHtml && /<script\b/i.test(source);
  if (text.length < (looksLikeShell ? LEAST_HTML_TEXT : LEAST_PLAIN_TEXT))
    return { failure: isHtml ? "an empty page that needs a browser to fill it" : "empty" };
  return { text };
}

function decoded(body: Buffer, contentType: string): string {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(contentType)?.[1]).decode(body);
  } catch {
    return body.toString();
  }
}

function toMarkdown(html: string): string {
  const content = /<main\b.*<\/main>/is.exec(html)?.[0] ?? html;
  const cellsOf = (row: string): number => row.split(" |").length - 1;
  return new TurndownService({ headingStyle: "atx", codeBlockStyle: "fenced", bulletListMarker: "-" })
    .remove(({ nodeName }) => CHROME.has(nodeName.toLowerCase()))
    .addRule("cell", {
      filter: ["th", "td"],
      replacement: (cell) => ` ${cell.replace(/\s+/g, " ").replaceAll("|", "\\|").trim()} |`,
    })
    .addRule("row", { filter: "tr", replacement: (row) => `|${row}\n` })
    .addRule("table", {
      filter: "table",
      replacement(table): string {
        const [head = "", ...rows] = table.split("\n").filter(Boolean);
        return `\n\n${[head, `|${" --- |".repeat(cellsOf(head))}`, ...rows].join("\n")}\n\n`;
      },
    })
    .turndown(content);
}
