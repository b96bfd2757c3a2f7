import type { Artifact } from "../../../artifacts/artifact.ts";
import { entryFor, textOf } from "../../../artifacts/frontmatter/frontmatter.ts";
import type { Cause, Obstacle } from "../../../providers/loaders/outcome.ts";
import { code, counted } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";
import type { Severity } from "../../result.ts";
import { defectHit } from "./defect.ts";
import type { Explanation } from "./explanation.ts";
import { explainFailedCheck } from "./failed-check.ts";
import { explainReadFault } from "./read-fault.ts";

/** Whatever keeps the file, or its frontmatter, from loading. */
export function* loading(artifact: Artifact, target: Target): Iterable<Hit> {
  const { outcome, facts } = target;
  if (artifact.defect) {
    yield {
      ...defectHit(artifact, artifact.defect, outcome.loads === false ? "error" : "warning"),
      evidence: facts.loader?.evidence,
    };
    return;
  }
  const hit = ({ rule, offset, cause, suggestion, hint }: Explanation, severity: Severity, effect: string): Hit => ({
    rule,
    severity,
    at: artifact.source.positionAt(offset),
    ...(severity === "error" ? { message: `${cause}. ${effect}.` } : { message: `${cause}.`, detail: effect }),
    suggestion,
    hint,
  });

  for (const obstacle of outcome.obstacles) {
    const [severity, effect] = consequenceOf(obstacle);
    for (const explanation of explain(artifact, target, obstacle.cause)) {
      yield { ...hit(explanation, severity, effect), evidence: obstacle.evidence };
    }
  }
  if (outcome.frontmatterLost && outcome.loads) {
    const description = outcome.description ? `${code(outcome.description, 40)} as its description` : "no description";
    for (const explanation of explainReadFault(artifact, outcome.frontmatterLost)) {
      yield {
        ...hit(explanation, "warning", `it loads without its frontmatter, and with ${description}`),
        evidence: facts.loader?.evidence,
      };
    }
  }
}

function consequenceOf({ effect, evidence, stopsHost }: Obstacle): [Severity, string] {
  if (stopsHost && evidence !== "reported") return ["error", "The host does not start while this file is there"];
  if (effect === "tolerated") return ["warning", "a breach, though loaders are told to be lenient"];
  if (effect === "unconfirmed") return ["warning", "its docs do not allow for this, so it may not load"];
  return evidence === "reported" ? ["warning", "it is reported not to load"] : ["error", "It does not load"];
}

function explain(artifact: Artifact, { outcome }: Target, cause: Cause): Explanation[] {
  const { file, frontmatter } = artifact;
  const at = (rule: Explanation["rule"], reason: string, suggestion: string, offset = 0): Explanation[] => [
    { rule, offset, cause: reason, suggestion },
  ];
  switch (cause.type) {
    case "file-name":
      return at(
        "file-name",
        `The file is named ${code(file.fileName)}, not \`SKILL.md\` (macOS and Windows hide the difference)`,
        `Rename it: ${code(`git mv ${file.fileName} SKILL.md`)}.`,
      );
    case "ignored":
      return at(
        "file-ignored",
        `The skill's own ${code(cause.by)} matches ${code(file.fileName)}`,
        `Add the line ${code(`!${file.fileName}`)} to ${code(cause.by)}.`,
      );
    case "folder-name":
      return at(
        "file-name",
        `The host passes over a folder named ${code(file.folderName)}`,
        "Name the folder with lower-case letters, digits and hyphens, and not with a word that the host reserves.",
      );
    case "too-large":
      return at(
        "file-too-large",
        `The ${cause.part} is over the limit of ${counted(cause.max, cause.unit === "bytes" ? "byte" : "character")}`,
        "Move the detail to linked files.",
      );
    case "linked-file":
      return at(
        "file-linked",
        `${code(file.fileName)} is a symbolic link`,
        "Link the whole folder instead, or keep a real file here.",
      );
    case "empty-body":
      return at(
        "body-empty",
        "Nothing follows the frontmatter",
        "Add the instructions below the closing `---`.",
        Math.max(artifact.source.text.trimEnd().length - 3, 0),
      );
    case "file-prefix":
      return at("file-name", `The host passes over a file whose name starts with ${code(cause.prefix)}`, "Rename it.");
    case "short-body":
      return at(
        "body-empty",
        `The prompt has fewer than ${counted(cause.least, "character")}`,
        "Write out the instructions.",
        artifact.body.start,
      );
    case "field-fault":
      return at(
        "field-value",
        `${code(cause.key)} ${cause.fault}`,
        cause.remedy,
        entryFor(frontmatter, cause.key)?.valueStart,
      );
    case "forbidden-field":
      return at(
        "field-forbidden",
        `${code(cause.key)} is not a key that the provider allows`,
        `Remove ${code(cause.key)}.`,
        entryFor(frontmatter, cause.key)?.start,
      );
    case "check": {
      // A field that seems missing may only be hidden by a fault further out.
      const isHidden =
        artifact.format === "markdown" &&
        cause.value === undefined &&
        (textOf(entryFor(frontmatter, cause.key)) !== null || !frontmatter.block);
      if (isHidden)
        return explainReadFault(
          artifact,
          outcome.frontmatterLost ?? (frontmatter.block?.flaws.length === 0 ? "invalid-yaml" : "no-frontmatter"),
        );
      return [explainFailedCheck(artifact, cause.key, cause.check, cause.value)];
    }
    default:
      return explainReadFault(artifact, cause.type);
  }
}
