import { posix } from "node:path";
import type { Artifact } from "../../../artifacts/artifact.ts";
import { placeholdersIn } from "../../../artifacts/body/placeholders.ts";
import { isInInlineShell } from "../../../artifacts/scripts/commands.ts";
import type { Registry } from "../../../providers/registry.ts";
import { applyEdits, type TextEdit } from "../../../util/formats/text-edits.ts";
import { escapeRegExp } from "../../../util/prose.ts";
import { groupBy } from "../../../util/values.ts";
import { placeholdersInWords } from "../../plain-words.ts";
import { edited, type Fixer, findingsOf } from "../fixer.ts";

export const linkCase: Fixer = {
  does: "spell a path as its file is spelled",
  fix(artifact) {
    const wrong = artifact.references.filter(
      ({ lookup, page }) => lookup.status === "wrong-case" && page.source.encoding === "UTF-8",
    );
    const [[page, references] = []] = groupBy(wrong, (reference) => reference.page);
    if (!page || !references) return undefined;
    const edits = references.map(({ offset, target, lookup }): TextEdit => {
      // Only the letters change, so that `./`, `../` and escapes stay as they were typed.
      const actual = ("path" in lookup ? lookup.path : "").split("/");
      const segments = target
        .replace(/\/$/, "")
        .split("/")
        .toReversed()
        .map((typed) => {
          const name = /^\.{1,2}$/.test(typed) ? undefined : actual.pop();
          return [name, name && encodeURI(name)].find((one) => one?.toLowerCase() === typed.toLowerCase()) ?? typed;
        });
      return { start: offset, end: offset + target.replace(/\/$/, "").length, text: segments.toReversed().join("/") };
    });
    if (page === artifact.body) return edited(artifact, edits);
    const text = (page.source.hasMark ? "\uFEFF" : "") + applyEdits(page.source.text, edits);
    return { files: new Map([[posix.relative(posix.dirname(artifact.path), page.source.path), Buffer.from(text)]]) };
  },
};

function folderPrefix({ providers }: Registry): RegExp {
  const variables = providers.flatMap(({ kinds }) => kinds.skill?.body.variables ?? []);
  const tokens = variables.filter(({ meaning }) => meaning === "skill-folder").map(({ token }) => escapeRegExp(token));
  return new RegExp(`(?:${tokens.join("|")})/`, "g");
}

const SKILL_FOLDER = "<skill folder>/";

/** Says where the bare path of each script that inline shell starts begins. */
function anchorsForInlineShell({ scripts, source }: Artifact): TextEdit[] {
  return scripts.flatMap(({ place, changesFolder, written, file, offset = -1 }) =>
    place === "inline-shell" &&
    !changesFolder &&
    written.replace(/^\.\//, "") === file?.path &&
    source.text.startsWith(written, offset)
      ? { start: offset, end: offset + written.length, text: SKILL_FOLDER + file.path }
      : [],
  );
}

const AWK_FIELD = /\$(\d)(?!\w)/g;
/** In the quotes that follow `awk` in the same command, and not in one of the program's strings. */
const IN_AWK_PROGRAM = /\b[gm]?awk (?:-F ?'[^']*'|[^'|;&`])*(?<!-F ?)'(?:[^'"]|"[^'"]*")*$/;

export const portableProse: Fixer = {
  does: "put placeholders, inline shell and the skill's folder in plain words",
  isUnsafe: true,
  fix(artifact, result) {
    const { kind, body, source } = artifact;
    if (kind !== "skill") return undefined;
    const isLiteral = findingsOf(result, "placeholder-literal", "shell-literal", "mention-literal").length > 0;
    const countsFromZero = placeholdersIn(artifact).some(({ text }) => text === "$0");
    const inWords = isLiteral ? placeholdersInWords(artifact, countsFromZero ? 0 : 1) : [];
    // First, since afterwards nothing shows that the command was inline shell. The next round puts it in words.
    const anchors = anchorsForInlineShell(artifact).filter(({ start }) =>
      inWords.some((edit) => edit.start < start && start < edit.end),
    );
    if (anchors.length > 0) return edited(artifact, anchors);
    const variables =
      findingsOf(result, "variable-literal").length > 0 ? body.matches(artifact.registry.table(folderPrefix)) : [];
    // Inline shell that stays needs its variable, as no model fills in the folder for it.
    const prefixes = variables.filter(({ index }) => !isInInlineShell(body, index));
    const awkFields = body
      .matches(AWK_FIELD)
      .filter(({ index }) => IN_AWK_PROGRAM.test(source.around(index, index).before));
    return edited(artifact, [
      ...inWords,
      ...prefixes.map(({ index, 0: text }) => ({
        start: index,
        end: index + text.length,
        // A link is relative to the skill's folder as it is.
        text: source.text.endsWith("](", index) ? "" : SKILL_FOLDER,
      })),
      ...awkFields.map(({ index, 1: digit }) => ({ start: index, end: index + 2, text: `$(${digit})` })),
    ]);
  },
};
