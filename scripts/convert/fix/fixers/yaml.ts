import { isDeepStrictEqual } from "node:util";
import type { Artifact } from "../../../artifacts/artifact.ts";
import { type Entry, meantEntry, type YamlFault } from "../../../artifacts/frontmatter/frontmatter.ts";
import { parseYaml } from "../../../artifacts/frontmatter/yaml.ts";
import type { ArtifactResult } from "../../../audit/result.ts";
import { quotedYaml } from "../../../util/formats/markdown.ts";
import type { TextEdit } from "../../../util/formats/text-edits.ts";
import { edited, type Fixer, findingsOf, withEntryValue } from "../fixer.ts";

export const yamlSyntax: Fixer = {
  does: "make the frontmatter valid YAML",
  fix(artifact, result) {
    const faults = artifact.frontmatter.faults.filter((fault) => !isNativeGlob(artifact, result, fault));
    return edited(
      artifact,
      faults.flatMap((fault) => repair(artifact, fault)),
    );
  },
};

/** A host that reads a rule's globs without YAML would keep the quotes as part of the pattern. */
function isNativeGlob(
  { kind, dialects: [dialect] }: Artifact,
  result: ArtifactResult,
  { type, text }: YamlFault,
): boolean {
  const worksAtHome = !findingsOf(result, "yaml-invalid").some(({ providers }) =>
    providers.includes(dialect?.id ?? ""),
  );
  return kind === "rule" && worksAtHome && type === "indicator" && /^\S*\*/.test(text);
}

function repair(artifact: Artifact, { type, key, offset, text }: YamlFault): TextEdit[] {
  const { entries } = artifact.frontmatter;
  const entry = entries.findLast(({ start }) => start <= offset);
  if (!entry) return [];
  const whole = artifact.source.text.slice(entry.start, entry.end);
  const rewritten = (changed: string): TextEdit[] => [{ start: entry.start, end: entry.end, text: changed }];
  if (type === "no-space") return [{ start: offset, end: offset, text: " " }];
  if (type === "tab") return rewritten(whole.replace(/^[ \t]+/gm, (indent) => indent.replaceAll("\t", "  ")));
  if (type === "unindented") return rewritten(whole.replace(/(?<=\n)(?=[^\s#])/g, "  "));
  if (type === "duplicate-key") {
    const isRepeat = entries.some(
      (other) => other !== entry && other.key === key && isDeepStrictEqual(other.value, entry.value),
    );
    return isRepeat ? [withoutEntry(artifact, entry)] : [];
  }
  if (key !== entry.key && key !== "") {
    // A nested value, of which the fault holds the line's own text.
    const start = artifact.source.text.lastIndexOf(text, offset);
    return type === "other" || start < 0
      ? []
      : [{ start, end: start + text.length, text: quoted(text.trimEnd().replace(/^(["'])(.*)\1$/, "$2")) }];
  }
  const isNested = /^(?:#.*)?\r?\n\s*(?:- |[\w-]+:\s)/.test(entry.raw);
  if (typeof entry.value !== "string" || isNested || key === "") return [];
  if (/=[ \t]*$/.test(whole.slice(0, entry.valueStart - entry.start)))
    return rewritten(`${key}: ${quoted(entry.value)}`);
  // What follows a closing bracket or quote is a comment, except in a description, which hosts take whole.
  const [, value = entry.value, comment = ""] = (key !== "description" && COMMENTED.exec(entry.value)) || [];
  return [withEntryValue(entry, quoted(value) + comment, artifact)];
}

const COMMENTED = /^(.*?[\]}>"'])( +# .*)$/;

/** In the quotes that need the fewest escapes. */
export function quoted(text: string): string {
  const single = `'${text.replaceAll("'", "''")}'`;
  const parsed = /["\\]/.test(text) && !/---|\p{Cc}/u.test(text) ? parseYaml(single) : undefined;
  return parsed?.ok && parsed.value === text ? single : quotedYaml(text);
}

export function withoutEntry({ source }: Artifact, { start, end }: Entry): TextEdit {
  return { start, end: end + (/^[ \t]*\r?\n/.exec(source.text.slice(end))?.[0].length ?? 0), text: "" };
}

export const duplicateKeys: Fixer = {
  does: "keep the last of two values for one key, and turn the other into a comment",
  isUnsafe: true,
  fix(artifact) {
    const { entries } = artifact.frontmatter;
    const shadowed = entries.filter((entry, index) => entries.slice(index + 1).some(({ key }) => key === entry.key));
    return edited(
      artifact,
      shadowed.map(({ start, end }) => ({
        start,
        end,
        text: artifact.source.text.slice(start, end).replace(/(?<=^|\n)/g, "# "),
      })),
    );
  },
};

export const misreadValues: Fixer = {
  does: "quote a value that a host misreads",
  fix(artifact, result) {
    const { frontmatter, description, source } = artifact;
    if (frontmatter.faults.length > 0) return undefined;
    const misread = findingsOf(result, "description-cut", "description-changed", "field-missing", "yaml-invalid");
    const edits = frontmatter.entries.flatMap((entry) => {
      const [first, last] = [source.positionAt(entry.valueStart).line, source.positionAt(entry.end).line];
      const text = entry === meantEntry(frontmatter, "description") ? description : entry.value;
      const isMisread = misread.some(
        ({ line, column }) => first <= line && line <= last && (column > 1 || line > first),
      );
      return isMisread && typeof text === "string" && text !== "" && entry.raw !== quoted(text)
        ? [withEntryValue(entry, quoted(text), artifact)]
        : [];
    });
    return edited(artifact, edits);
  },
};
