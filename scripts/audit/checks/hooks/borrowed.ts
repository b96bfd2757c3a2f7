import { borrowedPlaceOf } from "../../../artifacts/kinds/hooks.ts";
import type { HooksFacts } from "../../../providers/schema/hooks.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { keyAt } from "../settings/positions.ts";
import { hookPairs } from "./load-errors.ts";

export const rules = defineRules({
  "hook-borrowed": {
    layer: "format",
    cause: "The provider runs this file from another tool's place, so a copy would run as well.",
    remedy: "Keep one of the two.",
    examples: () => [example.hook("PreToolUse")],
    bad: () => "The same hook is in `.claude/settings.json` and in `.cursor/hooks.json`, so Cursor runs it twice.",
    good: () => "The hook is in `.claude/settings.json` alone, which both providers read.",
  },
});

const say = defineMessages("borrowed-hooks", {
  runsHere:
    "The provider runs these hooks from where the file is now, so a copy in its own place would run them twice.",
  keepOne: "Keep only one of the two.",
  onlyFrom: (path: string) => `The provider reads hooks in this layout only from ${code(path)}.`,
  move: "Put them there, or convert them.",
});

export const check = defineCheck<HooksFacts>({
  kinds: ["hooks"],
  *run(artifact, { facts }) {
    const running = hookPairs(artifact, facts).filter(({ read }) => !read.fault);
    const here = borrowedPlaceOf(artifact, facts);
    const needed = running.some(({ read }) => read.known?.family.borrowed)
      ? facts.locations.find(({ borrowed }) => borrowed)
      : undefined;
    const location = here ?? needed;
    if (!location || running.length === 0) return;
    yield {
      rule: "hook-borrowed",
      severity: "note",
      at: keyAt(artifact, location.keys ?? []),

      message: here ? say.runsHere : say.onlyFrom(location.path),
      suggestion: here ? say.keepOne : say.move,
      evidence: location.evidence,
    };
  },
});
