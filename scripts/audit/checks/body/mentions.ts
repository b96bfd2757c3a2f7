import type { Usage } from "../../../artifacts/body/usage.ts";
import type { Message } from "../../../util/message.ts";
import { defineMessages, worded } from "../../../util/message.ts";
import type { Hit } from "../../check.ts";

const WHY_HARMLESS: Record<Exclude<Usage, "use">, string> = {
  optional: "The text can do without it.",
  forbidden: "The text only forbids it.",
  subject: "The text only mentions it.",
  template: "It is only part of a template.",
};

const say = defineMessages("usage", {
  harmless: (message: Message, usage: Exclude<Usage, "use">) => `${worded(message)} ${WHY_HARMLESS[usage]}`,
});

/** What the text does not rely on is a note at most. */
export function byUsage(hit: Hit, usage: Usage): Hit {
  return usage === "use" || hit.severity === "note"
    ? hit
    : { ...hit, severity: "note", message: say.harmless(hit.message, usage), evidence: hit.evidence ?? "documented" };
}
