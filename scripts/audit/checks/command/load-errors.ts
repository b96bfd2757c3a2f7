import { markerFields } from "../../../artifacts/kinds/command.ts";
import { hasBadFileName } from "../../../providers/loaders/commands/load-command.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import { loadErrors } from "../file/load-errors.ts";
import { withNeededFields } from "../file/needed-fields.ts";

const say = defineMessages("command-name", {
  refused: (stem: string) => `${code(stem)} cannot be a command's name, so the file does not load.`,
  expected: (expected: string) => `a name has ${expected}`,
  rename: "Name the file with lower-case letters, digits and hyphens.",
});

/** As for any file, and a file's name that cannot be a command's. */
export const check = defineCheck<CommandFacts>({
  kinds: ["command"],
  *run(artifact, target) {
    const { stem, source } = artifact;
    const { facts, outcome } = target;
    yield* withNeededFields(loadErrors(artifact, target), markerFields(facts));
    if (!facts.fileName || !hasBadFileName(stem, outcome, facts)) return;
    yield {
      rule: "file-name",
      severity: "error",
      at: source.positionAt(0),
      message: say.refused(stem),
      detail: say.expected(facts.fileName.expected),
      suggestion: say.rename,
      evidence: facts.fileName.evidence,
    };
  },
});
