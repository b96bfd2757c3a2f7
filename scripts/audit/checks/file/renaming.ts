import { posix } from "node:path";
import { takesFile } from "../../../artifacts/classify/by-path.ts";
import { PASTED_PATH } from "../../../artifacts/read.ts";
import type { KindFacts, Location } from "../../../providers/schema/kind.ts";
import { defineMessages, quoted } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";

const say = defineMessages("renaming", {
  notRead: (name: string) => `A file named ${code(name)} is not read; the verdict is for a renamed copy.`,
  rename: "Give the copy the provider's name.",
});

/** A file is judged under the name that the provider gives it, so the user must be told of that name. */
export const check = defineCheck({
  kinds: ["command", "rule", "instructions"],
  appliesTo: ({ path }) => path !== PASTED_PATH,
  relevantFacts: ({ locations }: KindFacts) => locations.filter(({ scope }) => scope === "project"),
  *run({ file, stem, source }, places) {
    const [first] = places;
    const takes = (place: Location): boolean =>
      place.files
        ? (place === first || !place.borrowed) && takesFile(place, file.fileName)
        : posix.basename(place.path) === file.fileName;
    if (!first || places.some(takes)) return;
    yield {
      rule: "file-name",
      severity: "note",
      at: source.positionAt(0),
      message: say.notRead(file.fileName),
      suggestion: say.rename,
      hint: quoted(first.files?.[0]?.replace("*", () => stem) ?? first.path),
      evidence: first.evidence,
    };
  },
});
