import type { Artifact } from "../../../artifacts/artifact.ts";
import { entryFor } from "../../../artifacts/frontmatter/frontmatter.ts";
import type { DocumentFacts } from "../../../providers/schema/kind.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import { takenAs } from "../../../providers/taken-names.ts";
import { defineMessages } from "../../../util/message.ts";
import { code, listOf } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "foreign-built-in": {
    layer: "format",
    cause: "A field names a subagent or a skill that is built into another provider, and that this one lacks.",
    remedy: "Name one that the provider has, or ship one of that name.",
    examples: () => [example.skill("context: fork\nagent: generalist\n"), example.subagent("skills: [simplify]\n")],
    good: () => example.skill("context: fork\n"),
  },
});

type Named = "subagent" | "skill";

const say = defineMessages("foreign-built-in", {
  lacks: (key: string, name: string, what: Named, owners: string[]) =>
    `${code(key)} names ${code(name)}, a ${what} that is built into ${listOf(owners)} and is not found here.`,
  ship: (what: Named) => `Name a ${what} that the provider has, or ship one of that name with this file.`,
});

export const check = defineCheck({
  kinds: ["skill", "command", "subagent"],
  appliesTo: ({ frontmatter: { values } }) => values.agent !== undefined || values.skills !== undefined,
  *run(artifact, { provider, facts }) {
    const { registry, frontmatter, neighbours, dialects, source } = artifact;
    for (const { key, name, what } of namedIn(artifact, facts)) {
      const known = builtInsOf(provider, what);
      const isFound = known.some((one) => one.toLowerCase() === name.toLowerCase()) || neighbours?.names.has(name);
      const owners = registry.providers.filter((one) => builtInsOf(one, what).includes(name));
      // A file in the provider's own dialect that names a common word means a file of the user's.
      if (isFound || owners.length === 0 || (dialects.length > 0 && !owners.includes(dialects[0] as Provider)))
        continue;
      yield {
        rule: "foreign-built-in",
        severity: known.length > 0 ? "warning" : "note",
        at: source.positionAt(entryFor(frontmatter, key)?.start ?? 0),
        message: say.lacks(
          key,
          name,
          what,
          owners.map((one) => one.name),
        ),
        suggestion: say.ship(what),
        evidence: owners.map((one) => takenAs(one, what, name)?.evidence).find(Boolean),
      };
    }
  },
});

function builtInsOf({ takenNames }: Provider, what: Named): string[] {
  return takenNames.flatMap(({ kinds, names }) => (kinds.includes(what) ? names : []));
}

function namedIn({ frontmatter }: Artifact, { fields }: DocumentFacts): { key: string; name: string; what: Named }[] {
  return Object.entries(fields).flatMap(([key, field]) => {
    const what = field.namesSubagent ? "subagent" : "role" in field && field.role === "skills" ? "skill" : undefined;
    if (!what || field.use !== "honoured") return [];
    const texts = [frontmatter.values[key]].flat().filter((one) => typeof one === "string");
    return texts.flatMap((text) => text.split(/[\s,]+/)).map((name) => ({ key, name, what }));
  });
}
