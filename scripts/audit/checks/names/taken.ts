import { posix } from "node:path";
import type { Artifact } from "../../../artifacts/artifact.ts";
import { allPlaces } from "../../../artifacts/classify/by-path.ts";
import { entryFor } from "../../../artifacts/frontmatter/frontmatter.ts";
import { featureOn } from "../../../artifacts/switched-on.ts";
import { KIND_NOUNS } from "../../../providers/kinds.ts";
import type { Registry } from "../../../providers/registry.ts";
import type { TakenNames } from "../../../providers/schema/names.ts";
import { allTakenNames, takenAs } from "../../../providers/taken-names.ts";
import type { Kind } from "../../../providers/vocabulary.ts";
import { defineMessages, type Message } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck, type Hit, type Target } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "name-taken": {
    layer: "format",
    cause:
      "A skill, command or subagent has the name of something built in, so one of the two cannot be started by it.",
    remedy: "Rename it, for example with the project's name in front.",
    examples: () => [
      example.page("context/SKILL.md", "name: context\ndescription: Sorts notes\n"),
      example.page(".claude/commands/init.md", "description: Sorts notes\n"),
    ],
    good: () => example.page("notes-context/SKILL.md", "name: notes-context\ndescription: Sorts notes\n"),
  },
});

const own = (kind: Kind, name: string): string => (kind === "subagent" ? `subagent ${code(name)}` : code(`/${name}`));

const say = defineMessages("name-taken", {
  replaces: (kind: Kind, name: string) => `This ${KIND_NOUNS[kind]} replaces the built-in ${own(kind, name)}.`,
  replacesAlias: (kind: Kind, name: string) =>
    `This ${KIND_NOUNS[kind]} takes over ${own(kind, name)}, which is otherwise a second name for a built-in command.`,
  notTyped: (kind: Kind, name: string) =>
    `The name ${code(name)} is that of something built in, so typing it does not start this ${KIND_NOUNS[kind]}. The model still can.`,
  unreachable: (kind: Kind, name: string) =>
    `The name ${code(name)} is that of something built in, so it does not start this ${KIND_NOUNS[kind]}.`,
  contested: (kind: Kind, name: string) =>
    `There is a built-in ${own(kind, name)} too, so the name may start that and not this ${KIND_NOUNS[kind]}, or the reverse.`,
  rename: (name: string) => `Rename it, for example to ${code(`my-${name.toLowerCase()}`)}.`,
  renameBoth: (name: string) => `Rename it and its folder, for example to ${code(`my-${name}`)}.`,
});

export function mayHaveTakenName({ registry, name, stem }: Artifact): boolean {
  const taken = registry.table(allTakenNames);
  return taken.has(name) || taken.has(stem);
}

export const check = defineCheck({
  kinds: ["skill", "command", "subagent"],
  appliesTo: mayHaveTakenName,
  *run(artifact, target) {
    const { kind, frontmatter, neighbours, source, file } = artifact;
    const { provider, outcome } = target;
    // A plugin's parts have the plugin's name in front.
    const isPrefixed = neighbours?.plugin !== undefined && neighbours.plugin.manifest === provider.plugin?.manifest;
    const isEditors = kind === "command" && file.fileName.endsWith(provider.kinds.command?.editor?.ending ?? "\0");
    if (outcome.loads === false || isPrefixed || isEditors) return;
    for (const name of registeredNames(artifact, target)) {
      const taken = takenAs(provider, kind, name);
      const judged = taken && judgement(taken, name, artifact, target);
      if (!judged) continue;
      yield {
        rule: "name-taken",
        ...judged,
        at: source.positionAt(entryFor(frontmatter, "name")?.start ?? 0),
        suggestion: kind === "skill" ? say.renameBoth(name) : say.rename(name),
        evidence: taken.evidence,
      };
      return;
    }
  },
});

function registeredNames(artifact: Artifact, { provider, facts, outcome }: Target): string[] {
  const { kind, stem } = artifact;
  if (kind === "command" && provider.kinds.command?.subfolders?.separator && isInSubfolder(artifact)) return [];
  const name = outcome.name || artifact.name;
  return kind === "skill" && facts.duplicates?.by === "folder-name" ? [name, stem] : [name];
}

function commandFolders(registry: Registry): ReadonlySet<string> {
  const places = registry.table(allPlaces).filter(({ kind }) => kind === "command");
  return new Set(places.map(({ location }) => posix.basename(location.path)));
}

function isInSubfolder({ registry, folder, path }: Artifact): boolean {
  const names = (folder ?? posix.dirname(path)).split(/[\\/]/);
  const last = names.findLastIndex((name) => registry.table(commandFolders).has(name));
  return last >= 0 && last < names.length - 1;
}

function judgement(
  { outcome }: TakenNames,
  name: string,
  artifact: Artifact,
  target: Target,
): { severity: Hit["severity"]; message: Message } | undefined {
  const { kind, dialects } = artifact;
  // Giving a subagent the name of a built-in one is how its own tool lets users change that.
  const isMeant = kind === "subagent" && dialects[0] === target.provider;
  switch (outcome) {
    case "replaces":
      return { severity: isMeant ? "note" : "warning", message: say.replaces(kind, name) };
    case "replaces-alias":
      return { severity: "note", message: say.replacesAlias(kind, name) };
    case "not-typed":
      if (featureOn("model-only", artifact, target)) return undefined;
      return kind === "skill" && !featureOn("manual-only", artifact, target)
        ? { severity: "note", message: say.notTyped(kind, name) }
        : { severity: "warning", message: say.unreachable(kind, name) };
    case "hidden":
      return { severity: isMeant ? "note" : "warning", message: say.unreachable(kind, name) };
    case "contested":
      return { severity: kind === "command" ? "warning" : "note", message: say.contested(kind, name) };
    case "refused":
      return undefined;
  }
}
