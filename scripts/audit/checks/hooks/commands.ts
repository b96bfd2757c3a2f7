import type { Artifact } from "../../../artifacts/artifact.ts";
import { writtenHooks } from "../../../artifacts/kinds/hook-layout.ts";
import { isToolEvent } from "../../../artifacts/kinds/hooks.ts";
import { variableReferencesIn } from "../../../artifacts/kinds/mcp-references.ts";
import { fieldWith, foldersOf, folderVariables, isPartOfPlugin } from "../../../artifacts/kinds/settings.ts";
import type { HooksFacts } from "../../../providers/schema/hooks.ts";
import { code } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";
import { valueStartAt } from "../settings/load-errors.ts";
import { secretHits } from "../settings/secrets.ts";
import { hookPairs } from "./load-errors.ts";

/** What a command counts on: folder variables, and the layout of its input. */
export function* hookCommands(artifact: Artifact, { facts }: Target<HooksFacts>): Iterable<Hit> {
  yield* secretHits(
    artifact,
    writtenHooks(artifact, facts).hooks.map(({ path }) => path),
  );
  const folders = foldersOf(facts, isPartOfPlugin(artifact));
  for (const { meant, read } of hookPairs(artifact, facts)) {
    const command = fieldWith(meant.fields, "posix-command", "command", "program");
    if (!command || meant.action === undefined) continue;
    const at = valueStartAt(artifact, command.path);
    for (const { name, fallback } of variableReferencesIn(artifact.registry, meant.action)) {
      const folder = artifact.registry.table(folderVariables).get(name);
      // A command that gives a default has thought of this.
      if (
        !folder ||
        fallback !== undefined ||
        meant.action.includes(`:-$${name}`) ||
        meant.action.includes(`:-\${${name}`)
      )
        continue;
      if (folders.some(([own]) => own === name)) continue;
      const own = folders.find(([, one]) => one === folder)?.[0];
      const isUnset = facts.otherFoldersUnset !== undefined || (own !== undefined && folder === "project");
      yield {
        rule: "hook-variable",
        severity: isUnset ? "warning" : "note",
        at,
        message: isUnset
          ? `${code(`$${name}`)} is not set, so a path that starts with it is wrong.`
          : `Whether ${code(`$${name}`)} is set is not known.`,
        suggestion: "Use the provider's own variable, or a path that needs none.",
        hint: own ? code(`\${${own}}`) : folder === "project" ? code("$(git rev-parse --show-toplevel)") : undefined,
        evidence: (facts.otherFoldersUnset ?? facts.folders[0])?.evidence,
      };
    }

    const [written, given] = [meant.known?.family.input, read.known?.family.input];
    if (!isToolEvent(meant.known?.moment) || !written || !given || written.argumentsKey === given.argumentsKey)
      continue;
    const isRead = meant.action.includes(written.argumentsKey);
    yield {
      rule: "hook-input",
      severity: isRead ? "warning" : "note",
      at,
      message: `The tool's arguments are not under ${code(written.argumentsKey)} in the hook's input, ${isRead ? "where this command looks" : "where its script may look"}.`,
      suggestion: "Read the provider's key as well.",
      hint: code(given.argumentsKey),
      evidence: given.evidence,
    };
  }
}
