import { offers } from "../../artifacts/kinds/subagent.ts";
import {
  type Access,
  accessOf,
  type Condition,
  gainedPowers,
  unrestricted,
} from "../../artifacts/kinds/subagent-access.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import { mcpToolName } from "../../providers/subagent-tools.ts";
import { CAPABILITIES, type Capability } from "../../providers/vocabulary.ts";
import { code, listOf } from "../../util/prose.ts";
import { groupBy } from "../../util/values.ts";
import { approximated, dropped, type FieldFate } from "../conversion.ts";

/** A limit that only the prompt can state. */
export interface Constraint {
  key: string;
  /** Completes "it may …". */
  does: string;
  sentence: string;
}

/** Every limit, for a form that enforces none. */
export function allConstraints(meant: Access): Constraint[] {
  return constraints(meant, unrestricted(), () => true);
}

/** Reads the written fields back as the target does, and says how that differs from what was meant. */
export function compareAccess(
  meant: Access,
  written: Record<string, unknown>,
  target: Provider,
): { constraints: Constraint[]; fields: FieldFate[] } {
  const facts = target.kinds.subagent;
  const got = facts ? accessOf(written, facts) : unrestricted();
  const left = constraints(meant, got, (capability) => offers(target, capability));
  const firstKey = meant.closedBy ?? [...meant.withheld.values(), ...meant.mcpDenied.map(({ key }) => key)][0];
  const lost = (detail: string): FieldFate[] => (firstKey ? [approximated(firstKey, detail)] : []);

  // Notebooks go with edits, and no subagent asks the user or plans.
  const comparable = CAPABILITIES.filter((one) => !["notebook", "ask-user", "plan-mode"].includes(one));
  const missing = comparable.filter((one) => meant.closedBy && !meant.withheld.has(one) && got.withheld.has(one));
  const extra = comparable.filter((one) => meant.withheld.has(one) && !got.withheld.has(one) && offers(target, one));
  const vocabulary = facts?.toolNames;
  const spelled = new Set(got.mcpAllowed.map((one) => vocabulary && mcpToolName(one, vocabulary)));
  const missingMcp = meant.mcpAllowed.filter(
    (one) => !got.hasAllMcp && !(vocabulary && spelled.has(mcpToolName(one, vocabulary))),
  );
  return {
    constraints: left,
    fields: [
      ...unenforced(left, target.name),
      ...(left.length === 0 && extra.length > 0 ? lost(`it also gets ${listOf(extra)}, which adds no power`) : []),
      ...(missing.length > 0 ? lost(`${target.name} cannot give it ${listOf(missing, "or")} alone, or at all`) : []),
      ...(missingMcp.length > 0 ? lost(`it loses the MCP tools of ${serversOf(missingMcp)}`) : []),
      ...(meant.hasAllMcp && !got.hasAllMcp ? lost("only a list can say this, so it loses all MCP tools too") : []),
      ...(got.readOnlyBy && !meant.readOnlyBy && !meant.withheld.has("shell")
        ? lost(`${code(got.readOnlyBy)} also stops shell commands that change anything`)
        : []),
      ...otherNames(meant),
    ],
  };
}

export function unenforced(left: readonly Constraint[], where: string): FieldFate[] {
  return [...groupBy(left, ({ key }) => key)].map(([key, some]) => {
    const powers = listOf([...new Set(some.map(({ does }) => does))]);
    return approximated(key, `stated in the prompt, and no longer enforced: in ${where} it can ${powers}`);
  });
}

function constraints(meant: Access, got: Access, has: (capability: Capability) => boolean): Constraint[] {
  const gains = gainedPowers(meant, got, has).map(({ key, does, isAllMcp }): Constraint => {
    const isAboutAllMcp = isAllMcp && meant.mcpAllowed.length > 0;
    const exceptions = meant.mcpAllowed.map(({ server, tool }) =>
      tool === "*" ? `those of ${code(server)}` : `${code(tool)} of ${code(server)}`,
    );
    return { key, does, sentence: `Do not ${does}${isAboutAllMcp ? ` but ${listOf(exceptions)}` : ""}.` };
  });
  const isHeld = ({ tool, capabilities }: Condition): boolean =>
    got.conditions.some((one) => one.tool === tool || one.capabilities.some((own) => capabilities.includes(own))) ||
    (capabilities.length > 0 && capabilities.every((one) => got.withheld.has(one)));
  const conditions = meant.conditions
    .filter((condition) => !isHeld(condition))
    .map((one) => ({ key: one.key, does: `use ${code(one.tool)} with no condition`, sentence: conditionInWords(one) }));
  const key = meant.withheld.has("shell") || got.readOnlyBy ? undefined : meant.readOnlyBy;
  const sentence = "Run only commands that change nothing.";
  return [...gains, ...conditions, ...(key ? [{ key, does: "change files through the shell", sentence }] : [])];
}

function conditionInWords({ tool, capabilities, rules }: Condition): string {
  const action = (rule: unknown): string => (rule === "allow" ? "go ahead" : rule === "ask" ? "ask first" : "do not");
  const { "*": otherwise = "allow", ...patterns } = rules;
  const cases = [...groupBy(Object.entries(patterns), ([, rule]) => rule)].map(
    ([rule, some]) =>
      `for ${listOf(some.map(([pattern]) => code(pattern, Number.POSITIVE_INFINITY)))}, ${action(rule)}; `,
  );
  const subject = capabilities.includes("shell") ? "the shell" : tool === "*" ? "any tool" : code(tool);
  return `Before you use ${subject}: ${cases.join("")}${cases.length > 0 ? "otherwise " : ""}${action(otherwise)}.`;
}

/** Names are not carried over, so a denial that has no counterpart is lost too. */
export function otherNames({ others }: Access): FieldFate[] {
  return [...groupBy(others, ({ key }) => key)].map(([key, some]) =>
    dropped(key, `no counterpart is known for ${listOf([...new Set(some.map(({ name }) => code(name)))])}`),
  );
}

function serversOf(tools: readonly { server: string }[]): string {
  return listOf([...new Set(tools.map(({ server }) => code(server)))]);
}
