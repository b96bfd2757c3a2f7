import type { Artifact } from "../../../artifacts/artifact.ts";
import { fieldWith, keyFor, roleOf } from "../../../artifacts/kinds/settings.ts";
import type { HookRole, HooksFacts } from "../../../providers/schema/hooks.ts";
import type { Message } from "../../../util/message.ts";
import { defineMessages } from "../../../util/message.ts";
import { isEmpty } from "../../../util/values.ts";
import type { Hit, Target } from "../../check.ts";
import { defineCheck } from "../../check.ts";
import { ignoredHit, timeoutHit } from "../settings/fields.ts";
import { hookPairs } from "./load-errors.ts";

const LOSSES: Partial<Record<HookRole, Message>> = defineMessages("hook-field", {
  args: "the command is run without its arguments",
  env: "the command is run without these variables",
  cwd: "the command is run in another folder",
  background: "the agent waits for the hook",
  condition: "the hook runs whether or not the condition holds",
  needed: "the hook does not run as it was set up to",
});

export const check = defineCheck<HooksFacts>({ kinds: ["hooks"], run: lostFields });

function* lostFields(artifact: Artifact, { facts }: Target<HooksFacts>): Iterable<Hit> {
  for (const { meant, read } of hookPairs(artifact, facts)) {
    if (read.fault && read.fault.cause !== "event") continue;
    for (const field of meant.fields) {
      const { key, role, value } = field;
      if (!role || roleOf(facts, key) || value === false || isEmpty(value)) continue;
      // A command or a type that is not read stops the hook, which is said elsewhere.
      if (meant.type !== "command" || (!LOSSES[role] && role !== "timeout" && role !== "windows-command")) continue;
      const ownKey = role === "needed" || role === "condition" ? undefined : keyFor(facts, role);
      yield ignoredHit(artifact, facts, field, { loss: LOSSES[role], ownKey });
    }
    const timeout = fieldWith(read.fields, "timeout");
    if (timeout && meant.timeoutSeconds && read.timeoutSeconds && meant.timeoutSeconds !== read.timeoutSeconds)
      yield timeoutHit(
        artifact,
        timeout,
        { meant: meant.timeoutSeconds, read: read.timeoutSeconds },
        facts.timeout?.evidence,
      );
  }
}
