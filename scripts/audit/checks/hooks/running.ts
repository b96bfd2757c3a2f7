import type { Artifact } from "../../../artifacts/artifact.ts";
import { codeOf, type HookCode } from "../../../artifacts/hook-code/code.ts";
import { counterpartsOf, type Hook, type KnownEvent } from "../../../artifacts/kinds/hooks.ts";
import { fieldWith } from "../../../artifacts/kinds/settings.ts";
import type { Position } from "../../../artifacts/source.ts";
import type { HooksFacts } from "../../../providers/schema/hooks.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import { type Check, defineCheck, type Hit } from "../../check.ts";
import { valueStartAt } from "../settings/positions.ts";
import { hookPairs } from "./load-errors.ts";

/** A command hook, as its author meant it, on the event on which one provider runs it. */
export interface RunningHook {
  artifact: Artifact;
  hook: Hook;
  code: HookCode;
  event: KnownEvent;
  provider: Provider;
  facts: HooksFacts;
}

/** A check of what each command hook does once it runs. */
export function behaviourCheck(hitsOf: (running: RunningHook) => Hit[]): Check {
  return defineCheck<HooksFacts>({
    kinds: ["hooks"],
    run: (artifact, { provider, facts }) =>
      hookPairs(artifact, facts).flatMap(({ meant: hook, read }) => {
        // Where the event has another name, the hook is judged as it will be once that is mended.
        const event = read.known ?? (hook.known && counterpartsOf(hook.known, facts)[0]);
        const code = event && codeOf(artifact, hook);
        return event && code ? hitsOf({ artifact, hook, code, event, provider, facts }) : [];
      }),
  });
}

export function commandAt({ artifact, hook }: RunningHook): Position {
  return valueStartAt(artifact, fieldWith(hook.fields, "posix-command", "command", "program")?.path ?? hook.path);
}

/** The facts that are about the event. */
export function about<Fact extends { on: string[] }>(facts: Fact[] | undefined, event: KnownEvent | undefined): Fact[] {
  return facts?.filter(({ on }) => event !== undefined && on.includes(event.name)) ?? [];
}
