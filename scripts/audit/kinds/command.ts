import { loadCommand } from "../../loaders/commands/load-command.ts";
import { markerFields } from "../../meaning/command.ts";
import { commandFactsFor } from "../../meaning/reader.ts";
import type { CommandFacts } from "../../providers/schema/command.ts";
import type { KindAudit } from "../rule.ts";
import { accidentalExpansion } from "../rules/accidental-expansion.ts";
import { editorOnly } from "../rules/command/editor-only.ts";
import { fileName } from "../rules/command/file-name.ts";
import { foreignValues } from "../rules/command/foreign-values.ts";
import { length } from "../rules/command/length.ts";
import { lostArguments } from "../rules/command/lost-arguments.ts";
import { selection } from "../rules/command/selection.ts";
import { substitution } from "../rules/command/substitution.ts";
import { unclosed } from "../rules/command/unclosed.ts";
import { garbled } from "../rules/garbled.ts";
import { ignoredFields } from "../rules/ignored-fields.ts";
import { loading } from "../rules/loading.ts";
import { mcpToolNames } from "../rules/mcp-tool-names.ts";
import { withNeededFields } from "../rules/needed-fields.ts";
import { placeholders } from "../rules/placeholders.ts";
import { renaming } from "../rules/renaming.ts";
import { toolNames } from "../rules/tool-names.ts";
import { variables } from "../rules/variables.ts";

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
