import type { Artifact } from "../../../artifacts/artifact.ts";
import { KIND_NOUNS } from "../../../providers/kinds.ts";
import type { Fact } from "../../../providers/schema/fact.ts";
import type { KindFacts } from "../../../providers/schema/kind.ts";
import type { FileFormat, Kind } from "../../../providers/vocabulary.ts";
import { defineMessages } from "../../../util/message.ts";
import { listOf } from "../../../util/prose.ts";
import type { RuleId } from "../../catalog.ts";
import type { Hit } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { defectHit } from "./defect.ts";

export const rules = defineRules({
  "kind-unsupported": {
    layer: "format",
    cause: "The provider has no such kind of file.",
    remedy: "Use the provider's nearest form.",
    mayBeBeyondRepair: true,
    examples: () => [example.skill(), example.subagent("")],
    bad: () => "A subagent is audited for Pi, which has no subagents.",
    good: () => "The subagent is turned into a skill with `convert --to pi --as skill`.",
  },
  "format-foreign": {
    layer: "format",
    cause: "The provider keeps this kind in another format, such as TOML.",
    remedy: "Keep a copy in that format.",
    examples: () => [example.subagent(""), example.page(".claude/commands/demo.md", "description: Sorts\n")],
    good: () =>
      example.file(
        ".codex/agents/demo.toml",
        'name = "demo"\ndescription = "Sorts notes"\ndeveloper_instructions = "Go."\n',
      ),
  },
  "syntax-invalid": {
    layer: "format",
    isMendedInPlace: true,
    cause: "A JSON, TOML or YAML file cannot be parsed.",
    remedy: "Mend the syntax.",
    bad: () => example.file(".mcp.json", '{ "mcpServers": { "demo": { "command": "demo" } }\n'),
    good: () => example.server({ command: "demo" }),
  },
});

const FORMAT_NAMES: Record<FileFormat, string> = { markdown: "Markdown", json: "JSON", toml: "TOML", yaml: "YAML" };

const say = defineMessages("whole-file", {
  unsupported: (kind: Kind) => `The provider has no ${KIND_NOUNS[kind]}s, so this does not load.`,
  reportedUnsupported: (kind: Kind) =>
    `The provider is reported to have no ${KIND_NOUNS[kind]}s, so this may not load.`,
  nearestForm: "Use the provider's nearest form, which `convert` writes where it can.",
  clause: (text: string) => text.replace(/\.$/, ""),
  foreign: (format: FileFormat) =>
    `The file is ${FORMAT_NAMES[format]}, so it does not load where another format is wanted.`,
  formats: (formats: FileFormat[]) =>
    listOf(
      formats.map((one) => FORMAT_NAMES[one]),
      "or",
    ),
  convert: "Write a copy in the provider's own format with `convert`.",
  syntax: (format: FileFormat, reason: string) =>
    `The file is not valid ${FORMAT_NAMES[format]} (${reason}). It does not load.`,
  mendSyntax: "Mend the syntax at this place.",
});

/** After one of these, the rest of the file was not looked at. */
export const WHOLE_FILE_RULES: ReadonlySet<RuleId> = new Set([
  "kind-unsupported",
  "format-foreign",
  "syntax-invalid",
  "file-unreadable",
  "link-as-text",
]);

/** What stops a file before its content matters, so that no check is run. */
export function wholeFileHit(artifact: Artifact, { support, format }: KindFacts): Hit | undefined {
  const { defect, kind, data } = artifact;
  if (!support.value) {
    return {
      ...refusal(artifact, support),
      rule: "kind-unsupported",
      message: support.evidence === "reported" ? say.reportedUnsupported(kind) : say.unsupported(kind),
      detail: support.note ? say.clause(support.note) : undefined,
      suggestion: say.nearestForm,
      hint: support.instead ? say.clause(support.instead) : undefined,
    };
  }
  if (defect?.type === "dangling-link" || (defect?.type === "link-as-text" && defect.standsFor === "folder"))
    return defectHit(artifact, defect, "error");
  if (format && !format.accepts.includes(artifact.format)) {
    return {
      ...refusal(artifact, format),
      rule: "format-foreign",
      message: say.foreign(artifact.format),
      detail: say.formats(format.accepts),
      suggestion: say.convert,
    };
  }
  if (!data?.fault) return undefined;
  return {
    ...refusal(artifact, format ?? support, data.fault.offset),
    rule: "syntax-invalid",
    message: say.syntax(artifact.format, data.fault.reason),
    suggestion: say.mendSyntax,
  };
}

function refusal({ source }: Artifact, { evidence }: Fact, offset = 0): Pick<Hit, "severity" | "at" | "evidence"> {
  return { severity: evidence === "reported" ? "warning" : "error", at: source.positionAt(offset), evidence };
}
