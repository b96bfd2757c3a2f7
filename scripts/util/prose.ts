/** Small pieces of English for messages. */

export function listOf(items: readonly string[], conjunction: "and" | "or" = "and"): string {
  return items.length < 2 ? (items[0] ?? "") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** As in "1,024". `toLocaleString` first loads the locale's data, which a whole number can do without. */
export function withCommas(count: number): string {
  return Number.isSafeInteger(count) ? String(count).replace(/\B(?=(?:\d{3})+$)/g, ",") : count.toLocaleString("en-US");
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${withCommas(count)} ${count === 1 ? noun : plural}`;
}

export function oneLine(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, " ").trim();
}

export function shorten(text: string, max = 60): string {
  const line = oneLine(text.slice(0, max * 8));
  if (line.length <= max) return line;
  const characters = [...line];
  return characters.length > max ? `${characters.slice(0, max - 1).join("")}…` : line;
}

const SPAN_LENGTH = 80;

/** As much of a user's text as a code span shows. */
export function shown(text: string): string {
  return shorten(text, SPAN_LENGTH);
}

/** A Markdown code span, which is also how messages quote a user's text. */
export function code(text: string, max = SPAN_LENGTH): string {
  const kept = shorten(text, max);
  const ticks = "`".repeat(longestBacktickRun(kept) + 1);
  return ticks.length > 1 || kept === "" ? `${ticks} ${kept} ${ticks}` : `\`${kept}\``;
}

export function codeList(names: readonly string[], conjunction: "and" | "or" = "and"): string {
  return listOf(
    names.map((name) => code(name)),
    conjunction,
  );
}

/** The first few names, and how many more there are. */
export function shortCodeList(names: readonly string[], most: number): string {
  const first = names.slice(0, most).map((name) => code(name));
  return listOf(names.length > most ? [...first, `${names.length - most} more`] : first);
}

export function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

/** Lower-case ASCII letters and digits with single hyphens between them; "" if the text has none. */
export function slug(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "");
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}
