import type { KeyPath } from "../../artifacts/data-file.ts";
import { isToolEvent } from "../../artifacts/kinds/hooks.ts";
import { keyFor } from "../../artifacts/kinds/settings.ts";
import type { HookTranslation } from "./translation.ts";

/** One item of a list in the target's file. `keys` lead to the list from the wrapper. */
export interface ListItem {
  keys: KeyPath;
  value: Record<string, unknown>;
}

export interface TranslatedHandler {
  translation: HookTranslation;
  matchers: (string | undefined)[];
  handler: Record<string, unknown>;
  shared: Record<string, unknown>;
}

/** The handlers of one item of the source, which have one event and one matcher, in the target's shape. */
export function laidOut(handlers: readonly TranslatedHandler[]): ListItem[] {
  const [first] = handlers;
  if (!first) return [];
  const { hook, event, item, facts } = first.translation;
  const [shape] = event.family.shapes.accepts;
  const keys = shape === "named" ? [hook.label ?? item.name, event.name] : [event.name];
  return first.matchers.flatMap((matcher): ListItem[] => {
    const matching = matcher === undefined ? {} : { matcher };
    if (shape === "grouped" || (shape === "named" && isToolEvent(event.moment)))
      return [{ keys, value: { ...matching, ...first.shared, hooks: handlers.map(({ handler }) => handler) } }];
    return handlers.map(({ translation, handler, shared }) => {
      if (shape !== "listed") return { keys, value: { ...matching, ...handler, ...shared } };
      const commandKey = keyFor(facts, "command") ?? "command";
      const { type, [commandKey]: command, ...rest } = handler;
      const name = [item.name, event.name, ...translation.hook.path.filter((key) => typeof key === "number")].join("-");
      return {
        keys: [],
        value: {
          name: hook.label ?? name,
          trigger: event.name,
          ...matching,
          action: { type, [commandKey]: command },
          ...rest,
        },
      };
    });
  });
}
