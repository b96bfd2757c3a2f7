import type { Artifact } from "../../../artifacts/artifact.ts";
import { accidentalComment, meantEntry } from "../../../artifacts/frontmatter/frontmatter.ts";
import { lengthIn } from "../../../providers/loaders/text.ts";
import type { SkillFacts } from "../../../providers/schema/skill.ts";
import { memoize } from "../../../util/memoize.ts";
import { code, oneLine, withCommas } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";
import { type Explanation, quotedLine } from "../file/explanation.ts";
import { explainMissing, measured } from "../file/failed-check.ts";
import { explainEncoding } from "../file/read-fault.ts";
import { explainYaml } from "../file/yaml-fault.ts";

const meantIn = memoize((artifact: Artifact): string => oneLine(artifact.description ?? ""));

/** The model chooses a skill by its description, so a skill that loads with another one has changed. */
export function* description(artifact: Artifact, { facts, outcome }: Target<SkillFacts>): Iterable<Hit> {
  if (!outcome.loads || outcome.frontmatterLost || artifact.defect) return;
  const { source, frontmatter } = artifact;
  const meant = meantIn(artifact);
  const read = outcome.description === artifact.description ? meant : oneLine(outcome.description);
  if (read !== meant || meant === "") {
    const { rule, offset, cause, suggestion } = explainDifference(artifact, read, meant);
    const effect =
      read === ""
        ? "It loads with no description"
        : meant.startsWith(read)
          ? `The description ends at ${code(tail(read))}`
          : `The description becomes ${code(read, 50)}`;
    yield {
      rule,
      severity: "warning",
      at: source.positionAt(offset),
      message: `${cause}. ${effect}.`,
      suggestion,
      evidence: facts.loader?.evidence,
    };
  }

  const cut = facts.listing.descriptionCut;
  if (cut && lengthIn(cut.unit, outcome.description) > cut.max) {
    yield {
      rule: "description-truncated",
      severity: "warning",
      at: source.positionAt(meantEntry(frontmatter, "description")?.valueStart ?? 0),
      message: `The description has ${measured(meant, "characters")}, and the model is shown only its start.`,
      detail: `the first ${withCommas(cut.max)}`,
      suggestion: "Shorten `description`, and put the words that should trigger the skill first.",
      evidence: cut.evidence,
    };
  }
}

function tail(text: string): string {
  return text.length > 40 ? `…${[...text].slice(-36).join("")}` : text;
}

function explainDifference(artifact: Artifact, read: string, meant: string): Explanation {
  const entry = meantEntry(artifact.frontmatter, "description");
  if (entry?.key !== "description" || meant === "") return explainMissing(artifact, "description");
  if (artifact.source.encoding !== "UTF-8" && read.includes("\uFFFD")) return explainEncoding(artifact);

  const rule = read !== "" && meant.startsWith(read) ? "description-cut" : "description-changed";
  const line = quotedLine("description", meant);
  const quote = line ? `Quote the value: ${code(line)}.` : "Put the whole value of `description` in quotes.";
  const dashes = entry.raw.indexOf("---");
  if (dashes >= 0 && !read.includes("---") && meant.slice(read.length).trimStart().startsWith("---")) {
    return {
      rule,
      offset: entry.valueStart + dashes,
      cause: "`---` inside the description is taken for the end of the frontmatter",
      suggestion: "Use a dash (—) or reword.",
    };
  }
  const hash = accidentalComment(entry);
  if (hash !== undefined && !read.includes(oneLine(entry.raw.slice(hash, hash + 20)))) {
    return {
      rule,
      offset: entry.valueStart + hash,
      cause: "YAML reads an unquoted ` #` as the start of a comment",
      suggestion: quote,
    };
  }
  const { faults } = artifact.frontmatter;
  const fault = faults.find(({ key }) => key === "description") ?? faults[0];
  if (fault) return explainYaml(fault);
  const cause =
    typeof entry.value === "string"
      ? "The host reads this YAML in its own way"
      : "YAML does not read the description as text";
  return { rule, offset: entry.valueStart, cause, suggestion: quote };
}
