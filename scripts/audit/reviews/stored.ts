import { jsonText } from "../../util/formats/json.ts";
import { compareText } from "../../util/values.ts";
import { LAYERS, VERDICTS } from "../result.ts";
import type { Basis } from "./basis.ts";
import { type ReviewReply, remarksFrom } from "./reply.ts";

/** The format in which reviews are kept. It is checked by hand, since an audit cannot afford to load the validator. */

const FORMAT_KEY = "skillPortabilityReviews";
const FORMAT = 1;

export interface StoredReview extends Basis, ReviewReply {
  /** From the folder that holds the reviews, with forward slashes. */
  file: string;
  kind: string;
  provider: string;
}

export function storedText(reviews: readonly StoredReview[]): string {
  const sorted = reviews.toSorted((a, b) => compareText(keyOf(a), keyOf(b)));
  return jsonText({ [FORMAT_KEY]: FORMAT, reviews: sorted });
}

/** A file has one review for each provider. */
export function keyOf({ file, kind, provider }: StoredReview): string {
  return `${file}\0${kind}\0${provider}`;
}

/** The reviews, or what is wrong with the text. The fault never quotes it. */
export function parseStored(text: string): StoredReview[] | string {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    if (text.trim() === "") return "it is empty";
    return /^<{7} /m.test(text) ? "it holds a merge conflict" : "it is not valid JSON";
  }
  const format = fieldOf(data, FORMAT_KEY);
  if (format === undefined) return `it has no "${FORMAT_KEY}" key, so skill-portability did not write it`;
  if (typeof format === "number" && format > FORMAT) return "a newer skill-portability wrote it; upgrade to use it";
  if (format !== FORMAT) return `"${FORMAT_KEY}" is not the number ${FORMAT}`;
  const entries = fieldOf(data, "reviews");
  if (!Array.isArray(entries)) return '"reviews" is not a list';
  const reviews: StoredReview[] = [];
  for (const [index, entry] of entries.entries()) {
    const review = parseEntry(entry);
    if (typeof review === "string") return `in review ${index + 1}, ${review}`;
    reviews.push(review);
  }
  return reviews;
}

function parseEntry(entry: unknown): StoredReview | string {
  const remarks = fieldOf(entry, "remarks");
  const notText =
    ["file", "kind", "provider", "content", "facts"].find((key) => typeof fieldOf(entry, key) !== "string") ??
    [...LAYERS, "notes"].find((key) => typeof fieldOf(remarks, key) !== "string")?.replace(/^/, "remarks.");
  if (notText) return `"${notText}" is missing or is not text`;
  const verdict = VERDICTS.find((one) => one === fieldOf(entry, "verdict"));
  if (!verdict) return `"verdict" is not one of ${VERDICTS.join(", ")}`;
  const { file, kind, provider, content, facts } = entry as StoredReview;
  if (![content, facts].every((sum) => /^[0-9a-f]{16}$/.test(sum))) return '"content" or "facts" is not a checksum';
  const cleaned = remarksFrom((name) => fieldOf(remarks, name) as string);
  return { file, kind, provider, content, facts, verdict, remarks: cleaned };
}

function fieldOf(value: unknown, key: string): unknown {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>)[key] : undefined;
}
