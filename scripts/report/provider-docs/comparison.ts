import { posix } from "node:path";
import type { Provider } from "../../providers/schema/provider.ts";
import type { SkillFacts } from "../../providers/schema/skill.ts";
import type { Capability, Feature, Syntax } from "../../providers/vocabulary.ts";
import { code } from "../../util/prose.ts";
import { document, markdownTable } from "../markdown.ts";
import { SYNTAX_SAMPLES } from "./describe.ts";
import { REFERENCE_PAGE_HEADER } from "./render.ts";

const FEATURES: Feature[] = ["manual-only", "forked-context", "hooks", "path-scoping"];
const SYNTAXES: Syntax[] = ["arguments", "positional-arguments", "inline-shell", "file-mention"];
const CAPABILITIES: Capability[] = ["shell", "read", "edit", "web-fetch", "ask-user", "subagent"];

/** provider-formats.md: the providers side by side. */
export function renderComparison(providers: readonly Provider[]): string {
  const across = (heads: readonly string[], cells: (facts: SkillFacts, provider: Provider) => string[]): string =>
    markdownTable(
      ["Provider", ...heads],
      providers.flatMap((provider) =>
        provider.kinds.skill?.support.value ? [[provider.id, ...cells(provider.kinds.skill, provider)]] : [],
      ),
    );
  return document([
    REFERENCE_PAGE_HEADER,
    "# Provider formats",
    "The providers side by side. `?` is unknown. Each provider's snapshot has the rest, with the evidence for each fact.",
    providerTable(providers, ({ snapshot }) => posix.relative("references", snapshot)),
    "## Frontmatter of skills",
    across(["Required", ...FEATURES], (facts) => [
      required(facts),
      ...FEATURES.map((feature) => featureCell(facts, feature)),
    ]),
    "## Body of skills",
    across(
      SYNTAXES.map((syntax) => code(SYNTAX_SAMPLES[syntax])),
      (facts) => SYNTAXES.map((syntax) => syntaxCell(facts, syntax)),
    ),
    "## Tools",
    across([...CAPABILITIES, "MCP"], (_, { tools }) => [
      ...CAPABILITIES.map((capability) => tools.capabilities[capability]).map((fact) =>
        !fact ? "?" : fact.names[0] ? code(fact.names[0]) : "none",
      ),
      tools.mcp ? (tools.mcp.naming ? code(tools.mcp.naming) : "none") : "?",
    ]),
  ]);
}

export function providerTable(providers: readonly Provider[], linkTo: (provider: Provider) => string): string {
  const rows = providers.map((provider) => {
    const { id, name, host, kinds } = provider;
    const folder = (scope: string): string => {
      const path = kinds.skill?.locations.find((location) => location.scope === scope)?.path;
      return path ? code(path) : "none";
    };
    const basis = host ? `observed on ${host.version}` : (kinds.skill?.support.evidence ?? "unknown");
    return [
      code(id),
      `[${name}](${linkTo(provider)})`,
      provider.default ? "yes" : "no",
      basis,
      folder("project"),
      folder("user"),
    ];
  });
  return markdownTable(["Id", "Provider", "Default", "Evidence", "Project skills", "User skills"], rows);
}

function required({ fields }: SkillFacts): string {
  const keys = Object.entries(fields).filter(([, { checks }]) => checks.some(({ must }) => must === "exist"));
  return keys.map(([key]) => code(key)).join(", ") || "none";
}

function featureCell({ fields, sidecars, otherFields }: SkillFacts, feature: Feature): string {
  const key =
    Object.entries(fields).find(([, field]) => field.feature === feature)?.[0] ??
    sidecars.find((one) => one.feature === feature)?.file;
  return key ? code(key) : otherFields ? "no" : "?";
}

function syntaxCell({ body }: SkillFacts, syntax: Syntax): string {
  const fact = body.syntax[syntax];
  if (!fact) return body.othersStayLiteral ? "literal" : "?";
  const state = { always: "expanded", "user-invoked": "expanded for the user only", never: "literal" }[fact.expanded];
  return fact.firstIndex === undefined ? state : `${state}, from ${fact.firstIndex}`;
}
