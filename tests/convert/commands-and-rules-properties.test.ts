import { posix } from "node:path";
import { expect, test } from "vitest";
import { firstIndexOf } from "../../scripts/artifacts/kinds/command.ts";
import { effectiveMode, filesOf, meantActivation } from "../../scripts/artifacts/kinds/rule.ts";
import { parseArtifact } from "../../scripts/artifacts/read.ts";
import { withText } from "../../scripts/convert/command/prompt-text.ts";
import { isLoss } from "../../scripts/convert/conversion.ts";
import { convertAll } from "../../scripts/convert/convert.ts";
import { namedItems } from "../../scripts/convert/names.ts";
import { placeholdersInWords } from "../../scripts/convert/plain-words.ts";
import { Random } from "../../scripts/dev/differential/random.ts";
import { applyEdits } from "../../scripts/util/formats/text-edits.ts";
import { REGISTRY } from "../support/registry.ts";

const read = (kind, provider, path, content) =>
  parseArtifact(REGISTRY, path, Buffer.from(content), { kind, dialects: [provider], fileName: posix.basename(path) });

function convert(artifact, target) {
  const [result] = convertAll(REGISTRY, namedItems([{ artifact, files: [] }]), { targets: [target] });
  expect(result.failure, artifact.source.text).toBeUndefined();
  const [{ kind, type, path, content }] = result.outputs;
  const isSameKind = kind === artifact.kind && type === "file";
  return {
    ...result,
    isLossy: result.fields.some(isLoss),
    copy: isSameKind ? read(kind, target, path, content) : undefined,
  };
}

const TEXT = [
  "Sort the notes",
  "a \\d+ b",
  '"""',
  "'''",
  "naïve 日本 🙂",
  "\n\n- item",
  "a@b.example",
  "https://x.example/a?b=1",
  "for $3.50 each",
  "{ x }",
  "\n\n---\n\n",
];
const SLOTS = {
  "claude-code": ["$ARGUMENTS", "$0", "$ARGUMENTS[1]", "!`git status`", "!`git log $ARGUMENTS`", "@docs/a.md"],
  opencode: ["$ARGUMENTS", "$1", "$1 and $2", "!`ls -l`", "@src/main.ts"],
  pi: ["$ARGUMENTS", "$@", "$1", "$2", "${@:2}", "${1:-main}"],
  "qwen-code": ["{{args}}", "!{git diff}", "!{grep {{args}} .}", "@{docs/a.md}"],
};
const DESCRIPTIONS = ["Sorts notes", "Sorts: fast", "Closes #7", "[a] --- b", "yes", '"quoted" text'];

/** The prompt with its slots in words, less what Pi needs added so that the user's words arrive. */
function meaningOf(artifact) {
  const view = withText(artifact, artifact.prompt.replace(/\\(?=\$\d)/g, ""));
  const text = applyEdits(view.prompt, placeholdersInWords(view, firstIndexOf(view)));
  return { description: artifact.description, text: text.replace(/\n\n<the user's input>\s*$/, "").trim() };
}

test("a command's round trip loses only what is reported, and a second trip changes nothing", () => {
  const random = new Random(5);
  let whole = 0;
  for (let round = 0; round < 400; round++) {
    const [from, to] = [
      random.pick(Object.keys(SLOTS)),
      random.pick([...Object.keys(SLOTS), "gemini-cli", "kilo-code"]),
    ].map((id) => REGISTRY.get(id));
    const body = [
      "Go",
      ...random.several(1, 5, () =>
        random.percent(45) ? `\n\nTake ${random.pick(SLOTS[from.id])} now.\n\n` : random.pick(TEXT),
      ),
      "end.",
    ].join(" ");
    const source = read(
      "command",
      from,
      "demo.md",
      `---\ndescription: ${JSON.stringify(random.pick(DESCRIPTIONS))}\n---\n${body}\n`,
    );
    const there = convert(source, to);
    const back = convert(there.copy, from);
    expect(convert(there.copy, to).copy.source.text).toBe(there.copy.source.text);
    if (there.isLossy || back.isLossy) continue;
    whole++;
    expect(meaningOf(there.copy), `${from.id} to ${to.id}`).toEqual(meaningOf(source));
    expect(meaningOf(back.copy), `${from.id} by ${to.id}`).toEqual(meaningOf(source));
    expect(convert(convert(back.copy, to).copy, from).copy.prompt).toBe(back.copy.prompt);
  }
  expect(whole).toBeGreaterThan(120);
});

test("a rule keeps its activation in every provider, or says that it does not; and is never made always-on", () => {
  const random = new Random(6);
  const cursor = REGISTRY.get("cursor");
  const globs = () =>
    random
      .several(1, 3, () => random.pick(["*.go", "src/**/*.ts", "**/*.{c,h}", "app/[id]/*", "Makefile"]))
      .join(random.pick([",", ", "]));
  const summary = (artifact) => {
    const activation = meantActivation(artifact);
    const mode = effectiveMode(activation);
    return { mode, files: mode === "glob" ? filesOf(activation) : [] };
  };
  for (const target of REGISTRY.providers.filter(({ kinds }) => kinds.instructions)) {
    for (let round = 0; round < 16; round++) {
      const description = `description: ${JSON.stringify(random.pick(DESCRIPTIONS))}`;
      const head = ["alwaysApply: true", `globs: ${globs()}`, description, "alwaysApply: false"][round % 4];
      const source = read("rule", cursor, "demo.mdc", `---\n${head}\n---\nUse ${random.pick(TEXT)} tabs.\n`);
      const { copy, isLossy, outputs } = convert(source, target);
      const { mode } = summary(source);
      if (copy && !isLossy) {
        expect(summary(copy), target.id).toEqual(summary(source));
        expect(summary(convert(copy, cursor).copy), target.id).toEqual(summary(source));
      } else if (mode === "glob") {
        expect(isLossy, target.id).toBe(true);
      } else if (mode !== "always") {
        expect(
          outputs.filter(({ kind, type }) => kind === "rule" || type !== "file"),
          target.id,
        ).toEqual([]);
      }
    }
  }
});
