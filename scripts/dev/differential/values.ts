import type { Random } from "./random.ts";

const WORDS = ["Sorts", "meeting", "notes", "by", "date", "and", "the", "files", "Use", "when", "asked.", "PDF,"];
const ODD_WORDS = [
  ...["when:", "e.g.:", "a:b", "https://example.com/a?b=c#d", "#7", "C#", "#", "it's", '"tidy"', "'tidy'", '5"'],
  ...["**bold**", "*.md", "`code`", "[beta]", "[a](b)", "{name}", "{{name}}", "${HOME}", "<note>", "->", "a|b", "&"],
  ...["!", "50%", "@team", "C:\\Users", "\\n", "\\d+", "---", "--", "-", "...", "?", "(see:", "x)", ",", "~", "="],
  ...["café", "日本語", "用途：整理", "😀", "⚠\uFE0F", "👩\u200D💻", "“curly”", "—", "a\u00A0b", "a\u200Bb", "a\tb"],
];
const INDICATORS = [..."-?:,[]{}#&*!|>'\"%@`"];
const NON_STRINGS = [
  ...["", "null", "~", "true", "false", "True", "yes", "no", "on", "0", "1", "42", "1.0", "1.50", "1e3", "0x1F", "017"],
  ...["1_000", "12:30", "2024-01-02", "2024-01-02T03:04:05Z", ".inf", "1.2.3", '""', '" "', '"true"', "'false'"],
];
const ITEMS = [
  ...["Read", "Grep", "Bash(git:*)", "Bash(git add:*)", "mcp__a__b", "two words", '"quoted"', "'a, b'", "1", "true"],
  ...["null", "*", "*.md", '"**/*.ts"', "src/**", "/abs", "../up", "a: b", "a:", "[a]", "{a: b}", "<file>", "@a", "a?"],
];
const HINTS = ["[file]", "[from] [to]", "<file> [flags]", "[a|b]", "[depth: 2]", "[--all] <x>", "<a: b>", "[file"];
const FILLERS = ["a", "é", "あ", "😀", "word "];

export function prose(random: Random, oddness = 20): string {
  return random.several(1, 7, () => random.pick(random.percent(oddness) ? ODD_WORDS : WORDS)).join(" ");
}

/** Text within a character of `limit`, counted in bytes, UTF-16 units or characters. */
export function textNear(random: Random, limit: number, start = ""): string {
  const filler = random.pick(FILLERS);
  const size = random.pick([Buffer.byteLength(filler), filler.length, [...filler].length]);
  const room = limit - start.length + random.below(3) - 1;
  return start + filler.repeat(Math.floor(room / size)) + "a".repeat(room % size);
}

/** Text in one of YAML's scalar styles, written correctly or as people get it wrong. Like all values, it follows a colon. */
export function scalar(random: Random, text: () => string = () => prose(random)): string {
  const indent = random.pick(["  ", "  ", "  ", "  ", "    ", " ", "\t", ""]);
  const wrapped = (): string =>
    random
      .several(2, 3, text)
      .join(random.pick(["\n", "\n", "\n", "\n\n", "\n  ", " \n"]).replace(/\n(?!\n)/, `\n${indent}`));
  const header = (): string => random.pick([">", "|", ">-", "|-", ">+", "|+", "|2", "> ", "> # note"]);
  return random.pick([
    () => ` ${text()}`,
    () => ` ${text()}`,
    () => ` ${text()}${random.pick([" ", "\t", " # note", ":", "#"])}`,
    () => `${random.pick(["", "  ", "\t", "\u00A0"])}${text()}`,
    () => ` ${random.pick(INDICATORS)}${random.pick(["", " "])}${text()}`,
    () => ` ${JSON.stringify(text())}${random.pick(["", "", " ", " # note", ".", ` ${text()}`])}`,
    () => ` "${text()}"`,
    () => ` '${text().replaceAll("'", "''")}'`,
    () => ` '${text()}'`,
    () => ` ${wrapped()}`,
    () => ` "${wrapped()}"`,
    () => ` '${wrapped()}'`,
    () => `\n${indent}${wrapped()}`,
    () => ` ${header()}\n${indent}${wrapped()}`,
    () => ` ${header()}\n${indent}${text()}${random.pick(["", "\n", `\n${indent}- ${text()}`])}`,
    () => ` ${header()} ${text()}`,
  ])();
}

export function anyValue(random: Random, depth = 0): string {
  const indent = random.pick(["  ", "  ", "  ", "  ", "    ", "\t", ""]);
  const items = (): string[] => random.several(0, 3, () => random.pick(random.percent(50) ? ITEMS.slice(0, 8) : ITEMS));
  const key = (): string => random.pick(["author", "version", "tags", "short-description", "name", "description"]);
  const member = (): string => (depth < 2 ? anyValue(random, depth + 1) : " docs").replaceAll("\n", `\n${indent}`);
  return random.pick([
    () => ` ${random.pick(NON_STRINGS)}`,
    () => ` ${random.pick(NON_STRINGS)}`,
    () => ` ${random.pick(HINTS)}`,
    () => ` ${items().join(random.pick([", ", " "]))}`,
    () => ` [${items().join(", ")}${random.pick(["", "", "", ","])}]`,
    () => ` [\n${indent}${items().join(`,\n${indent}`)}\n${random.pick(["", indent])}]`,
    () => ` {${random.several(0, 2, () => `${key()}: ${random.pick(ITEMS)}`).join(", ")}}`,
    () => ` ${JSON.stringify({ tool: { needs: items() } }, null, random.pick([0, 2]))}`,
    () => `\n${JSON.stringify({ tool: { needs: items() } }, null, 2).replace(/^/gm, indent)}`,
    () => items().reduce((list, item) => `${list}\n${indent}- ${item}`, ""),
    () => random.several(1, 3, () => `\n${indent}${key()}:${member()}`).join(""),
    () => `\n${indent}- ${key()}: ${prose(random)}\n${indent}  id: ${random.pick(ITEMS)}`,
    () => scalar(random),
  ])();
}
