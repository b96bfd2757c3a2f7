import type { Artifact } from "../../../artifacts/artifact.ts";
import { perArtifact } from "../../../artifacts/artifact.ts";
import { accidentalComment, meantEntry } from "../../../artifacts/frontmatter/frontmatter.ts";
import { isLongerThan, lengthIn } from "../../../providers/loaders/text.ts";
import type { DocumentFacts } from "../../../providers/schema/kind.ts";
import type { SkillFacts } from "../../../providers/schema/skill.ts";
import { defineMessages } from "../../../util/message.ts";
import { code, counted, oneLine, shorten, withCommas } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import type { Explanation } from "../file/explanation.ts";
import { common, quoteSuggestion } from "../file/explanation.ts";
import { explainMissing } from "../file/failed-check.ts";
import { explainEncoding } from "../file/read-fault.ts";
import { explainYaml } from "../file/yaml-fault.ts";

export const rules = defineRules({
  "description-cut": {
    layer: "format",
    isMendedInPlace: true,
    cause: "The host reads only the start of the description, as at an unquoted ` #`.",
    remedy: "Quote the description.",
    examples: () => [example.skillDescribed("Closes ticket #7")],
    good: () => example.skillDescribed('"Closes ticket #7"'),
  },
  "description-changed": {
    layer: "format",
    isMendedInPlace: true,
    cause: "The host reads another description than the author wrote, or none.",
    remedy: "Write the description as one quoted string.",
    examples: () => [example.skillDescribed("[sorts, notes]")],
    good: () => example.skillDescribed('"[sorts, notes]"'),
  },
  "description-truncated": {
    layer: "format",
    isMendedInPlace: true,
    cause: "The description is longer than the host shows to its model.",
    remedy: "Shorten it, and put the triggers first.",
    examples: () => [example.skillDescribed("word ".repeat(800))],
    good: () => example.skill(),
  },
});

const say = defineMessages("description", {
  dashes: "`---` inside the description is taken for the end of the frontmatter",
  comment: "YAML reads an unquoted ` #` as the start of a comment",
  ownReading: "The host reads this YAML in its own way",
  notText: "YAML does not read the description as text",
  none: "It loads with no description",
  endsAt: (end: string) => `The description ends at ${code(end)}`,
  becomes: (start: string) => `The description becomes ${code(start, 50)}`,
  truncated: (length: number) =>
    `The description has ${counted(length, "character")}, and the model is shown only its start.`,
  first: (max: number) => `the first ${withCommas(max)}`,
  shorten: "Shorten `description`, and put the words that should trigger the skill first.",
});

const meantIn = perArtifact((artifact: Artifact): string => oneLine(artifact.description ?? ""));

/** The model chooses a skill or a subagent by its description, so one that loads with another has changed. */
export const check = defineCheck<DocumentFacts & Partial<Pick<SkillFacts, "listing">>>({
  kinds: ["skill", "subagent"],
  // Where a subagent loads with no description, its author meant it to be called by name.
  appliesTo: ({ kind, description, defect }) => !defect && (kind === "skill" || description !== null),
  run(artifact, { facts, outcome }) {
    if (!outcome.loads || outcome.frontmatterLost) return [];
    const hits: Hit[] = [];
    const { source, frontmatter } = artifact;
    const meant = meantIn(artifact);
    const read = outcome.description === artifact.description ? meant : oneLine(outcome.description);
    if (read !== meant || meant === "") {
      const { rule, offset, cause, suggestion } = explainDifference(artifact, read, meant);
      const effect =
        read === "" ? say.none : meant.startsWith(read) ? say.endsAt(tail(read)) : say.becomes(shorten(read, 50));
      const message = common.causeAndEffect(cause, effect);
      hits.push({
        rule,
        severity: "warning",
        at: source.positionAt(offset),
        message,
        suggestion,
        evidence: facts.loader?.evidence,
      });
    }
    const cut = facts.listing?.descriptionCut;
    if (cut && isLongerThan(cut.max, cut.unit, outcome.description)) {
      hits.push({
        rule: "description-truncated",
        severity: "warning",
        at: source.positionAt(meantEntry(frontmatter, "description")?.valueStart ?? 0),
        message: say.truncated(lengthIn("characters", meant)),
        detail: say.first(cut.max),
        suggestion: say.shorten,
        evidence: cut.evidence,
      });
    }
    return hits;
  },
});

function tail(text: string): string {
  return text.length > 40 ? `…${[...text].slice(-36).join("")}` : text;
}

function explainDifference(artifact: Artifact, read: string, meant: string): Explanation {
  const entry = meantEntry(artifact.frontmatter, "description");
  if (entry?.key !== "description" || meant === "") return explainMissing(artifact, "description");
  if (artifact.source.encoding !== "UTF-8" && read.includes("\uFFFD")) return explainEncoding(artifact);

  const rule = read !== "" && meant.startsWith(read) ? "description-cut" : "description-changed";
  const suggestion = quoteSuggestion("description", meant);
  const dashes = entry.raw.indexOf("---");
  if (dashes >= 0 && !read.includes("---") && meant.slice(read.length).trimStart().startsWith("---")) {
    return { rule, offset: entry.valueStart + dashes, cause: say.dashes, suggestion: common.useDash };
  }
  const hash = accidentalComment(entry);
  if (hash !== undefined && !read.includes(oneLine(entry.raw.slice(hash, hash + 20)))) {
    return { rule, offset: entry.valueStart + hash, cause: say.comment, suggestion };
  }
  const { faults } = artifact.frontmatter;
  const fault = faults.find(({ key }) => key === "description") ?? faults[0];
  if (fault) return explainYaml(fault);
  return {
    rule,
    offset: entry.valueStart,
    cause: typeof entry.value === "string" ? say.ownReading : say.notText,
    suggestion,
  };
}
