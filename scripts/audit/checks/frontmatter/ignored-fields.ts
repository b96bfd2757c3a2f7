import type { Artifact } from "../../../artifacts/artifact.ts";
import { entryFor } from "../../../artifacts/frontmatter/frontmatter.ts";
import type { Position } from "../../../artifacts/source.ts";
import { settingOf, switchedOn } from "../../../artifacts/switched-on.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import type { DocumentFacts } from "../../../providers/schema/kind.ts";
import { type Switch, switchesOf, turnsOn } from "../../../providers/switches.ts";
import { memoize } from "../../../util/memoize.ts";
import { code, escapeRegExp } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";
import { LOSSES, lossOf } from "../../feature-losses.ts";

/** What is worth a line if lost; of several ways to say one thing, a frontmatter key first. */
const wantedBy = memoize((artifact: Artifact): Switch[] => {
  const on = switchedOn(artifact).filter(({ feature }) => LOSSES[feature].severity);
  return [...new Map(on.sort((a, b) => Number(!a.file) - Number(!b.file)).map((one) => [one.feature, one])).values()];
});

type Facts = DocumentFacts & Pick<CommandFacts, "modelMayRun">;

/** Where only users start commands, what speaks to the model's choice has nothing to do. */
function isMoot({ feature }: Switch, { kind }: Artifact, { modelMayRun }: Facts): boolean {
  return kind === "command" && !modelMayRun?.value && (feature === "manual-only" || feature === "trigger-text");
}

export function* ignoredFields(artifact: Artifact, { facts, outcome }: Target<Facts>): Iterable<Hit> {
  // Where the file is not read, the question is what happens once that is mended.
  const fields = outcome.loads === false || outcome.frontmatterLost ? artifact.frontmatter.values : outcome.fields;
  for (const wanted of wantedBy(artifact)) {
    if (isMoot(wanted, artifact, facts)) continue;
    const own = switchesOf(facts).filter(({ feature }) => feature === wanted.feature);
    if (
      own.some((one) => turnsOn(one, settingOf(one, artifact, fields))) ||
      facts.otherFields?.use === "outside-standard"
    )
      continue;
    const { severity = "note", effect, remedy } = lossOf(wanted.feature, artifact.kind);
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
