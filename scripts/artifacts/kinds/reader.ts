import { documentFacts } from "../../providers/kinds.ts";
import type { SyntaxFact } from "../../providers/schema/body.ts";
import type { CommandFacts } from "../../providers/schema/command.ts";
import type { DocumentFacts } from "../../providers/schema/kind.ts";
import type { Syntax } from "../../providers/vocabulary.ts";
import { memoize } from "../../util/memoize.ts";
import type { Artifact } from "../artifact.ts";
import { perArtifact } from "../artifact.ts";

const editorFacts = memoize(({ support, locations, format, editor }: CommandFacts): CommandFacts | undefined => {
  if (!editor) return undefined;
  const { name: _, ending, evidence, source, note: __, ...reader } = editor;
  return {
    ...reader,
    support: { value: support.value, evidence, source },
    locations: locations.filter(({ files }) => files?.[0]?.endsWith(ending)),
    format,
    runtimeChecks: [],
    editor,
  };
});

/** The facts of whichever of a provider's programs reads a command of this name. */
export function commandFactsFor(fileName: string, facts: CommandFacts): CommandFacts {
  return (facts.editor && fileName.endsWith(facts.editor.ending) && editorFacts(facts)) || facts;
}

/** The facts of the providers that a file was written for. */
export const dialectFacts = perArtifact(({ kind, dialects, file }: Artifact): DocumentFacts[] =>
  dialects.flatMap((provider) => {
    const { command } = provider.kinds;
    return (
      (kind === "command" && command ? commandFactsFor(file.fileName, command) : documentFacts(provider, kind)) ?? []
    );
  }),
);

/** How a command's own tool expands a syntax; undefined if it does not, or the file is no command. */
export function ownSyntax(artifact: Artifact, syntax: Syntax): SyntaxFact | undefined {
  if (artifact.kind !== "command") return undefined;
  return dialectFacts(artifact)
    .map(({ body }) => body.syntax[syntax])
    .find((fact) => fact && fact.expanded !== "never");
}
