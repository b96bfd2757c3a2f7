import { markerFields } from "../../artifacts/kinds/command.ts";
import { commandFactsFor } from "../../artifacts/kinds/reader.ts";
import { loadCommand } from "../../providers/loaders/commands/load-command.ts";
import type { CommandFacts } from "../../providers/schema/command.ts";
import type { KindAudit } from "../check.ts";
import { accidentalExpansion } from "../checks/body/accidental-expansion.ts";
import { mcpToolNames } from "../checks/body/mcp-tool-names.ts";
import { placeholders } from "../checks/body/placeholders.ts";
import { toolNames } from "../checks/body/tool-names.ts";
import { variables } from "../checks/body/variables.ts";
import { editorOnly } from "../checks/command/editor-only.ts";
import { fileName } from "../checks/command/file-name.ts";
import { foreignValues } from "../checks/command/foreign-values.ts";
import { length } from "../checks/command/length.ts";
import { lostArguments } from "../checks/command/lost-arguments.ts";
import { selection } from "../checks/command/selection.ts";
import { substitution } from "../checks/command/substitution.ts";
import { unclosed } from "../checks/command/unclosed.ts";
import { garbled } from "../checks/file/garbled.ts";
import { loading } from "../checks/file/load-errors.ts";
import { withNeededFields } from "../checks/file/needed-fields.ts";
import { renaming } from "../checks/file/renaming.ts";
import { ignoredFields } from "../checks/frontmatter/ignored-fields.ts";

export const command: KindAudit<CommandFacts> = {
  factsFor: ({ file }, facts) => commandFactsFor(file.fileName, facts),
  load: ({ file, stem, format }, facts) => loadCommand(file.bytes, stem, format, facts),
  rules: [
    (artifact, target) => withNeededFields(loading(artifact, target), markerFields(target.facts)),
    fileName,
    renaming,
    editorOnly,
    garbled,
    length,
    ignoredFields,
    foreignValues,
    placeholders,
    lostArguments,
    variables,
    selection,
    accidentalExpansion,
    unclosed,
    substitution,
    toolNames,
    mcpToolNames,
  ],
};
