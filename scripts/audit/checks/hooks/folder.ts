import { isGuard } from "../../../artifacts/hook-code/replies.ts";
import { fieldWith, foldersOf } from "../../../artifacts/kinds/settings.ts";
import type { ScriptStart } from "../../../artifacts/scripts/script.ts";
import { defineMessages, quoted } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { skillStarting } from "../scripts/examples.ts";
import { about, behaviourCheck, commandAt, type RunningHook } from "./running.ts";

export const rules = defineRules({
  "hook-folder": {
    layer: "body",
    cause: "A hook starts a script by a relative path, and does not always run in the folder where that path starts.",
    remedy: "Start the path with the variable for the project's or the plugin's folder.",
    examples: () => [
      {
        ...example.hook("PreToolUse", { command: "scripts/go.sh" }),
        around: skillStarting(
          { foundIn: "project", text: "#!/bin/sh\nexit 2\n" },
          { place: "hook", hook: ["hooks", "PreToolUse", 0, "hooks", 0] },
        ).around,
      },
    ],
    bad: () => [
      example.hook("PreToolUse", { command: "scripts/go.sh" }),
      example.script("#!/bin/sh\nexit 2\n", "scripts/go.sh"),
    ],
    good: () => [
      example.hook("PreToolUse", { command: "$CLAUDE_PROJECT_DIR/scripts/go.sh" }),
      example.script("#!/bin/sh\nexit 2\n", "scripts/go.sh"),
    ],
  },
});

const OUTCOMES = {
  none: "",
  passes: ", and then the guard lets everything pass",
  blocks: ", and then its interpreter exits with 2, which blocks every time",
  fails: ", and then the guard lets everything pass or blocks everything, as its interpreter exits",
};

/** What interpreters exit with when their script is missing. `sh` exits with 2 where it is dash, and not where it is bash. */
const EXITS_WITH_2 = /^(?:python[\d.]*|py|perl)$/;
const EXITS_OTHERWISE = /^(?:bash|node|)$/;

const say = defineMessages("hook-folder", {
  drifts: (path: string, outcome: keyof typeof OUTCOMES) =>
    `${code(path)} is not found when the hook runs below the project's root${OUTCOMES[outcome]}.`,
  start: "hooks run in the folder where the host was started",
  shell: "hooks run in the folder that the model last changed to",
  inPlugin: (path: string) => `${code(path)} is in the plugin, and the hook runs in the user's project.`,
  anchor: "Start the path with the folder that it is in.",
});

export const check = behaviourCheck(folderHits);

export function folderHits(running: RunningHook): Hit[] {
  const { code: own, facts, event } = running;
  const start = own.starts.find(({ base, changesFolder, file }) => base === "bare" && !changesFolder && file);
  const { runsIn } = facts;
  if (!start?.file || !runsIn) return [];
  const { foundIn, path } = start.file;
  const variable = foldersOf(facts, foundIn === "plugin").find(([, folder]) => folder === foundIn)?.[0];
  const common = {
    rule: "hook-folder",
    subject: "hook-folder",
    at: commandAt(running),
    suggestion: say.anchor,
    hint: quoted(`"${variable ? `\${${variable}}` : "$(git rev-parse --show-toplevel)"}/${path}"`, 200),
    evidence: runsIn.evidence,
  } as const;
  if (foundIn === "plugin")
    return variable ? [{ ...common, severity: "warning", message: say.inPlugin(start.written) }] : [];
  if (runsIn.folder === "project" || (runsIn.folder === "shell" && event.moment === "session-start")) return [];
  const outcome = outcomeOf(running, start);
  return [
    {
      ...common,
      severity: outcome === "none" ? "note" : "warning",
      message: say.drifts(start.written, outcome),
      detail: say[runsIn.folder],
    },
  ];
}

function outcomeOf({ code: own, event, hook }: RunningHook, start: ScriptStart): keyof typeof OUTCOMES {
  const { interpreter = "", isGuarded } = start;
  const isHeeded = !isGuarded && !/[;|]/.test(own.command) && !fieldWith(hook.fields, "background")?.value;
  const canBlock = about(event.family.replies, event).some(({ honours }) => honours.includes("exit-2"));
  if (isHeeded && canBlock && event.moment !== "after-tool" && EXITS_WITH_2.test(interpreter)) return "blocks";
  if (event.moment !== "before-tool" || !isGuard(own)) return "none";
  return EXITS_OTHERWISE.test(interpreter) ? "passes" : "fails";
}
