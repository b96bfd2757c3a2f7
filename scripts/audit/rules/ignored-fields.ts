import type { Artifact } from "../../artifacts/artifact.ts";
import { entryFor } from "../../artifacts/frontmatter/frontmatter.ts";
import type { Position } from "../../artifacts/source.ts";
import { code, escapeRegExp } from "../../prose.ts";
import { PROVIDERS } from "../../providers/bundled.ts";
import { documentFacts } from "../../providers/kinds.ts";
import type { Fact } from "../../providers/schema/fact.ts";
import type { Sidecar } from "../../providers/schema/fields.ts";
import type { DocumentFacts } from "../../providers/schema/kind.ts";
import type { Feature } from "../../providers/vocabulary.ts";
import { oncePer, valueAt } from "../../values.ts";
import { LOSSES, turnsOn } from "../features.ts";
import type { Hit, Target } from "../rule.ts";

/** A way to turn a feature on: a frontmatter key, or with `file` a key in a sidecar. */
interface Switch extends Fact {
  feature: Feature;
  key: string;
  when?: unknown[] | undefined;
  file?: string;
}

const switchesOf = oncePer((facts: DocumentFacts & { sidecars?: Sidecar[] }): Switch[] =>
  [...Object.entries(facts.fields).map(([key, field]) => ({ ...field, key })), ...(facts.sidecars ?? [])].flatMap(
    (one) => (one.feature && LOSSES[one.feature].severity ? [{ ...one, feature: one.feature }] : []),
  ),
);

/** A skill may speak to every provider at once; any other file speaks its dialect. */
function switchesFor({ kind, dialects }: Artifact): Switch[] {
  return (kind === "skill" ? PROVIDERS : dialects)
    .flatMap((provider) => documentFacts(provider, kind) ?? [])
    .flatMap(switchesOf);
}

function isOn(one: Switch, artifact: Artifact, fields: unknown): boolean {
  return turnsOn(one, valueAt(one.file ? artifact.sidecars.get(one.file)?.value : fields, one.key));
}

/** What the author turned on, in any provider's terms; of several ways to say one thing, a frontmatter key first. */
const wantedBy = oncePer((artifact: Artifact): Switch[] => {
  const on = switchesFor(artifact).filter((one) => isOn(one, artifact, artifact.frontmatter.values));
  return [...new Map(on.sort((a, b) => Number(!a.file) - Number(!b.file)).map((one) => [one.feature, one])).values()];
});

export function* ignoredFields(artifact: Artifact, { facts, outcome }: Target): Iterable<Hit> {
  // Where the file is not read, the question is what happens once that is mended.
  const fields = outcome.loads === false || outcome.frontmatterLost ? artifact.frontmatter.values : outcome.fields;
  for (const wanted of wantedBy(artifact)) {
    const own = switchesOf(facts).filter(({ feature }) => feature === wanted.feature);
    if (own.some((one) => isOn(one, artifact, fields)) || facts.otherFields?.use === "outside-standard") continue;
    const { severity = "note", effect, remedy } = LOSSES[wanted.feature];
    const subject = wanted.file ? `${code(wanted.key)} in ${code(wanted.file)}` : code(wanted.key);
    const common = { rule: "field-ignored", at: positionOf(wanted, artifact), suggestion: remedy } as const;
    const [instead] = own;
    const knownBy = facts.fields[wanted.key] ?? facts.otherFields ?? (wanted.file ? instead : undefined);
    if (!knownBy) {
      const message = `Whether ${subject} has any effect is not known. If not, ${effect}.`;
      yield { ...common, severity: "note", message, hint: instead && howTo(instead) };
    } else if (instead) {
      const message = `${subject} has no effect as written: ${effect}.`;
      yield { ...common, severity, message, suggestion: `${howTo(instead)}.`, evidence: knownBy.evidence };
    } else {
      yield { ...common, severity, message: `${subject} is ignored: ${effect}.`, evidence: knownBy.evidence };
    }
  }
}

function howTo({ key, when, file }: Switch): string {
  const setting = code(when ? `${key}: ${JSON.stringify(when[0])}` : key);
  return `Set ${setting} in ${file ? code(file) : "the frontmatter"}`;
}

function positionOf({ key, file }: Switch, artifact: Artifact): Position {
  const sidecar = file ? artifact.sidecars.get(file)?.source : undefined;
  if (!sidecar) return artifact.source.positionAt(entryFor(artifact.frontmatter, key)?.start ?? 0);
  return sidecar.positionAt(Math.max(sidecar.text.search(escapeRegExp(key.split(".").at(-1) ?? key)), 0));
}
