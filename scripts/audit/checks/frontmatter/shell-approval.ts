import type { Artifact } from "../../../artifacts/artifact.ts";
import { type Placeholder, placeholdersIn } from "../../../artifacts/body/placeholders.ts";
import { KIND_NOUNS } from "../../../providers/kinds.ts";
import { switchFor } from "../../../providers/switches.ts";
import type { Kind } from "../../../providers/vocabulary.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { approves, simpleCommands, toolRules } from "./tool-rules.ts";

export const rules = defineRules({
  "shell-unapproved": {
    layer: "body",
    cause: "Inline shell needs an approval that the host does not ask for, so the whole file fails to start.",
    remedy: "Approve the command under `allowed-tools`.",
    examples: () => [example.skillWithBody("Notes: !`node notes.js`")],
    good: () => example.skill("allowed-tools: Bash(node notes.js)\n", "Notes: !`node notes.js`"),
  },
});

const say = defineMessages("shell-approval", {
  refused: (kind: Kind, command: string, key: string) =>
    `${code(command)} is not approved under ${code(key)}, so the ${KIND_NOUNS[kind]} does not start unless the user's own settings allow it.`,
  approve: (rule: string, key: string) => `Add ${code(rule, 200)} to ${code(key)}.`,
});

const isShell = ({ syntax, page }: Placeholder, { body }: Artifact): boolean =>
  page === body && (syntax === "inline-shell" || syntax === "shell-block");

export const check = defineCheck({
  kinds: ["skill", "command"],
  appliesTo: (artifact) => placeholdersIn(artifact).some((one) => isShell(one, artifact)),
  *run(artifact, { provider, facts, outcome }) {
    const { unapprovedShell, tools } = provider;
    const key = switchFor(facts, "tool-approval")?.key;
    const [shell] = tools.capabilities.shell?.names ?? [];
    if (!unapprovedShell || !key || !shell || outcome.loads === false) return;
    const approved = toolRules(outcome.fields[key]).filter(({ tool }) => tool === shell || tool === "*");
    for (const one of placeholdersIn(artifact).filter((candidate) => isShell(candidate, artifact))) {
      if (facts.body.syntax[one.syntax]?.expanded !== "always") continue;
      for (const command of simpleCommands(scriptOf(one))) {
        const start = refusedStart(command, unapprovedShell.refused);
        if (!start || approved.some((rule) => approves(rule, command))) continue;
        yield {
          rule: "shell-unapproved",
          severity: "warning",
          at: artifact.source.positionAt(one.offset),
          message: say.refused(artifact.kind, start, key),
          suggestion: say.approve(`${shell}(${start} *)`, key),
          evidence: unapprovedShell.evidence,
        };
      }
    }
  },
});

function scriptOf({ syntax, page, offset, text }: Placeholder): string {
  if (syntax === "inline-shell") return text.slice(2, -1);
  return page.textOf({ start: offset + text.length, end: page.contextAt(offset).block.end }).replace(/`+\s*$/, "");
}

/** The words by which a command is known to be refused, with the script that it runs. */
function refusedStart(command: string, refused: readonly string[]): string | undefined {
  const [program = "", next = ""] = command.split(" ");
  if (/^(?:--version|--help|-[vVh])$/.test(next)) return undefined;
  if (/^["']?(?:\.{1,2}|~|\$\{\w+\}["']?|[\w.-]+)\/\S*\w["']?$/.test(program)) return program;
  const start = refused.find((words) => `${command} `.startsWith(`${words} `));
  return start === program && /\.\w+["']?$/.test(next) ? `${program} ${next}` : start;
}
