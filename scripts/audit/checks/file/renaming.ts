import { posix } from "node:path";
import type { Artifact } from "../../../artifacts/artifact.ts";
import { takesFile } from "../../../artifacts/classify/by-path.ts";
import { PASTED_PATH } from "../../../artifacts/read.ts";
import type { KindFacts, Location } from "../../../providers/schema/kind.ts";
import { code } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

/** A file is judged under the name that the provider gives it, so the user must be told of that name. */
export function* renaming({ file, stem, path, source }: Artifact, { facts }: Target<KindFacts>): Iterable<Hit> {
  const places = facts.locations.filter(({ scope }) => scope === "project");
  const [first] = places;
  const takes = (place: Location): boolean =>
    place.files
      ? (place === first || !place.borrowed) && takesFile(place, file.fileName)
      : posix.basename(place.path) === file.fileName;
  if (!first || path === PASTED_PATH || places.some(takes)) return;
  yield {
    rule: "file-name",
    severity: "note",
    at: source.positionAt(0),
    message: `A file named ${code(file.fileName)} is not read; the verdict is for a renamed copy.`,
    suggestion: "Give the copy the provider's name.",
    hint: code(first.files?.[0]?.replace("*", () => stem) ?? first.path),
    evidence: first.evidence,
  };
}
