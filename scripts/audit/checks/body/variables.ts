import type { Artifact } from "../../../artifacts/artifact.ts";
import { variablesIn } from "../../../artifacts/body/variables.ts";
import type { VariableFact } from "../../../providers/schema/body.ts";
import type { DocumentFacts } from "../../../providers/schema/kind.ts";
import type { Message } from "../../../util/message.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "variable-literal": {
    layer: "body",
    cause: "A variable such as `${CLAUDE_SKILL_DIR}` is not filled in.",
    remedy: "Use a path relative to the skill's folder.",
    examples: () => [example.skillWithBody("Run ${CLAUDE_SKILL_DIR}/go.sh")],
  },
});

const say = defineMessages("variable", {
  literal: (text: string) => `${code(text)} is not filled in, so whatever uses it fails.`,
  unknown: (text: string) => `Whether ${code(text)} is filled in is not known.`,
  mainFileOnly: "variables are filled in only in the skill's main file",
  otherForm: (token: string) => `only the form ${code(token)} is`,
  pluginOnly: "only when it is installed as part of a plugin",
  "skill-folder": "Use a path relative to the skill's folder, such as `scripts/run.sh`.",
  "project-folder": "Use a path relative to the project, or `git rev-parse --show-toplevel`.",
  "plugin-folder": "Keep the file in the skill's folder, and use a path relative to that.",
  "plugin-data": "Name a folder for the data in the body.",
  session: "Do without it, or say what to do when it is not filled in.",
  keepInProject: "Keep the file in the project, and use a path relative to that.",
});

export const check = defineCheck({
  kinds: ["skill", "subagent", "command"],
  appliesTo: (artifact) => variablesIn(artifact).length > 0,
  relevantFacts: ({ body: { variables, othersStayLiteral } }: DocumentFacts) => ({ variables, othersStayLiteral }),
  *run(artifact, facts) {
    for (const { page, index, text, variable } of variablesIn(artifact)) {
      const own = facts.variables.find(({ token }) => token === variable.token);
      const knownBy = own ?? facts.othersStayLiteral;
      const hit = {
        rule: "variable-literal",
        at: page.source.positionAt(index),
        suggestion: remedyFor(variable, artifact),
      } as const;
      const literal = (detail?: Message): Hit => ({
        ...hit,
        severity: "warning",
        message: say.literal(text),
        detail,
        evidence: knownBy?.evidence,
      });
      if (page !== artifact.body) yield literal(own && say.mainFileOnly);
      else if (!knownBy) yield { ...hit, severity: "note", message: say.unknown(text) };
      else if (!own) yield literal();
      else if (text !== own.token) yield literal(say.otherForm(own.token));
      else if (own.pluginOnly && !artifact.pluginRoot) yield literal(say.pluginOnly);
    }
  },
});

/** Only a skill has a folder that travels with it. */
function remedyFor({ meaning }: VariableFact, { kind }: Artifact): Message {
  return kind !== "skill" && (meaning === "skill-folder" || meaning === "plugin-folder")
    ? say.keepInProject
    : say[meaning];
}
