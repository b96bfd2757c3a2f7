import { meantEntry } from "../../../artifacts/frontmatter/frontmatter.ts";
import { SKILL_FILE } from "../../../artifacts/search.ts";
import { yamlString } from "../../../util/formats/markdown.ts";
import { slug } from "../../../util/prose.ts";
import { withBlock } from "../../merge/editor.ts";
import { skillNameFor } from "../../names.ts";
import { edited, type Fixer, findingsOf, withEntryValue } from "../fixer.ts";
import { refusals } from "./fields.ts";

export const skillName: Fixer = {
  does: "rename the skill to match its folder, or both to a name that every host takes",
  isUnsafe: true,
  fix(artifact, result) {
    const entry = meantEntry(artifact.frontmatter, "name");
    const { folderName } = artifact.file;
    if (artifact.kind !== "skill" || !entry || artifact.frontmatter.faults.length > 0) return undefined;
    const isRefused = refusals(artifact).some(({ key, check }) => key === "name" && check.must !== "have-type");
    const isFolderGood = skillNameFor(folderName) === folderName;
    if (!isRefused && !(isFolderGood && findingsOf(result, "name-mismatch").length > 0)) return undefined;
    // A name in another script has no spelling that we could choose for its author.
    if (slug(artifact.name + folderName) === "") return undefined;
    const name = isFolderGood ? folderName : skillNameFor(artifact.name, folderName);
    return { ...edited(artifact, [withEntryValue(entry, yamlString(name), artifact)]), folderName: name };
  },
};

export const fileName: Fixer = {
  does: `rename the file to ${SKILL_FILE}`,
  isUnsafe: true,
  fix: ({ kind, file }) => (kind === "skill" && file.fileName !== SKILL_FILE ? { fileName: SKILL_FILE } : undefined),
};

export const ignoredFile: Fixer = {
  does: `exempt ${SKILL_FILE} in the skill's ignore file`,
  isUnsafe: true,
  fix({ file, skillFolder }) {
    const name = file.ignoredBy.at(-1);
    const text = name && skillFolder?.read(name)?.toString("latin1");
    return name && text
      ? { files: new Map([[name, Buffer.from(withBlock(text, `!${SKILL_FILE}`), "latin1")]]) }
      : undefined;
  },
};
