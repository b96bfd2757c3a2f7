import type { Artifact } from "../../../artifacts/artifact.ts";
import { type ToolMention, toolMentionsIn } from "../../../artifacts/body/tool-mentions.ts";
import type { Registry } from "../../../providers/registry.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import { type KnownTool, plainSpelling, toolsByName, toolsOf } from "../../../providers/tools.ts";
import type { Capability } from "../../../providers/vocabulary.ts";
import { memoize } from "../../../util/memoize.ts";
import { code } from "../../../util/prose.ts";
import { groupBy } from "../../../util/values.ts";
import type { Hit, Target } from "../../check.ts";

const IN_WORDS: Record<Capability, string> = {
  shell: "run the command",
  read: "read the file",
  write: "create the file",
  edit: "edit the file",
  glob: "find the files",
  grep: "search the files",
  "web-fetch": "fetch the page",
  "web-search": "search the web",
  "ask-user": "ask the user, and wait for the answer",
  todo: "keep a checklist",
  subagent: "hand this to a subagent if you can start one, else do it yourself",
  skill: "use the … skill",
  "plan-mode": "present a plan, and wait for approval",
  notebook: "edit the notebook",
};

const ownNames = memoize((provider: Provider): string[] => toolsOf(provider).map(({ name }) => name));
const ownSpellings = memoize((provider: Provider) => new Set(ownNames(provider).map(plainSpelling)));
const wereSeen = ({ tools }: Provider): boolean =>
  Object.values(tools.capabilities).some(({ evidence }) => evidence === "observed");
const ownersOf = (registry: Registry, { name }: ToolMention): [KnownTool, ...KnownTool[]] =>
  registry.table(toolsByName).get(name) as [KnownTool];

/** Leaves out a tool whose paragraph also gives another provider's name for it: the author has offered a choice. */
export const toolsReliedOn = memoize((artifact: Artifact): ToolMention[] => {
  const alike = groupBy(
    toolMentionsIn(artifact),
    (one) => `${one.page.source.path}:${one.block.start}:${ownersOf(artifact.registry, one)[0].capability ?? one.name}`,
  );
  return [...alike.values()].flatMap((mentions) => {
    const hasAll = ({ provider }: KnownTool): boolean =>
      mentions.every(({ name }) => ownNames(provider).includes(name));
    return ownersOf(artifact.registry, mentions[0]).some(hasAll) ? mentions : [];
  });
});

export function* toolNames(artifact: Artifact, { provider }: Target): Iterable<Hit> {
  for (const mention of toolsReliedOn(artifact)) {
    const { name, page, offset } = mention;
    if (ownSpellings(provider).has(plainSpelling(name))) continue;
    const [{ capability, provider: owner }] = ownersOf(artifact.registry, mention);
    const fact = capability && provider.tools.capabilities[capability];
    const subject = `${code(name)} is a tool of ${owner.name}`;
    const common = {
      rule: "foreign-tool",
      at: page.source.positionAt(offset),
      suggestion: `Describe the action instead of naming the tool${capability ? `: "${IN_WORDS[capability]}"` : ""}.`,
    } as const;
    const message = `${subject}, so elsewhere the model must find a substitute.`;
    if (!fact) {
      // Where a host's tools were seen and the name is not among them, only the substitute is unknown.
      yield wereSeen(provider)
        ? { ...common, severity: "warning", message, detail: "none is known", evidence: "documented" }
        : { ...common, severity: "note", message: `What stands for ${code(name)} is not known.` };
      continue;
    }
    const [equivalent] = fact.names;
    const detail = equivalent ? `${code(equivalent)}${fact.caveat ? `, which ${fact.caveat}` : ""}` : "no such tool";
    yield { ...common, severity: "warning", message, detail, evidence: fact.evidence };
  }
}
