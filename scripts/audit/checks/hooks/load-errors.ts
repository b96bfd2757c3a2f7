import type { Artifact } from "../../../artifacts/artifact.ts";
import { perArtifact } from "../../../artifacts/artifact.ts";
import { eventNames, SHAPES_IN_WORDS, writtenHooks } from "../../../artifacts/kinds/hook-layout.ts";
import {
  counterpartsOf,
  eventsOf,
  type Hook,
  isSameType,
  meantHook,
  readHook,
  strayKeys,
} from "../../../artifacts/kinds/hooks.ts";
import { keyFor } from "../../../artifacts/kinds/settings.ts";
import type { HookShape, HooksFacts } from "../../../providers/schema/hooks.ts";
import { memoize } from "../../../util/memoize.ts";
import { defineMessages, quoted } from "../../../util/message.ts";
import { code, codeList } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import type { LoadError, SettingsOutcome } from "../settings/load-errors.ts";
import { settingsOutcome, wrapperErrors } from "../settings/load-errors.ts";
import { keyAt } from "../settings/positions.ts";

export const rules = defineRules({
  "hook-event": {
    layer: "format",
    cause: "The provider has no event of this name, so the hook never runs.",
    remedy: "Use its own name for the event, if it has one.",
    mayBeBeyondRepair: true,
    examples: () => [example.hook("PreToolUse"), example.hook("TeammateIdle")],
    bad: () => example.hook("PreToolUse", { command: "npm test" }),
    good: () => example.hook("BeforeTool", { command: "npm test" }, undefined, ".gemini/settings.json"),
  },
  "hook-shape": {
    layer: "format",
    cause: "A hook is laid out in a way that the provider does not read.",
    remedy: "Use the provider's layout.",
    examples: () => [example.hook("PreToolUse"), example.hook("SessionStart")],
    bad: () => example.hook("PreToolUse", { command: "npm test" }),
    good: () => "The hook is written in the provider's own layout, as `convert --to` does.",
  },
  "hook-type": {
    layer: "format",
    cause: "The provider does not run handlers of this type.",
    remedy: "Do the same from a command.",
    mayBeBeyondRepair: true,
    examples: () => [example.hook("Stop", { type: "agent", prompt: "Check." })],
    bad: () => example.hook("Stop", { type: "agent", command: undefined, prompt: "Run the tests." }),
    good: () => example.hook("Stop", { command: "npm test" }),
  },
});

const say = defineMessages("hook", {
  strayKey: (key: string) => `A file of hooks that also has the key ${code(key)} is not read.`,
  ownFile: "Keep the hooks in a file of their own.",
  onlyKeys: (keys: string[]) => `with no other keys than ${codeList(keys)}`,
  otherMeaning: (type: string) => `A handler of type ${code(type)} does something else here.`,
  typeNotRun: (type: string) => `A handler of type ${code(type)} is not run.`,
  useCommand: "Do the same from a command.",
  doubtfulEvent: (event: string) => `${code(event)} is not known to be an event of the provider.`,
  noEvent: (event: string) => `The provider has no event called ${code(event)}, so these hooks never run.`,
  ownEvent: "Use the provider's own event, if it has one.",
  none: "it has none",
  otherShape: "The hook is laid out in a way that the provider does not read, so it never runs.",
  ownShape: "Use the provider's layout.",
  shape: (shape: HookShape) => SHAPES_IN_WORDS[shape],
  noType: "A handler without a `type` is not run.",
  addType: 'Add `"type": "command"`.',
  noCommand: "The provider finds no command in this handler.",
  ownKey: "Put the command under the provider's key.",
});

export const check = defineCheck<HooksFacts>({
  kinds: ["hooks"],
  run: (artifact, { facts }) => loadHooks(artifact, facts).hits,
});

const pairsBy = perArtifact((artifact: Artifact) =>
  memoize((facts: HooksFacts) =>
    writtenHooks(artifact, facts)
      .hooks.filter(({ isEnabled }) => isEnabled)
      .map((written) => ({ meant: meantHook(written, artifact), read: readHook(written, facts) })),
  ),
);

/** Each hook that is switched on, as its author meant it and as the provider reads it. */
export function hookPairs(artifact: Artifact, facts: HooksFacts): { meant: Hook; read: Hook }[] {
  return pairsBy(artifact)(facts);
}

export function loadHooks(artifact: Artifact, facts: HooksFacts): SettingsOutcome {
  const { wrapper } = writtenHooks(artifact, facts);
  const [stray] = wrapper?.isRead ? strayKeys(artifact, facts) : [];
  const ofFile = wrapperErrors(artifact, facts, wrapper, "hooks");
  if (stray !== undefined && facts.allowedKeys) {
    ofFile.push({
      rule: "field-forbidden",
      at: keyAt(artifact, [stray]),
      message: say.strayKey(stray),
      suggestion: say.ownFile,
      hint: say.onlyKeys(facts.allowedKeys.keys),
      failureScope: "file",
      evidence: facts.allowedKeys.evidence,
    });
  }
  const entries = hookPairs(artifact, facts).map(({ meant, read }) => errorOf(artifact, facts, meant, read));
  return settingsOutcome(artifact, facts, ofFile, entries);
}

function errorOf(artifact: Artifact, facts: HooksFacts, meant: Hook, read: Hook): LoadError | undefined {
  const source = artifact.dialects[0]?.kinds.hooks;
  if (!read.fault) {
    if (!source || isSameType(read.type, source, facts)) return undefined;
    const at = keyAt(artifact, [...read.path, "type"]);
    const { evidence } = facts.handlers ?? facts.support;
    return {
      rule: "hook-type",
      at,
      message: say.otherMeaning(read.type),
      suggestion: say.useCommand,
      failureScope: undefined,
      evidence,
    };
  }
  const { cause, path, failureScope, evidence } = read.fault;
  const error = { at: keyAt(artifact, path), failureScope, evidence };
  switch (cause) {
    case "event": {
      const [own] = meant.known ? counterpartsOf(meant.known, facts) : [];
      // Providers add events often, and some take both spellings of one without saying so.
      const isSpelledAlike = facts.families
        .flatMap(eventsOf)
        .some(({ name }) => name.toLowerCase() === read.event.toLowerCase());
      const isInDoubt = !artifact.registry.table(eventNames).has(read.event) || (source === facts && isSpelledAlike);

      return {
        ...error,
        rule: "hook-event",
        message: isInDoubt ? say.doubtfulEvent(read.event) : say.noEvent(read.event),
        suggestion: say.ownEvent,
        hint: own ? quoted(own.name) : meant.known && say.none,
        failureScope: isInDoubt ? undefined : failureScope,
      };
    }
    case "shape": {
      const [shape = "grouped"] = facts.families[0]?.shapes.accepts ?? [];
      return {
        ...error,
        rule: "hook-shape",
        message: say.otherShape,
        suggestion: say.ownShape,
        hint: say.shape(shape),
      };
    }
    case "type":
      return path.at(-1) === "type"
        ? { ...error, rule: "hook-type", message: say.typeNotRun(read.type), suggestion: say.useCommand }
        : { ...error, rule: "hook-shape", message: say.noType, suggestion: say.addType };
    case "no-command":
      return {
        ...error,
        rule: "hook-shape",
        message: say.noCommand,
        suggestion: say.ownKey,
        hint: quoted(keyFor(facts, "command") ?? "command"),
      };
  }
}
