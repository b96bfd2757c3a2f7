import { type Artifact, pagesOf, perArtifact } from "../../../artifacts/artifact.ts";
import { cuesOn } from "../../../artifacts/body/cues.ts";
import { usageAt } from "../../../artifacts/body/usage.ts";
import { isInInlineShell } from "../../../artifacts/scripts/commands.ts";
import type { Registry } from "../../../providers/registry.ts";
import type { SkillFacts } from "../../../providers/schema/skill.ts";
import { defineMessages } from "../../../util/message.ts";
import { code, escapeRegExp } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { byUsage } from "./mentions.ts";

export const rules = defineRules({
  "install-path": {
    layer: "body",
    cause: "The skill names its own files by one provider's skills folder.",
    remedy: "Tell the model that the path starts in the skill's folder.",
    examples: () => [example.skillWithBody("Run .claude/skills/demo/scripts/go.sh")],
    bad: () => [example.skillWithBody("Run .claude/skills/demo/scripts/go.sh"), example.script()],
    good: () => example.skillWithScript(),
  },
});

const say = defineMessages("install-path", {
  assumes: (folder: string) =>
    `The path assumes that the skill is installed in ${code(folder)}, where the provider does not look.`,
  relative: (file: string) =>
    `Write ${code(`<skill folder>/${file}`)}, and add: "\`<skill folder>\` is the folder that holds this SKILL.md."`,
  inlineShell: (file: string) =>
    `Inline shell starts in the project, so tell the model to run the command, with ${code(`<skill folder>/${file}`)}, and add: "\`<skill folder>\` is the folder that holds this SKILL.md."`,
});

function ownFilePattern(registry: Registry): RegExp {
  const folders = new Set(
    registry.providers.flatMap(({ kinds }) => kinds.skill?.locations.map(({ path }) => path.replace("~/", "")) ?? []),
  );
  // The path must go on to a file in the skill: the folder alone is usually an instruction for installing it.
  return new RegExp(
    `(~/|\\$HOME/|\\$\\{HOME\\}/)?(${[...folders]
      .filter((path) => path.startsWith("."))
      .map(escapeRegExp)
      .join("|")})/([\\w.-]{1,100})/(?!SKILL\\.md)(\\w[\\w./-]{0,200})`,
    "g",
  );
}

const ownPathsIn = perArtifact((artifact: Artifact) =>
  pagesOf(artifact).flatMap((page) =>
    (cuesOn(artifact.registry, page).skillsFolder.length > 0
      ? page.matches(artifact.registry.table(ownFilePattern))
      : []
    )
      .filter(({ 3: skill }) => skill === artifact.file.folderName || skill === artifact.name)
      .map(({ index, 0: text, 1: home, 2: folder = "", 4: file = "" }) => ({
        at: page.source.positionAt(index),
        folder: home ? `~/${folder}` : folder,
        file,
        usage: usageAt(page, { start: index, end: index + text.length }),
        isInline: page === artifact.body && isInInlineShell(page, index),
      })),
  ),
);

export const check = defineCheck({
  kinds: ["skill"],
  appliesTo: (artifact) => ownPathsIn(artifact).length > 0,
  relevantFacts: ({ locations }: SkillFacts) => ({
    folders: locations.map(({ path }) => path),
    evidence: locations[0]?.evidence,
  }),
  *run(artifact, { folders, evidence }) {
    const paths = ownPathsIn(artifact);
    // An author who lists a path for each tool has already dealt with this.
    if (paths.some(({ folder }) => folders.includes(folder))) return;
    for (const { at, folder, file, isInline, usage } of paths) {
      const hit: Hit = {
        rule: "install-path",
        severity: "warning",
        at,
        message: say.assumes(folder),
        suggestion: isInline ? say.inlineShell(file) : say.relative(file),
        evidence,
      };
      // Examples are how a skill shows the model its own commands.
      yield byUsage(hit, usage === "subject" ? "use" : usage);
    }
  },
});
