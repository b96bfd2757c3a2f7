// A rule's examples in a form that can be read: long text is cut, and what cannot be seen is spelled out.
import type { Example } from "../audit/examples.ts";
import type { LabelledSample } from "../audit/samples.ts";
import { code } from "../util/prose.ts";

export interface ShownFile {
  caption: string;
  text?: string;
}

const MOST_LINES = 80;
const MOST_COLUMNS = 130;
const KEPT_COLUMNS = 50;
const JSON_COLUMNS = 72;

export function showSample({ label, provider, content, leavesNote }: LabelledSample): ShownFile[] {
  const lead = label + (provider ? ` for ${provider.name}` : "") + (leavesNote ? ", though a note remains" : "");
  if (typeof content === "string") return [{ caption: `${lead}: ${content}` }];
  return content.map((file, index) => {
    const start = `${index === 0 ? `${lead}:` : "With"} ${code(file.path)}`;
    if (file.isLink) return { caption: `${start}, a symbolic link to ${code(String(file.text))}` };
    return { caption: start + remarkOn(file), text: visible(textOf(file)) };
  });
}

function remarkOn({ text, isExecutable }: Example): string {
  if (typeof text !== "string") return ", saved as UTF-16";
  if (isExecutable === undefined) return "";
  return isExecutable ? ", with the execute bit" : ", without the execute bit";
}

function textOf({ path, text }: Example): string {
  if (typeof text !== "string") return text.toString("utf16le").slice(1);
  if (!path.endsWith(".json")) return text;
  try {
    return laidOut(JSON.parse(text), "");
  } catch {
    // The fault is what the example shows.
    return text;
  }
}

/** JSON with each value on one line where it fits. */
function laidOut(value: unknown, indent: string): string {
  const flat = JSON.stringify(value, null, 1).replace(/\n */g, " ");
  if (typeof value !== "object" || value === null || indent.length + flat.length <= JSON_COLUMNS) return flat;
  const inner = `${indent}  `;
  if (Array.isArray(value)) return `[${value.map((item) => laidOut(item, indent)).join(", ")}]`;
  const entries = Object.entries(value).map(([key, item]) => `${inner}${JSON.stringify(key)}: ${laidOut(item, inner)}`);
  return `{\n${entries.join(",\n")}\n${indent}}`;
}

function visible(text: string): string {
  const lines = text
    .replace("\uFEFF", "<byte-order mark>")
    .replace(/\r\n?/g, (end) => (end === "\r" ? "<CR>\n" : "<CR><LF>\n"))
    .trimEnd()
    .split("\n")
    .map((line) =>
      line.length > MOST_COLUMNS
        ? `${line.slice(0, KEPT_COLUMNS)}… ${more(line.length - KEPT_COLUMNS, "characters")}`
        : line,
    );
  // A long example repeats its last line, so two of those are enough.
  const kept = lines.length > MOST_LINES ? lines.slice(0, lines.indexOf(lines.at(-1) ?? "") + 2) : lines;
  return [...kept, ...(kept === lines ? [] : [`… ${more(lines.length - kept.length, "lines")}`])].join("\n");
}

function more(count: number, unit: string): string {
  return `(${count.toLocaleString("en-US")} more ${unit})`;
}
