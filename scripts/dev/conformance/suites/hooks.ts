import type { Host } from "../../../hosts/locate.ts";
import { inTurn } from "../../../hosts/session.ts";
import { firstLocation } from "../../../providers/kinds.ts";
import type { HookFamily, HooksFacts } from "../../../providers/schema/hooks.ts";
import { onBench } from "../hooks/bench.ts";
import { FILE_CALLS } from "../hooks/file-calls.ts";
import { type InputObservation, inputs } from "../hooks/inputs.ts";
import { LATE_GUARD, limits } from "../hooks/limits.ts";
import { observeReplies, type ReplyObservation } from "../hooks/replies.ts";
import { observeStarting } from "../hooks/starting.ts";

export type HookObservation = InputObservation | ReplyObservation | string | string[];

/** What hooks are given and what their answers do. The cases of a host's second family of events end in `-family-2`. */
export async function observeHooks(host: Host): Promise<Record<string, HookObservation>> {
  const facts = host.provider.kinds.hooks;
  const results: Record<string, HookObservation> = {};
  if (!facts || !(host.provider.id in FILE_CALLS)) return results;
  for (const [index, family] of facts.families.entries()) {
    const seen = {
      ...(await observeSetting(host, facts, family)),
      ...(await observeStarting(host, family)),
      ...(await observeReplies(host, family)),
    };
    for (const [id, one] of Object.entries(seen)) results[index === 0 ? id : `${id}-family-${index + 1}`] = one;
  }
  return results;
}

/** Inputs, folders and limits share one session. It starts in a subfolder if the host finds its hooks from there. */
function observeSetting(host: Host, facts: HooksFacts, family: HookFamily): Promise<Record<string, HookObservation>> {
  const startIn = firstLocation(facts, "project")?.searchFrom === "working-folder" ? "" : "sub";
  return onBench(host, family, { beside: { "before-tool": [LATE_GUARD] }, startIn }, (bench) => {
    const parts = [limits(host, family, bench), inputs(host, bench)];
    return {
      script: inTurn(...parts.flatMap(({ steps }) => steps)),
      result: (told) => Object.assign({}, ...parts.map(({ result }) => result(told))),
    };
  });
}
