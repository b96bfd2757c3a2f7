import type { Artifact } from "../../../artifacts/artifact.ts";
import { readData } from "../../../artifacts/data-file.ts";
import { type Entry, entryFor, meantEntry, textOf } from "../../../artifacts/frontmatter/frontmatter.ts";
import { documentFacts } from "../../../providers/kinds.ts";
import { checkFields } from "../../../providers/loaders/check-fields.ts";
import { scalarText } from "../../../providers/loaders/values.ts";
import type { FieldCheck } from "../../../providers/schema/fields.ts";
import { ACCESS_ROLES } from "../../../providers/subagent-vocabulary.ts";
import type { ValueType } from "../../../providers/vocabulary.ts";
import { yamlString } from "../../../util/formats/markdown.ts";
import type { TextEdit } from "../../../util/formats/text-edits.ts";
import { oneLine } from "../../../util/prose.ts";
import { isMap } from "../../../util/values.ts";
import { cutAtSentence } from "../../new-skill.ts";
import { edited, type Fixer, findingsOf, withEntryValue, withLines } from "../fixer.ts";
import { quoted, withoutEntry } from "./yaml.ts";

/** The checks for which a host refuses the file. A skill answers to every provider, any other file to its own. */
export function refusals(artifact: Artifact): { entry: Entry | undefined; key: string; check: FieldCheck }[] {
  const { kind, dialects, frontmatter, stem, format } = artifact;
  if (frontmatter.faults.length > 0 || format !== "markdown") return [];
  const readers = (kind === "skill" ? artifact.registry.providers : dialects).flatMap(
    (provider) => documentFacts(provider, kind) ?? [],
  );
  return readers
    .flatMap((facts) => checkFields(frontmatter.values, facts, stem))
    .flatMap(({ cause, effect, evidence }) =>
      cause.type === "check" && effect === "refused" && evidence !== "reported"
        ? [{ entry: entryFor(frontmatter, cause.key), key: cause.key, check: cause.check }]
        : [],
    );
}

export const keyCase: Fixer = {
  does: "write a key in lower case",
  fix(artifact, result) {
    if (findingsOf(result, "field-missing").length === 0) return undefined;
    const entries = ["name", "description"]
      .flatMap((key) => meantEntry(artifact.frontmatter, key) ?? [])
      .filter(({ key }) => key !== key.toLowerCase());
    return edited(
      artifact,
      entries.map(({ key, start }) => ({ start, end: start + key.length, text: key.toLowerCase() })),
    );
  },
};

export const missingName: Fixer = {
  does: "add the missing name",
  fix(artifact) {
    const entry = meantEntry(artifact.frontmatter, "name");
    const isWanted = refusals(artifact).some(({ key }) => key === "name");
    if (!isWanted || textOf(entry) !== null || artifact.defect || artifact.source.text.trim() === "") return undefined;
    const name = yamlString(artifact.stem);
    return edited(artifact, [
      entry ? withEntryValue(entry, name, artifact) : withLines(artifact, `name: ${name}\n`, "start"),
    ]);
  },
};

export const fieldTypes: Fixer = {
  does: "give a field the type that hosts take",
  fix: (artifact) =>
    edited(
      artifact,
      refusals(artifact).flatMap(({ entry, key, check }) =>
        entry?.key === key && check.must === "have-type" ? retyped(artifact, entry, check.types) : [],
      ),
    ),
};

const FLAGS: Record<string, boolean> = {
  true: true,
  yes: true,
  on: true,
  1: true,
  false: false,
  no: false,
  off: false,
  0: false,
};

function retyped(artifact: Artifact, entry: Entry, types: readonly ValueType[]): TextEdit[] {
  const { key, value, raw } = entry;
  const set = (text: string): TextEdit[] => [withEntryValue(entry, text, artifact)];
  const listOf = (items: string[]): string => `[${items.map(quoted).join(", ")}]`;
  const text = scalarText(value);
  if (value === null && /^#\S+$/.test(raw)) return types.includes("string") ? set(quoted(raw)) : [];
  if (value === null) return mayBeLeftOut(artifact, entry) ? [withoutEntry(artifact, entry)] : [];
  if (types.includes("boolean") && !types.includes("string"))
    return Object.hasOwn(FLAGS, text?.toLowerCase() ?? "") ? set(String(FLAGS[text?.toLowerCase() ?? ""])) : [];
  if (types.includes("list") && Array.isArray(value)) {
    const items = value.filter((item) => item !== null).map(scalarText);
    return items.every((item) => item !== undefined) ? set(listOf(items)) : [];
  }
  if (types.includes("list") && isMap(value) && Object.values(value).every((on) => on === true))
    return set(listOf(Object.keys(value)));
  if (types.includes("string")) {
    if (!/^[\r\n#]/.test(raw)) return set(quoted(oneLine(raw.replace(/[ \t]+# .*$/, ""))));
    return Array.isArray(value) && value.every((item) => typeof item === "string") ? set(quoted(value.join(" "))) : [];
  }
  // A comma inside braces belongs to a glob.
  if (types.includes("list") && text !== undefined)
    return set(
      listOf(
        text
          .split(/,(?![^{]*\})/)
          .map(oneLine)
          .filter(Boolean),
      ),
    );
  if (!types.includes("map")) return [];
  const inner = text === undefined ? undefined : readData(text, "json").value;
  if (isMap(inner) && text) return set(oneLine(text));
  // Only `metadata` takes any key.
  return key === "metadata" ? set(`{ value: ${JSON.stringify(value)} }`) : [];
}

/** A subagent's empty list of tools may mean none, and without the key it would have them all. */
function mayBeLeftOut({ kind, dialects: [dialect] }: Artifact, { key, raw }: Entry): boolean {
  const role = kind === "subagent" ? dialect?.kinds.subagent?.fields[key]?.role : undefined;
  return key !== "name" && key !== "description" && !raw.startsWith("#") && !ACCESS_ROLES.some((one) => one === role);
}

export const longDescription: Fixer = {
  does: "shorten the description, and move its whole text into the body",
  isUnsafe: true,
  fix(artifact) {
    const limits = refusals(artifact).flatMap(({ key, check }) =>
      key === "description" && check.must === "not-exceed" ? check.max : [],
    );
    const { frontmatter, description, source } = artifact;
    const entry = meantEntry(frontmatter, "description");
    if (limits.length === 0 || !entry || !description) return undefined;
    const short = cutAtSentence(oneLine(description), Math.min(...limits));
    const end = source.text.length;
    const moved = {
      start: end,
      end,
      text: `${/\n$/.test(source.text) ? "" : "\n"}\n## When to use\n\n${description}\n`,
    };
    return edited(artifact, [
      withEntryValue(entry, quoted(short), artifact),
      ...(short === oneLine(description) ? [] : [moved]),
    ]);
  },
};
