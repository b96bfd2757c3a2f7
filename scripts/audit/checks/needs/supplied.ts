import type { StatedNeed } from "../../../artifacts/needs/need.ts";
import { statedNeedsOf, TASK_KINDS } from "../../../artifacts/needs/stated-needs.ts";
import type { DocumentFacts } from "../../../providers/schema/kind.ts";
import { mcpSupport } from "../../../providers/tools.ts";
import type { Evidence } from "../../../providers/vocabulary.ts";
import { defineMessages } from "../../../util/message.ts";
import { shortCodeList } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "need-setup": {
    layer: "tools",
    isMendedInPlace: true,
    cause: "The text relies on an MCP server or another skill, which the user must install as well.",
    remedy: "Name it in `compatibility`, so that users know before they install.",
    examples: () => [example.skillWithBody("Invoke the `make-plan` skill.")],
    remedyLeavesNote: true,
    good: () => example.skill("compatibility: Needs the make-plan skill\n", "Invoke the `make-plan` skill."),
  },
  "need-approval": {
    layer: "tools",
    isMendedInPlace: true,
    cause: "A command needs the network or writes outside the project, which the provider's sandbox stops by default.",
    remedy: "Tell the model to ask for leave to run it outside the sandbox.",
    examples: () => [
      example.skillWithBody("Run `curl https://example.com/a.zip -o a.zip`."),
      example.skillWithBody("Save the result to `~/Desktop/out.md`."),
    ],
    remedyLeavesNote: true,
    good: () =>
      example.skillWithBody(
        "Run `curl https://example.com/a.zip -o a.zip`. If the sandbox blocks it, ask for approval to run it outside the sandbox.",
      ),
  },
});

const RULE_OF = {
  mcp: "need-setup",
  skill: "need-setup",
  network: "need-approval",
  "outside-write": "need-approval",
} as const;
type Supplied = keyof typeof RULE_OF;

const named = (items: readonly string[]): string => (items.length > 0 ? ` (${shortCodeList(items, 3)})` : "");
const ASK = "ask the user to approve running it outside the sandbox.";

const say = defineMessages("supplied", {
  mcp: (items: string[]) => `The text calls an MCP server${named(items)}, which the user must set up.`,
  skill: (items: string[]) => `The text relies on another skill${named(items)}, which the user must install too.`,
  network: (items: string[]) => `A command needs the network${named(items)}, which the default sandbox blocks.`,
  "outside-write": (items: string[]) =>
    `The text writes outside the project's own files${named(items)}, which the default sandbox blocks.`,
});

const remedy = defineMessages("supplied-remedy", {
  mcp: "Name the server in `compatibility`, and say in the body where to get it.",
  skill: "Name the skill in `compatibility`, and say in the body where to get it.",
  network: `Add this sentence: "If a command cannot reach the network, ${ASK}"`,
  "outside-write": `Add this sentence: "If a command may not write there, ${ASK}"`,
});

const isSupplied = ({ name, isRequired }: StatedNeed): boolean => isRequired && Object.hasOwn(RULE_OF, name);

/** What the user can install or approve. The skill is sound, so these are notes. */
export const check = defineCheck({
  kinds: TASK_KINDS,
  appliesTo: (artifact) => statedNeedsOf(artifact).some(isSupplied),
  relevantFacts({ support }: DocumentFacts, provider): Record<Supplied, Evidence | undefined> {
    const [{ sandbox }, mcp] = [provider, mcpSupport(provider)];
    return {
      mcp: mcp?.value ? mcp.evidence : undefined,
      skill: support.evidence,
      network: sandbox?.network === "blocked" ? sandbox.evidence : undefined,
      "outside-write": sandbox?.outsideWrites === "blocked" ? sandbox.evidence : undefined,
    };
  },
  *run(artifact, facts) {
    const needs = statedNeedsOf(artifact).filter(isSupplied);
    for (const name of Object.keys(RULE_OF) as Supplied[]) {
      const places = needs.filter((need) => need.name === name);
      const [first, evidence] = [places[0], facts[name]];
      if (!first || !evidence) continue;
      const message = say[name]([...new Set(places.flatMap(({ item }) => item ?? []))]);
      yield { rule: RULE_OF[name], severity: "note", at: first.at, message, suggestion: remedy[name], evidence };
    }
  },
});
