import type { Artifact } from "../../artifacts/artifact.ts";
import { placeholdersIn } from "../../artifacts/body/placeholders.ts";
import { mcpMentionsIn } from "../../artifacts/body/tool-mentions.ts";
import { toolsReliedOn } from "../../artifacts/body/tools-relied-on.ts";
import { variablesIn } from "../../artifacts/body/variables.ts";
import { entryFor } from "../../artifacts/frontmatter/frontmatter.ts";
import { dialectFacts } from "../../artifacts/kinds/reader.ts";
import type { Position } from "../../artifacts/source.ts";
import { switchedOn } from "../../artifacts/switched-on.ts";
import { toolsByName } from "../../providers/tools.ts";
import { compareText, groupBy } from "../../util/values.ts";
import type { Finding } from "../result.ts";

/** Something that a file asks of its host, and where. */
export interface Need {
  name: string;
  /** As `placeAt` spells them. A field's has column 0, for its whole line; line 0 stands for a whole file. */
  places: Set<string>;
  /** Whether a field asks for it, which a host may pass over without any finding. */
  isField: boolean;
}

export function needsOf(artifact: Artifact): Need[] {
  const { kind, source, frontmatter, sidecars } = artifact;
  const lineOf = (key: string): Position => ({
    ...source.positionAt(entryFor(frontmatter, key)?.start ?? 0),
    column: 0,
  });
  const switches = switchedOn(artifact).map(({ feature, key, file }) => ({
    name: feature as string,
    at: file ? { file: sidecars.get(file)?.source.path ?? file, line: 0, column: 0 } : lineOf(key),
  }));
  // In a dialect, every field that its provider honours is there for a reason.
  const fields = Object.entries(dialectFacts(artifact)[0]?.fields ?? {})
    .filter(
      ([key, { use, feature }]) =>
        use === "honoured" &&
        !feature &&
        Object.hasOwn(frontmatter.values, key) &&
        key !== "name" &&
        key !== "description",
    )
    .map(([key]) => ({ name: key, at: lineOf(key) }));
  const uses = [
    ...(kind === "skill" ? [] : [{ name: kind as string, at: source.positionAt(0) }]),
    ...switches,
    ...fields,
    ...placeholdersIn(artifact).map(({ syntax, page, offset }) => ({
      name: syntax,
      at: page.source.positionAt(offset),
    })),
    ...variablesIn(artifact).map(({ variable, page, index }) => ({
      name: variable.meaning,
      at: page.source.positionAt(index),
    })),
    ...toolsReliedOn(artifact).map(({ name, page, offset }) => ({
      name: artifact.registry.table(toolsByName).get(name)?.[0].capability ?? name,
      at: page.source.positionAt(offset),
    })),
    ...mcpMentionsIn(artifact).map(({ page, offset }) => ({ name: "mcp", at: page.source.positionAt(offset) })),
  ];
  return [...groupBy(uses, ({ name }) => name)]
    .map(([name, some]) => ({
      name,
      places: new Set(some.map(({ at }) => placeAt(at.file, at.line, at.column))),
      isField: some[0].at.column === 0,
    }))
    .sort((a, b) => compareText(a.name, b.name));
}

const placeAt = (file: string, line = 0, column = 0): string => `${line}:${column}:${file}`;

export function isAbout({ file, line, column, rule }: Finding, { places }: Need): boolean {
  return (
    rule !== "field-nonstandard" &&
    (places.has(placeAt(file, line, column)) || places.has(placeAt(file, line)) || places.has(placeAt(file)))
  );
}
