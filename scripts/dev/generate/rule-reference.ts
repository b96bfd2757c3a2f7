import { affectedBy, describeReach } from "../../audit/affected.ts";
import { RULES, type RuleId } from "../../audit/catalog.ts";
import { LAYERS } from "../../audit/result.ts";
import { samplesOf } from "../../audit/samples.ts";
import { bundledRegistry } from "../../providers/bundled.ts";
import { fenced } from "../../report/markdown.ts";
import { showSample } from "../../report/rule-samples.ts";
import { capitalized, code } from "../../util/prose.ts";
import { compareText } from "../../util/values.ts";

/** An index by layer, and then a section for each rule. */
export function ruleReference(): string {
  const ids = (Object.keys(RULES) as RuleId[]).sort(compareText);
  const index = LAYERS.map((layer) => {
    const links = ids.filter((id) => RULES[id].layer === layer).map((id) => `[${code(id)}](#${id})`);
    return `**${capitalized(layer)}:** ${links.join(", ")}`;
  });
  return [...index, ...ids.flatMap(sectionOf)].join("\n\n");
}

function sectionOf(id: RuleId): string[] {
  const registry = bundledRegistry();
  const { cause, remedy } = RULES[id];
  const examples = samplesOf(registry, id)
    .flatMap(showSample)
    .flatMap(({ caption, text }) => (text === undefined ? [caption] : [caption, fenced(text)]));
  return [`## ${id}`, `${cause} ${remedy}`, ...examples, `Affects: ${describeReach(affectedBy(registry, id))}`];
}
