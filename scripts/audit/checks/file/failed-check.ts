import type { Artifact } from "../../../artifacts/artifact.ts";
import { accidentalComment, type Entry, entryFor, meantEntry } from "../../../artifacts/frontmatter/frontmatter.ts";
import { lengthIn } from "../../../providers/loaders/text.ts";
import { joinedText, typeOf } from "../../../providers/loaders/values.ts";
import type { FieldCheck } from "../../../providers/schema/fields.ts";
import type { LengthUnit, ValueType } from "../../../providers/vocabulary.ts";
import { code, counted, listOf } from "../../../util/prose.ts";
import { isMap } from "../../../util/values.ts";
import { type Explanation, quotedLine } from "./explanation.ts";

const TYPE_NAMES: Record<ValueType, string> = {
  string: "text",
  number: "a number",
  boolean: "true or false",
  null: "empty",
  list: "a list",
  map: "a map",
  date: "a date",
};

export function explainFailedCheck(artifact: Artifact, key: string, check: FieldCheck, value: unknown): Explanation {
  const entry = entryFor(artifact.frontmatter, key);
  const offset = entry?.valueStart ?? 0;
  const field = entry || key !== "name" ? code(key) : "The name, taken from the folder,";
  switch (check.must) {
    case "exist":
    case "have-text":
      return explainMissing(artifact, key);
    case "have-type":
      return value === null && (key === "name" || key === "description")
        ? explainMissing(artifact, key)
        : { rule: "field-type", offset, ...explainType(key, entry, check, value, artifact.format) };
    case "not-exceed":
      return {
        rule: "field-too-long",
        offset,
        cause: `${field} has ${measured(String(value), check.unit)}, over the limit of ${check.max.toLocaleString("en-US")}`,
        suggestion: `Shorten ${code(key)} to ${check.max.toLocaleString("en-US")} or fewer.`,
      };
    case "match":
      return {
        rule: "field-value",
        offset,
        cause: `${field} is ${code(joinedText(value) ?? entry?.raw ?? "")}, and may hold only ${check.expected}`,
        suggestion: key === "name" ? nameSuggestion(artifact) : `Write ${code(key)} with ${check.expected}.`,
      };
    case "equal-folder":
      return {
        rule: "name-mismatch",
        offset,
        cause: `${field} is ${code(String(value))}, and the folder is ${code(artifact.file.folderName)}`,
        suggestion: nameSuggestion(artifact),
      };
  }
}

export function measured(text: string, unit: LengthUnit): string {
  const length = lengthIn(unit, text);
  const isPlain = length === lengthIn("characters", text);
  return counted(length, isPlain ? "character" : unit === "bytes" ? "byte" : "UTF-16 unit");
}

export function explainMissing(artifact: Artifact, key: string): Explanation {
  const entry = meantEntry(artifact.frontmatter, key);
  const rule = "field-missing";
  if (entry && entry.key !== key && !key.includes(".")) {
    return {
      rule,
      offset: entry.start,
      cause: `${code(entry.key)} is not read, since keys are case-sensitive`,
      suggestion: `Write ${code(`${key}:`)}.`,
    };
  }
  if (entry && accidentalComment(entry) === 0) {
    return {
      rule,
      offset: entry.valueStart,
      cause: `${code(key)} starts with \`#\`, so YAML reads it as a comment`,
      suggestion: "Put the value in quotes.",
    };
  }
  const ownName = artifact.kind === "skill" ? artifact.file.folderName : artifact.stem;
  const example = key === "name" ? `name: ${ownName}` : `${key}:`;
  return {
    rule,
    offset: entry?.start ?? 0,
    cause: `${code(key)} is ${entry ? "empty" : "missing"}`,
    suggestion:
      key === "description"
        ? "Add a `description` that says what it does and when to use it."
        : artifact.format === "markdown"
          ? `Add ${code(example)} to the frontmatter.`
          : `Give ${code(key)} some text.`,
  };
}

function nameSuggestion({ kind, name, stem, file }: Artifact): string {
  const slug = (text: string): string =>
    text
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, "-")
      .replace(/^-|-$/g, "");
  if (kind !== "skill") {
    const better = [slug(name), slug(stem)].find((one) => one !== "" && one !== name);
    return better ? `Write ${code(`name: ${better}`)}.` : "Choose another name.";
  }
  if (slug(file.folderName) === file.folderName)
    return `Write ${code(`name: ${file.folderName}`)}, as the folder is named.`;
  const better = slug(name) || slug(file.folderName);
  return `Use ${better ? code(better) : "lower-case letters, digits and hyphens"} for both the name and the folder.`;
}

function explainType(
  key: string,
  entry: Entry | undefined,
  { types, members }: Extract<FieldCheck, { must: "have-type" }>,
  value: unknown,
  format: Artifact["format"],
): Pick<Explanation, "cause" | "suggestion"> {
  const found = typeOf(value);
  if (value === null && entry?.raw.startsWith("#")) {
    return {
      cause: `${code(key)} starts with \`#\`, so YAML reads it as a comment`,
      suggestion: "Put the value in quotes.",
    };
  }
  if (members && types.includes(found)) {
    const children = Object.entries(Array.isArray(value) || isMap(value) ? value : {});
    const [child = "", odd] = children.find(([, member]) => !members.includes(typeOf(member))) ?? [];
    const subject = Array.isArray(value) ? `An item of ${code(key)}` : code(`${key}.${child}`);
    return {
      cause: `${subject} is ${TYPE_NAMES[typeOf(odd)]}, where ${TYPE_NAMES[members[0] ?? "string"]} is wanted`,
      suggestion: `Write each value in ${code(key)} as ${members.includes("string") ? "one quoted string" : TYPE_NAMES[members[0] ?? "map"]}.`,
    };
  }
  const wanted = types.filter((type) => type !== "null");
  const names = wanted.includes("string") ? wanted.filter((type) => ["string", "list", "map"].includes(type)) : wanted;
  return {
    cause: `${format === "markdown" ? "YAML" : format.toUpperCase()} reads ${code(key)} as ${TYPE_NAMES[found]}, where ${listOf(
      names.map((type) => TYPE_NAMES[type]),
      "or",
    )} is wanted`,
    suggestion:
      format === "toml"
        ? `Write ${code(key)} as ${TYPE_NAMES[wanted[0] ?? "map"]}, or remove it.`
        : typeSuggestion(key, entry, wanted, value),
  };
}

function typeSuggestion(key: string, entry: Entry | undefined, wanted: ValueType[], value: unknown): string {
  if (value === null) return `Give ${code(key)} a value, or remove it.`;
  if (wanted.includes("boolean") && !wanted.includes("string"))
    return `Write ${code(`${key}: true`)} or \`false\`, without quotes.`;
  if (wanted.includes("string")) {
    const line = entry && entry.key === key && quotedLine(key, entry.raw);
    return line ? `Quote the value: ${code(line)}.` : `Write ${code(key)} as one string.`;
  }
  return wanted.includes("list")
    ? `Write ${code(key)} as a list: ${code(`${key}: ["…"]`)}.`
    : `Write ${code(key)} as ${TYPE_NAMES[wanted[0] ?? "map"]}, or remove it.`;
}
