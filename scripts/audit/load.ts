import type { Artifact } from "../artifacts/artifact.ts";
import { commandFactsFor } from "../artifacts/kinds/reader.ts";
import { activationUnder, isSameActivation } from "../artifacts/kinds/rule.ts";
import { factsFor } from "../artifacts/kinds/subagent.ts";
import { loadCommand } from "../providers/loaders/commands/load-command.ts";
import type { LoadOutcome } from "../providers/loaders/outcome.ts";
import { loadRule } from "../providers/loaders/rules/load-rule.ts";
import { loadSkill } from "../providers/loaders/skills/load-skill.ts";
import { skillLoader } from "../providers/loaders/skills/plain.ts";
import { loadSubagent } from "../providers/loaders/subagents/load-subagent.ts";
import type { KindFacts } from "../providers/schema/kind.ts";
import type { Provider } from "../providers/schema/provider.ts";
import type { SkillFacts } from "../providers/schema/skill.ts";
import type { Kind } from "../providers/vocabulary.ts";
import { loadHooks } from "./checks/hooks/load-errors.ts";
import { loadServers } from "./checks/mcp/load-errors.ts";

/** How one kind is loaded, given a file in a format that the provider takes. */
interface KindLoader<Facts> {
  /** Where a provider has two readers of the kind: the facts of the one that reads this file. */
  factsFor?(artifact: Artifact, facts: Facts): Facts;
  load(artifact: Artifact, facts: Facts): LoadOutcome;
}

const LOADERS: { [K in Kind]: KindLoader<NonNullable<Provider["kinds"][K]>> } = {
  skill: { load: ({ file }, facts) => loadSkill(file, facts) },
  subagent: {
    load: (artifact, facts) => loadSubagent(artifact.file, artifact.stem, artifact.format, factsFor(artifact, facts)),
  },
  command: {
    factsFor: ({ file }, facts) => commandFactsFor(file.fileName, facts),
    load: ({ file, stem, format }, facts) => loadCommand(file.bytes, stem, format, facts),
  },
  rule: {
    load({ file, stem, frontmatter }, facts) {
      const outcome = loadRule(file.bytes, stem, facts);
      // Frontmatter that the host cannot read is missed only if it would have changed when the rule applies.
      const [read, written] = [outcome.fields, frontmatter.values].map(
        (fields) => facts.activation && activationUnder(fields, facts.activation),
      );
      return read && written && isSameActivation(read, written) ? { ...outcome, frontmatterLost: undefined } : outcome;
    },
  },
  instructions: {
    // No field of an instruction file has any effect, so none is missed.
    load: ({ file, stem }, facts) => ({ ...loadRule(file.bytes, stem, facts), frontmatterLost: undefined }),
  },
  hooks: { load: (artifact, facts) => bareOutcome(artifact, loadHooks(artifact, facts).loads) },
  mcp: { load: (artifact, facts) => bareOutcome(artifact, loadServers(artifact, facts).loads) },
};

function loaderFor({ kind }: Artifact): KindLoader<KindFacts> {
  return LOADERS[kind] as unknown as KindLoader<KindFacts>;
}

/** Undefined where the registry has nothing on the provider's files of this kind. */
export function factsOn(artifact: Artifact, provider: Provider): KindFacts | undefined {
  const facts = provider.kinds[artifact.kind];
  return facts && (loaderFor(artifact).factsFor?.(artifact, facts) ?? facts);
}

export function load(artifact: Artifact, facts: KindFacts): LoadOutcome {
  return loaderFor(artifact).load(artifact, facts);
}

/** Loads an artifact of one kind as each of several providers does. */
export function loaderOnAll(kind: Kind, facts: readonly KindFacts[]): (artifact: Artifact) => LoadOutcome[] {
  if (kind !== "skill") return (artifact) => facts.map((one) => load(artifact, one));
  const loadSkills = skillLoader(facts as SkillFacts[]);
  return ({ file }) => loadSkills(file);
}

/** For a file of which the host takes no fields. */
export function bareOutcome({ name, description }: Artifact, loads: boolean | null): LoadOutcome {
  return { loads, obstacles: [], fields: {}, name, description: description ?? "" };
}
