import type { Artifact } from "../../../artifacts/artifact.ts";
import type { Entry } from "../../../artifacts/frontmatter/frontmatter.ts";
import { draftOf, withDraft } from "../../../artifacts/read.ts";
import type { ArtifactResult } from "../../../audit/result.ts";
import { yamlFields } from "../../../util/formats/markdown.ts";
import type { TextEdit } from "../../../util/formats/text-edits.ts";
import { oneLine } from "../../../util/prose.ts";
import { audited, edited, type Fixer, findingsOf } from "../fixer.ts";

/** Each try is an audit. */
const MOST_TRIES = 30;

/** A host's parser does not say which line it minds, so each entry is tried in a plainer spelling of the same value. */
export const plainerSpelling: Fixer = {
  does: "spell valid YAML in a way that every host's parser takes",
  fix(artifact, result) {
    const { block, entries, faults } = artifact.frontmatter;
    const before = refusalCount(result);
    if (!block || faults.length > 0 || before === 0) return undefined;
    const blankLines = [...artifact.source.text.slice(block.start, block.end).matchAll(/^ *\t[ \t]*$/gm)].map(
      ({ index, 0: line }) => ({ start: block.start + index, end: block.start + index + line.length, text: "" }),
    );
    return [blankLines, ...entries.slice(0, MOST_TRIES).map((entry) => respelled(artifact, entry))]
      .map((edits) => edited(artifact, edits))
      .find((edit) => edit && refusalCount(audited(withDraft(artifact, { ...draftOf(artifact), ...edit }))) < before);
  },
};

function refusalCount(result: ArtifactResult): number {
  return findingsOf(result, "yaml-invalid", "field-type")
    .filter(({ severity }) => severity === "error")
    .flatMap(({ providers }) => providers).length;
}

function respelled({ source }: Artifact, { key, value, raw, start, end }: Entry): TextEdit[] {
  const typed = source.text.slice(start, end);
  // Comments and anchors would be lost, and so would the last digits of a long number within a list or map.
  if (/(?:^|\s)[#&]/.test(typed) || (typeof value === "object" && /\d{16}/.test(raw))) return [];
  // What YAML takes for a tag, as in `!important`, is the author's first word.
  const isMeantAsTyped = /^\d{16,}$/.test(raw) || (typeof value === "string" && /^![^!]/.test(raw));
  const text = yamlFields({ [key]: isMeantAsTyped ? oneLine(raw) : value }).trimEnd();
  return text === typed ? [] : [{ start, end, text }];
}
