import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Random } from "../differential/random.ts";

const WORDS =
  "the a notes file date sort check report user list each before after value result step data change review keep".split(
    " ",
  );

/** What about one real skill in five has. */
const TROUBLES = [
  "Summarise $ARGUMENTS.",
  "Confirm with AskUserQuestion.",
  "See [more](references/gone.md).",
  "It costs $5 per seat.",
];

/** Writes skills of about the size and mix of public ones: 8 KB of prose, lists and code, and a linked page. */
export function writeSkills(root: string, count: number): void {
  const random = new Random(1);
  const sentence = (): string => `${random.several(8, 16, () => random.pick(WORDS)).join(" ")}.`;
  const blocks = [
    (): string => `## ${sentence()}`,
    (): string => random.several(2, 5, sentence).join(" "),
    (): string =>
      random.several(3, 6, () => `- **${random.pick(WORDS)}**: \`${random.pick(WORDS)}.txt\` ${sentence()}`).join("\n"),
    (): string =>
      `\`\`\`python\n${random.several(4, 12, () => `${random.pick(WORDS)} = load("${random.pick(WORDS)}.csv")`).join("\n")}\n\`\`\``,
  ];
  for (let index = 0; index < count; index++) {
    const name = `skill-${index}`;
    const body = [
      ...random.several(20, 60, () => random.pick(blocks)()),
      "See [the terms](references/terms.md).",
      random.percent(20) ? random.pick(TROUBLES) : "",
    ];
    const description = `${sentence()} Use when${random.percent(2) ? ":" : ""} ${sentence()}`;
    mkdirSync(join(root, name, "references"), { recursive: true });
    writeFileSync(
      join(root, name, "SKILL.md"),
      `---\nname: ${name}\ndescription: ${description}\n---\n\n${body.join("\n\n")}\n`,
    );
    writeFileSync(join(root, name, "references", "terms.md"), `${sentence()}\n`);
  }
}
