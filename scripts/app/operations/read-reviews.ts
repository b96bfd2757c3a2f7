import { relative } from "node:path";
import type { Artifact } from "../../artifacts/artifact.ts";
import { Source } from "../../artifacts/source.ts";
import { parseStored, type StoredReview } from "../../audit/reviews/stored.ts";
import { linkTargetOf, readRegularFile, statOf } from "../../util/disk.ts";
import { cached } from "../../util/memoize.ts";
import { REVIEWS_FILE, reviewsPlaceOf } from "./reviews-place.ts";

/** All the reviews in a file, none if it is missing; or why it cannot be used. */
export function readReviewsFile(path: string): StoredReview[] | string {
  if (linkTargetOf(path) !== undefined) return "it is a link";
  if (!statOf(path)) return [];
  const read = readRegularFile(path);
  if ("failure" in read) return read.failure;
  const { text, encoding } = new Source(path, read.bytes);
  // A guess at the code page would be written back with the next review.
  return encoding === "a legacy code page" ? "it is in a legacy code page; save it as UTF-8" : parseStored(text);
}

/** Gives each artifact its stored reviews, current or not. A file that several share is read, and warned of, once. */
export function storedReviews(warn: (message: string) => void): (artifact: Artifact) => StoredReview[] {
  const files = new Map<string, StoredReview[]>();
  const read = (path: string): StoredReview[] => {
    const reviews = readReviewsFile(path);
    if (typeof reviews !== "string") return reviews;
    warn(`${relative(".", path)}: its reviews are not used: ${reviews}`);
    return [];
  };
  return (artifact) => {
    // A skill's folder is already listed, so one without reviews costs no look at the disk.
    const place = artifact.skillFolder?.mayHold(REVIEWS_FILE) === false ? undefined : reviewsPlaceOf(artifact);
    if (!place) return [];
    const all = cached(files, place.path, () => read(place.path));
    return all.filter(({ file, kind }) => file === place.file && kind === artifact.kind);
  };
}
