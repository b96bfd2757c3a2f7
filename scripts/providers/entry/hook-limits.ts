import type { Provider } from "../schema/provider.ts";

/** Where the limits on a subagent's hooks name no events, fills in those that the entry gives under `hooks`. */
export function fillHookLimits({ kinds: { subagent, hooks } }: Provider): void {
  const { hookEvents, guardEvents } = subagent?.loader?.limits ?? {};
  const events = hooks?.families.flatMap((family) => family.events) ?? [];
  if (hookEvents) hookEvents.names ??= events.flatMap(({ names, others }) => [...Object.keys(names), ...others]);
  if (guardEvents) {
    const named = events.flatMap(({ names }) => Object.entries(names));
    guardEvents.names ??= (hooks?.invalid?.guarded ?? []).flatMap((guarded) =>
      named.filter(([, event]) => event === guarded).map(([name]) => name),
    );
  }
}
