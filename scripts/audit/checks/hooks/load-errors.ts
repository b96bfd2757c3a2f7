import type { Artifact } from "../../../artifacts/artifact.ts";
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
import type { HooksFacts } from "../../../providers/schema/hooks.ts";
import { memoize } from "../../../util/memoize.ts";
import { code, codeList } from "../../../util/prose.ts";
import { keyAt, type Stop, type Stops, wrapperStops } from "../settings/load-errors.ts";

const pairsBy = memoize((artifact: Artifact) =>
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

export function hookStops(artifact: Artifact, facts: HooksFacts): Stops {
  const { wrapper } = writtenHooks(artifact, facts);
  const [stray] = wrapper?.isRead ? strayKeys(artifact, facts) : [];
  const file = wrapperStops(artifact, facts, wrapper, "hooks");
  if (stray !== undefined && facts.allowedKeys) {
    file.push({
      rule: "field-forbidden",
      at: keyAt(artifact, [stray]),
      message: `A file of hooks that also has the key ${code(stray)} is not read.`,
      suggestion: "Keep the hooks in a file of their own.",
      hint: `with no other keys than ${codeList(facts.allowedKeys.keys)}`,
      failureScope: "file",
      evidence: facts.allowedKeys.evidence,
    });
  }
  return { file, entries: hookPairs(artifact, facts).map(({ meant, read }) => stopOf(artifact, facts, meant, read)) };
}

function stopOf(artifact: Artifact, facts: HooksFacts, meant: Hook, read: Hook): Stop | undefined {
  const source = artifact.dialects[0]?.kinds.hooks;
  if (!read.fault) {
    if (!source || isSameType(read.type, source, facts)) return undefined;
    const message = `A handler of type ${code(read.type)} does something else here.`;
    const at = keyAt(artifact, [...read.path, "type"]);
    const { evidence } = facts.handlers ?? facts.support;
    return {
      rule: "hook-type",
      at,
      message,
      suggestion: "Do the same from a command.",
      failureScope: undefined,
      evidence,
    };
  }
  const { cause, path, failureScope, evidence } = read.fault;
  const common = { at: keyAt(artifact, path), failureScope, evidence };
  switch (cause) {
    case "event": {
      const [own] = meant.known ? counterpartsOf(meant.known, facts) : [];
      // Providers add events often, and some take both spellings of one without saying so.
      const isSpelledAlike = facts.families
        .flatMap(eventsOf)
        .some(({ name }) => name.toLowerCase() === read.event.toLowerCase());
      const isInDoubt = !artifact.registry.table(eventNames).has(read.event) || (source === facts && isSpelledAlike);
      return {
        ...common,
        rule: "hook-event",
        message: isInDoubt
          ? `${code(read.event)} is not known to be an event of the provider.`
          : `The provider has no event called ${code(read.event)}, so these hooks never run.`,
        suggestion: "Use the provider's own event, if it has one.",
        hint: own ? code(own.name) : meant.known && "it has none",
        failureScope: isInDoubt ? undefined : failureScope,
      };
    }
    case "shape": {
      const [shape = "grouped"] = facts.families[0]?.shapes.accepts ?? [];
      const message = "The hook is laid out in a way that the provider does not read, so it never runs.";
      return {
        ...common,
        rule: "hook-shape",
        message,
        suggestion: "Use the provider's layout.",
        hint: SHAPES_IN_WORDS[shape],
      };
    }
    case "type":
      return path.at(-1) === "type"
        ? {
            ...common,
            rule: "hook-type",
            message: `A handler of type ${code(read.type)} is not run.`,
            suggestion: "Do the same from a command.",
          }
        : {
            ...common,
            rule: "hook-shape",
            message: "A handler without a `type` is not run.",
            suggestion: 'Add `"type": "command"`.',
          };
    case "no-command":
      return {
        ...common,
        rule: "hook-shape",
        message: "The provider finds no command in this handler.",
        suggestion: "Put the command under the provider's key.",
        hint: code(keyFor(facts, "command") ?? "command"),
      };
  }
}
