import type { Hook, KnownEvent } from "../../artifacts/kinds/hooks.ts";
import type { HooksFacts } from "../../providers/schema/hooks.ts";
import type { Context, FieldFate, Item } from "../conversion.ts";

/** One hook on its way to one event of `context.target`. */
export interface HookTranslation {
  hook: Hook;
  event: KnownEvent;
  item: Item;
  facts: HooksFacts;
  context: Context;
  fates: FieldFate[];
}
