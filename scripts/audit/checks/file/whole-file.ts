import type { Artifact } from "../../../artifacts/artifact.ts";
import { KIND_NOUNS } from "../../../providers/kinds.ts";
import type { KindFacts } from "../../../providers/schema/kind.ts";
import type { FileFormat } from "../../../providers/vocabulary.ts";
import { listOf } from "../../../util/prose.ts";
import type { RuleId } from "../../catalog.ts";
import type { Hit } from "../../check.ts";
import { defectHit } from "./defect.ts";

const FORMAT_NAMES: Record<FileFormat, string> = { markdown: "Markdown", json: "JSON", toml: "TOML", yaml: "YAML" };

/** After one of these, the rest of the file was not looked at. */
export const WHOLE_FILE_RULES: ReadonlySet<RuleId> = new Set([
  "kind-unsupported",
  "format-foreign",
  "syntax-invalid",
  "file-unreadable",
  "link-as-text",
]);

/** What stops a file before its content matters, so that nothing else is worth saying. */
export function wholeFileHit(artifact: Artifact, { support, format }: KindFacts): Hit | undefined {
  const { defect, kind, source, data } = artifact;
  const refusal = ({
    evidence,
  }: KindFacts["support"] | NonNullable<KindFacts["format"]>): Pick<Hit, "severity" | "at" | "evidence"> => ({
    severity: evidence === "reported" ? "warning" : "error",
    at: source.positionAt(0),
    evidence,
  });
  if (!support.value) {
    const message =
      support.evidence === "reported"
        ? `The provider is reported to have no ${KIND_NOUNS[kind]}s, so this may not load.`
        : `The provider has no ${KIND_NOUNS[kind]}s, so this does not load.`;
    return {
      ...refusal(support),
      rule: "kind-unsupported",
      message,
      detail: support.note?.replace(/\.$/, ""),
      suggestion: "Use the provider's nearest form, which `convert` writes where it can.",
      hint: support.instead?.replace(/\.$/, ""),
    };
  }
  if (defect?.type === "dangling-link" || (defect?.type === "link-as-text" && defect.standsFor === "folder"))
    return defectHit(artifact, defect, "error");
  if (format && !format.accepts.includes(artifact.format)) {
    const message = `The file is ${FORMAT_NAMES[artifact.format]}, so it does not load where another format is wanted.`;
    const detail = listOf(
      format.accepts.map((one) => FORMAT_NAMES[one]),
      "or",
    );
    return {
      ...refusal(format),
      rule: "format-foreign",
      message,
      detail,
      suggestion: "Write a copy in the provider's own format with `convert`.",
    };
  }
  if (!data?.fault) return undefined;
  const message = `The file is not valid ${FORMAT_NAMES[artifact.format]} (${data.fault.reason}). It does not load.`;
  return {
    ...refusal(format ?? support),
    at: source.positionAt(data.fault.offset),
    rule: "syntax-invalid",
    message,
    suggestion: "Mend the syntax at this place.",
  };
}
