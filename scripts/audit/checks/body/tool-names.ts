import { ownersOf, toolsReliedOn } from "../../../artifacts/body/tools-relied-on.ts";
import { statedNeedsOf } from "../../../artifacts/needs/stated-needs.ts";
import { plainSpelling, toolsOf } from "../../../providers/tools.ts";
import type { Capability } from "../../../providers/vocabulary.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { DOCUMENT_KINDS, defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { byUsage } from "./mentions.ts";

export const rules = defineRules({
  "foreign-tool": {
    layer: "tools",
    isMendedInPlace: true,
    cause: "The text calls for a tool that the provider names differently, or lacks.",
    remedy: "Describe the action instead of naming the tool.",
    mayBeBeyondRepair: true,
    examples: () => [
      example.skillWithBody("Confirm with AskUserQuestion."),
      example.skillWithBody("Call `run_shell_command`."),
    ],
    good: () => example.skillWithBody("Ask the user to confirm."),
  },
});

const IN_WORDS: Record<Capability, string> = {
  shell: "run the command",
  read: "read the file",
  write: "create the file",
  edit: "edit the file",
  glob: "find the files",
  grep: "search the files",
  "web-fetch": "fetch the page",
  "web-search": "search the web",
  "ask-user": "ask the user, and wait for the answer",
  todo: "keep a checklist",
  subagent: "hand this to a subagent if you can start one, else do it yourself",
  skill: "use the … skill",
  "plan-mode": "present a plan, and wait for approval",
  notebook: "edit the notebook",
};

const say = defineMessages("tool", {
  foreign: (name: string, owner: string) =>
    `${code(name)} is a tool of ${owner}, so elsewhere the model must find a substitute.`,
  unknown: (name: string) => `What stands for ${code(name)} is not known.`,
  inEditor: (name: string) => `${code(name)} is no tool of the command line. Whether the editor has it is not known.`,
  noneKnown: "none is known",
  none: "no such tool",
  equivalent: (name: string, caveat: string | undefined) => `${code(name)}${caveat ? `, which ${caveat}` : ""}`,
  describe: (capability: Capability | undefined) =>
    `Describe the action instead of naming the tool${capability ? `: "${IN_WORDS[capability]}"` : ""}.`,
});

export const check = defineCheck({
  kinds: DOCUMENT_KINDS,
  appliesTo: (artifact) => toolsReliedOn(artifact).length > 0,
  relevantFacts: (_, provider) => ({
    spellings: toolsOf(provider).map(({ name }) => plainSpelling(name)),
    capabilities: provider.tools.capabilities,
    editorOf: provider.editorVariables && provider.id,
    wereSeen: Object.values(provider.tools.capabilities).some(({ evidence }) => evidence === "observed"),
  }),
  *run(artifact, { spellings, capabilities, wereSeen, editorOf }) {
    for (const mention of toolsReliedOn(artifact)) {
      const { name, page, offset, usage } = mention;
      if (spellings.includes(plainSpelling(name))) continue;
      const [{ capability, provider: owner }] = ownersOf(artifact.registry, mention);
      const fact = capability && capabilities[capability];
      const hit = {
        rule: "foreign-tool",
        at: page.source.positionAt(offset),
        suggestion: say.describe(capability),
        subject: name,
      } as const;
      const message = say.foreign(name, owner.name);
      // A file for such a provider may be meant for its editor, whose tools were not observed.
      if (editorOf && artifact.dialects[0]?.id === editorOf)
        yield { ...hit, severity: "note", message: say.inEditor(name) };
      else if (fact) {
        const [equivalent] = fact.names;
        const detail = equivalent ? say.equivalent(equivalent, fact.caveat) : say.none;
        const hasWayOn =
          !equivalent && statedNeedsOf(artifact).some((need) => need.name === capability && need.hasFallback);
        yield byUsage(
          { ...hit, severity: "warning", message, detail, evidence: fact.evidence },
          hasWayOn ? "optional" : usage,
        );
      } else if (wereSeen) {
        // The name is not among the tools that the host was seen to have, so only the substitute is unknown.
        yield byUsage({ ...hit, severity: "warning", message, detail: say.noneKnown, evidence: "documented" }, usage);
      } else yield { ...hit, severity: "note", message: say.unknown(name) };
    }
  },
});
