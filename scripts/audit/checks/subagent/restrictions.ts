import type { Artifact } from "../../../artifacts/artifact.ts";
import { intentOf, offers } from "../../../artifacts/kinds/subagent.ts";
import { gainedPowers } from "../../../artifacts/kinds/subagent-access.ts";
import type { SubagentFacts } from "../../../providers/schema/subagent.ts";
import { defineMessages } from "../../../util/message.ts";
import { code, codeList, listOf } from "../../../util/prose.ts";
import { groupBy } from "../../../util/values.ts";
import type { Hit } from "../../check.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { isRefused, meaningThere, positionOfKey, type SubagentTarget } from "./reading.ts";

export const rules = defineRules({
  "restriction-unenforced": {
    layer: "tools",
    cause: "A subagent's file withholds a tool, and the host gives it to the subagent all the same.",
    remedy: "Convert the file, or write the limit in the provider's own terms.",
    examples: () => [example.subagent("disallowedTools: Bash\n")],
    good: () =>
      example.page(".opencode/agents/demo.md", "description: Sorts notes\nmode: subagent\npermission:\n  bash: deny\n"),
  },
});

const say = defineMessages("restriction", {
  unenforced: (key: string) => `The limit in ${code(key)} is not enforced, and nothing says so.`,
  unknown: (key: string) => `Whether the limit in ${code(key)} is enforced is not known.`,
  may: (powers: string[]) => `it may ${listOf(powers)}`,
  ownTerms: "Write the limit in the provider's own terms (`convert` does), and state it in the prompt.",
  mechanism: (keys: string[]) => (keys.length > 0 ? codeList(keys, "or") : "no way to enforce it is known"),
  wrongCase: (name: string, key: string) =>
    `${code(name)} in ${code(key)} withholds nothing, since names are case-sensitive.`,
  write: (name: string) => `Write ${code(name)}.`,
});

/** What the author withheld, and the subagent gets all the same. */
export const check = defineCheck<SubagentFacts>({ kinds: ["subagent"], run: unenforcedLimits });

function* unenforcedLimits(artifact: Artifact, target: SubagentTarget): Iterable<Hit> {
  const meant = intentOf(artifact)?.access;
  if (!meant) return;
  const { facts, provider } = target;
  const got = meaningThere(artifact, target).access;
  // Where a list does not know `Name(pattern)`, the tool is lost with its condition.
  const lostConditions = meant.conditions
    .filter(({ key, capabilities }) => facts.fields[key]?.role !== "permissions" && !capabilities.includes("subagent"))
    .filter(({ capabilities }) => !capabilities.some((capability) => got.withheld.has(capability)))
    .map(({ key, tool }) => ({ key, does: `use ${code(tool)} with no condition` }));
  const gains = [...gainedPowers(meant, got, (capability) => offers(provider, capability)), ...lostConditions];
  // A name that only the target knows was meant to give a tool, and what it gives there is no breach.
  const isInOtherTerms = meant.others.some(
    ({ name, isKnown, isDenied }) => !isKnown && !isDenied && !got.others.some((other) => other.name === name),
  );

  for (const [key, some] of groupBy(gains, ({ key }) => key)) {
    if (isRefused(key, target) || (isInOtherTerms && got.closedBy === key)) continue;
    const knownBy = facts.fields[key] ?? facts.otherFields;
    yield {
      rule: "restriction-unenforced",
      severity: knownBy ? "warning" : "note",
      at: positionOfKey(artifact, key),

      message: knownBy ? say.unenforced(key) : say.unknown(key),
      detail: say.may([...new Set(some.map(({ does }) => does))]),
      suggestion: say.ownTerms,
      hint: say.mechanism(limitingKeys(facts)),
      evidence: knownBy?.evidence,
    };
  }

  for (const { key, name } of meant.others.filter(({ isKnown, isDenied }) => isDenied && !isKnown)) {
    const isIdle = got.others.some((other) => other.name === name && !other.isKnown);
    const alike = Object.keys(facts.toolNames?.names ?? {}).find((own) => own.toLowerCase() === name.toLowerCase());
    if (!isIdle || !alike) continue;
    yield {
      rule: "restriction-unenforced",
      severity: "warning",
      at: positionOfKey(artifact, key),

      message: say.wrongCase(name, key),
      suggestion: say.write(alike),
      evidence: facts.toolNames?.evidence,
    };
  }
}

function limitingKeys({ fields }: SubagentFacts): string[] {
  return Object.entries(fields).flatMap(([key, { use, role, withholds }]) =>
    use === "honoured" && (role ? /-tools$|^permissions$/.test(role) : withholds) ? key : [],
  );
}
