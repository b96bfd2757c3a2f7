import { allowsForUnset, usesVariable } from "../../../artifacts/hook-code/variables.ts";
import { folderVariables } from "../../../artifacts/kinds/settings.ts";
import type { Registry } from "../../../providers/registry.ts";
import { defineMessages, quoted } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { behaviourCheck, commandAt, type RunningHook } from "./running.ts";

const say = defineMessages("hook-inherited", {
  unset: (name: string) => `The hook's script uses ${code(`$${name}`)}, which is not set.`,
  giveDefault: "Give it a default.",
  noEnvFile: (name: string) =>
    `The hook saves variables in ${code(`$${name}`)}, which is not set, so they do not reach the model's shell.`,
  setElsewhere: "Set them before the host starts, or in the commands that need them.",
});

/** Variables that a hook's code takes from its environment. Folders in the command itself are left to `commands.ts`. */
export const check = behaviourCheck(inheritedHits);

export function inheritedHits(running: RunningHook): Hit[] {
  const { artifact, hook, code: own, event, facts } = running;
  const { inherits } = facts;
  if (!inherits) return [];
  const isMissed = (name: string): boolean =>
    !inherits.names.includes(name) &&
    usesVariable(own.text, name) &&
    !hook.fields.some(({ role, value }) => role === "env" && name in Object(value));
  const common = { rule: "hook-variable", at: commandAt(running), evidence: inherits.evidence } as const;
  const scripts = own.text.slice(own.command.length);
  const folders = [...artifact.registry.table(folderVariables)]
    .filter(([name, folder]) => folder === "project" && isMissed(name))
    .filter(([name]) => usesVariable(scripts, name) && !allowsForUnset(own, name));
  const envFiles = event.moment === "session-start" ? artifact.registry.table(envFileVariables).filter(isMissed) : [];
  return [
    ...folders.map(
      ([name]): Hit => ({
        ...common,
        subject: "hook-script-variable",
        severity: "warning",
        message: say.unset(name),
        suggestion: say.giveDefault,
        hint: quoted(`\${${name}:-$(git rev-parse --show-toplevel)}`, 200),
      }),
    ),
    ...envFiles.map(
      (name): Hit => ({
        ...common,
        subject: "hook-env-file",
        severity: "warning",
        message: say.noEnvFile(name),
        suggestion: say.setElsewhere,
        hint: inherits.envFile ? quoted(`$${inherits.envFile}`) : undefined,
      }),
    ),
  ];
}

function envFileVariables({ providers }: Registry): string[] {
  return [...new Set(providers.flatMap(({ kinds }) => kinds.hooks?.inherits?.envFile ?? []))];
}
