import type { Artifact } from "../../../artifacts/artifact.ts";
import { placeholdersIn } from "../../../artifacts/body/placeholders.ts";
import { entryFor } from "../../../artifacts/frontmatter/frontmatter.ts";
import type { Position } from "../../../artifacts/source.ts";
import { featureOn, switchedOn } from "../../../artifacts/switched-on.ts";
import { KIND_NOUNS } from "../../../providers/kinds.ts";
import { switchFor } from "../../../providers/switches.ts";
import { takenAs } from "../../../providers/taken-names.ts";
import type { Kind } from "../../../providers/vocabulary.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck, type Hit, type Target } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "nobody-starts": {
    layer: "format",
    cause: "One switch keeps the model from starting the file and another keeps the user from it.",
    remedy: "Remove one of the two.",
    examples: () => [example.skill("disable-model-invocation: true\nuser-invocable: false\n")],
    good: () => example.skill("disable-model-invocation: true\n"),
  },
  "field-idle": {
    layer: "format",
    cause: "A field or a placeholder has no effect, since another field is missing or is set against it.",
    remedy: "Set the other field to match, or remove this one.",
    examples: () => [example.skill("agent: Explore\n"), example.skill("user-invocable: false\n", "Sort $ARGUMENTS.")],
    good: () => example.skill("context: fork\nagent: Explore\n"),
  },
});

const say = defineMessages("cancelling", {
  nobody: (kind: Kind, manual: string, model: string) =>
    `Nobody can start this ${KIND_NOUNS[kind]}: ${code(manual)} stops the model, and ${code(model)} stops the user.`,
  removeOne: (manual: string, model: string) =>
    `Remove ${code(manual)} to let the model start it, or ${code(model)} to let the user.`,
  alone: (key: string, setting: string) => `${code(key)} has no effect without ${code(setting)}.`,
  addOrRemove: (key: string, setting: string) => `Add ${code(setting)}, or remove ${code(key)}.`,
  noArguments: (text: string, key: string) =>
    `With ${code(key)} no user types arguments, so ${code(text)} holds only what the model chooses to pass.`,
  describeArguments: "Say in the description what the model is to pass, or let users start it.",
});

export function isModelOnly(artifact: Artifact): boolean {
  return switchedOn(artifact).some(({ feature }) => feature === "model-only");
}

export const check = defineCheck({
  kinds: ["skill", "command"],
  appliesTo: (artifact) => artifact.frontmatter.values.agent !== undefined || isModelOnly(artifact),
  run: (artifact, target) =>
    target.outcome.loads === false ? [] : [...starters(artifact, target), ...idleFields(artifact, target)],
});

function at({ source, frontmatter }: Artifact, key: string): Position {
  return source.positionAt(entryFor(frontmatter, key)?.start ?? 0);
}

function* starters(artifact: Artifact, target: Target): Iterable<Hit> {
  const modelOnly = featureOn("model-only", artifact, target);
  if (!modelOnly) return;
  const { key, evidence } = modelOnly;
  const manualOnly = featureOn("manual-only", artifact, target);
  if (manualOnly) {
    yield {
      rule: "nobody-starts",
      severity: "warning",
      at: at(artifact, key),
      message: say.nobody(artifact.kind, manualOnly.key, key),
      suggestion: say.removeOne(manualOnly.key, key),
      evidence,
    };
    return;
  }
  const filled = placeholdersIn(artifact).find(
    ({ syntax, page }) =>
      page === artifact.body && syntax.endsWith("arguments") && target.facts.body.syntax[syntax]?.expanded === "always",
  );
  if (!filled) return;
  yield {
    rule: "field-idle",
    severity: "note",
    at: artifact.source.positionAt(filled.offset),
    message: say.noArguments(filled.text, key),
    suggestion: say.describeArguments,
    evidence,
  };
}

function* idleFields(artifact: Artifact, target: Target): Iterable<Hit> {
  for (const [key, { onlyWith, evidence }] of Object.entries(target.facts.fields)) {
    const value = target.outcome.fields[key];
    const needed = onlyWith && switchFor(target.facts, onlyWith);
    if (!needed || typeof value !== "string" || featureOn(needed.feature, artifact, target)) continue;
    const setting = `${needed.key}: ${needed.when?.[0] ?? true}`;
    // Other tools use the same key for other ends, so it is a loss only where it names a real subagent.
    const isReal = takenAs(target.provider, "subagent", value) || artifact.neighbours?.names.has(value);
    yield {
      rule: "field-idle",
      severity: isReal ? "warning" : "note",
      at: at(artifact, key),
      message: say.alone(key, setting),
      suggestion: say.addOrRemove(key, setting),
      evidence,
    };
  }
}
