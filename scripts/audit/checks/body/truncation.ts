import type { Artifact } from "../../../artifacts/artifact.ts";
import { perArtifact } from "../../../artifacts/artifact.ts";
import type { SkillFacts } from "../../../providers/schema/skill.ts";
import { defineMessages } from "../../../util/message.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "text-cut": {
    layer: "body",
    isMendedInPlace: true,
    cause: "The host cuts the file at a size limit, without a word.",
    remedy: "Shorten it.",
    examples: () => [
      example.skillWithBody("Go on.\n".repeat(12_000)),
      example.file("AGENTS.md", "Be brief.\n".repeat(9000)),
    ],
    good: () => example.skillWithLongPage(),
  },
});

const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000)} kB`;

const say = defineMessages("body-cut", {
  cut: (size: number) =>
    `The body has ${kilobytes(size)}, and a model that starts the skill is given only a part of it.`,
  whole: (size: number) => `${kilobytes(size)} arrive whole`,
  moveDetail: "Move the detail to linked files, which the model reads as it needs them.",
});

const sizeOf = perArtifact(({ prompt, source, body, file }: Artifact): number =>
  // The frontmatter is the shorter part to measure.
  source.encoding === "UTF-8" && !source.hasMark && body.end === source.text.length
    ? file.bytes.length - Buffer.byteLength(source.text.slice(0, body.start))
    : Buffer.byteLength(prompt),
);

/** Only from the size that was seen to be cut, since the exact limit lies somewhere below it. */
export const check = defineCheck({
  kinds: ["skill"],
  relevantFacts: ({ body: { truncation } }: SkillFacts, { tools }) =>
    truncation && { truncation, readsFileItself: tools.capabilities.skill?.names.length === 0 },
  run(artifact, { truncation: { shortestCut, longestWhole, evidence }, readsFileItself }) {
    const { prompt, body, source } = artifact;
    // No UTF-16 unit takes more than three bytes.
    if (prompt.length * 3 < shortestCut || sizeOf(artifact) < shortestCut) return [];
    return [
      {
        rule: "text-cut",
        // A model that reads the file itself is told that there is more, and can read on.
        severity: readsFileItself ? "note" : "warning",
        at: source.positionAt(body.start),
        message: say.cut(sizeOf(artifact)),
        detail: say.whole(longestWhole),
        suggestion: say.moveDetail,
        evidence,
      },
    ];
  },
});
