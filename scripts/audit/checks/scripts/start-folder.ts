import { type Artifact, pagesOf, perArtifact } from "../../../artifacts/artifact.ts";
import { cuesOn } from "../../../artifacts/body/cues.ts";
import { commandAt } from "../../../artifacts/scripts/commands.ts";
import { isLiteral } from "../../../artifacts/scripts/faults.ts";
import { type FoundStart, isFound } from "../../../artifacts/scripts/language.ts";
import { SCRIPT_ENDING } from "../../../artifacts/scripts/script.ts";
import type { Position } from "../../../artifacts/source.ts";
import type { DocumentFacts } from "../../../providers/schema/kind.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck, type Hit } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { skillStarting } from "./examples.ts";

export const rules = defineRules({
  "script-path": {
    layer: "body",
    cause: "A command names a file of the skill by a bare path, and the shell starts in the project.",
    remedy: "Tell the model that the path starts in the skill's folder.",
    examples: () => [skillStarting({}, { place: "inline-shell" })],
    bad: () => [example.skillWithBody("Run `sh scripts/go.sh`."), example.script()],
    good: () => example.skillWithScript(),
  },
});

const WHERE = "`<skill folder>` is the folder that holds this SKILL.md.";

const say = defineMessages("script-path", {
  inline: (path: string) =>
    `Inline shell starts in the project, where ${code(path)} is not found. The command fails, which can keep the whole skill from starting.`,
  instruct: (path: string) =>
    `Replace the inline shell with: "Run \`…\` and use its output. ${WHERE}", and write the path as ${code(`<skill folder>/${path}`)}.`,
  orVariable: (token: string) => `or keep the inline shell, and start the path with ${code(`${token}/`)}`,
  bare: (path: string) =>
    `A shell starts in the project, so ${code(path)} is found only if the model works out that it is in the skill's folder.`,
  sayWhere: 'Add: "Paths to scripts start in the folder that holds this SKILL.md. Run them by their full path."',
});

const FOLDER = "(?:dir(?:ectory)?|folder|root|path|location)";
const SAYS_WHERE = new RegExp(
  [
    `skill(?:['’]s)?[ _-]?(?:own |base |root |install\\w* )?${FOLDER}\\b`,
    `${FOLDER} (?:of|that (?:holds|contains)|containing|where) (?:this|the) \\W?skill`,
    "relative to (?:this|the) \\W?(?:skill|file)",
    "\\bcd [^\\n]{0,100}skill",
  ].join("|"),
  "i",
);

/** A first part in capitals stands for a folder, and one with a dot is some provider's, for `install-path`. */
function isBare({ base, written, changesFolder }: FoundStart): boolean {
  return base === "bare" && !changesFolder && !/^(?:\.\/)?(?:\.[\w-]+|[A-Z_]{5,}|path\/to)\//.test(written);
}

const barePathsIn = perArtifact((artifact: Artifact) => {
  const { registry, scripts, references, body } = artifact;
  const starts = scripts.filter(isFound).filter(isBare);
  const inline: { path: string; at: Position; isBlock: boolean }[] = starts
    .filter(({ place }) => place === "inline-shell")
    .map(({ file, at }) => ({ path: file.path, at, isBlock: !body.source.lineAt(at.line).includes("!`") }));
  const hasInlineShell =
    references.length > 0 && cuesOn(registry, body).bang.length > 0 && /!`|```!/.test(body.source.text);
  for (const { page, offset, target, lookup } of hasInlineShell ? references : []) {
    // A name without a folder, such as package.json, may well mean the project's.
    if (page !== body || lookup.status !== "found" || !lookup.path.includes("/") || SCRIPT_ENDING.test(target))
      continue;
    const command = commandAt(page, offset, true);
    if (command?.place !== "inline-shell" || command.changesFolder || /\bcd |\|\|/.test(page.textOf(command))) continue;
    const at = page.source.positionAt(offset);
    inline.push({ path: lookup.path, at, isBlock: !page.source.lineAt(at.line).includes("!`") });
  }
  const first = starts.find((start) => start.place !== "inline-shell" && isLiteral(start));
  const isSaid =
    first &&
    pagesOf(artifact).some((page) => (page === body || page === first.page) && SAYS_WHERE.test(page.source.text));
  return { inline, forModel: isSaid ? undefined : first };
});

export const check = defineCheck({
  kinds: ["skill"],
  appliesTo(artifact) {
    if (artifact.scripts.length === 0 && artifact.references.length === 0) return false;
    const { inline, forModel } = barePathsIn(artifact);
    return inline.length > 0 || forModel !== undefined;
  },
  relevantFacts: ({ body: { syntax, variables } }: DocumentFacts) => ({
    line: syntax["inline-shell"],
    block: syntax["shell-block"],
    token: variables.find(({ meaning }) => meaning === "skill-folder")?.token,
  }),
  *run(artifact, { line, block, token }): Iterable<Hit> {
    const { inline, forModel } = barePathsIn(artifact);
    for (const { path, at, isBlock } of inline) {
      const fact = isBlock ? block : line;
      if (!fact || fact.expanded === "never") continue;
      yield {
        rule: "script-path",
        severity: "warning",
        at,
        message: say.inline(path),
        suggestion: say.instruct(path),
        hint: token ? say.orVariable(token) : undefined,
        evidence: fact.evidence,
        group: "inline",
      };
    }
    if (!forModel) return;
    const { at, file } = forModel;
    yield { rule: "script-path", severity: "note", at, message: say.bare(file.path), suggestion: say.sayWhere };
  },
});
