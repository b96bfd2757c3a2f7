import type { Artifact } from "../../../artifacts/artifact.ts";
import { splitBase } from "../../../artifacts/scripts/base.ts";
import { SCRIPT_ENDING, type ScriptStart } from "../../../artifacts/scripts/script.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck, type Hit } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { NO_FACTS } from "./one-for-each-cause.ts";

export const rules = defineRules({
  "script-missing": {
    layer: "body",
    isMendedInPlace: true,
    cause: "A hook or a skill starts a script that is not there, or is spelled in another case.",
    remedy: "Add the script, or correct the path.",
    bad: () => [
      example.hook("SessionStart", { command: "$CLAUDE_PROJECT_DIR/go.sh" }),
      example.script(undefined, "scripts/go.sh"),
    ],
    good: () => [
      example.hook("SessionStart", { command: "$CLAUDE_PROJECT_DIR/scripts/go.sh" }),
      example.script(undefined, "scripts/go.sh"),
    ],
  },
});

const say = defineMessages("script-missing", {
  missing: (path: string, folder: string) => `${code(path)} is started, and the ${folder} has no such file.`,
  add: "Add the script, or correct the path.",
  unbuilt: (path: string) => `${code(path)} is started, and is not there until it is built or installed.`,
  build: "Commit it, or say which step makes it.",
  wrongCase: (path: string) => `The script is spelled ${code(path)}, so the path as written fails on Linux.`,
  respell: "Spell the path as the file is spelled.",
});

const MADE_LATER = /(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|target|out)\//;

export const check = defineCheck({
  kinds: ["skill", "hooks"],
  appliesTo: ({ scripts }) => scripts.some(({ status }) => status === "missing" || status === "wrong-case"),
  relevantFacts: NO_FACTS,
  run: (artifact) => artifact.scripts.flatMap((start) => hitFor(artifact, start) ?? []),
});

function hitFor({ registry, shipped, isAtRepositoryRoot }: Artifact, start: ScriptStart): Hit | undefined {
  const { status, file, base, written, place, at } = start;
  const hit = { rule: "script-missing", severity: "warning", at } as const;
  // A skill's bare paths are references, which have a check of their own.
  if (status === "wrong-case" && file && (place === "hook" || base !== "bare"))
    return { ...hit, message: say.wrongCase(file.path), suggestion: say.respell };
  if (status !== "missing" || start.isGuarded) return undefined;
  // Any other word with a slash may be an option's value, and that may be a secret.
  if (base === "bare" && !SCRIPT_ENDING.test(written) && !written.startsWith(".")) return undefined;
  const path = splitBase(registry, written).path ?? written;
  if (MADE_LATER.test(path)) return { ...hit, severity: "note", message: say.unbuilt(path), suggestion: say.build };
  const folder = base === "skill" || base === "plugin" ? base : base === "other" ? "home folder" : "project";
  // A SKILL.md with nothing beside it may have been copied out of its folder.
  const severity = shipped.length === 1 && !isAtRepositoryRoot ? "note" : "warning";
  return { ...hit, severity, message: say.missing(path, folder), suggestion: say.add };
}
