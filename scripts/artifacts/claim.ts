import { dirname, join, relative } from "node:path";
import { readRegularFile, statOf, withForwardSlashes } from "../util/disk.ts";
import { isMap, valueAt } from "../util/values.ts";
import { readData } from "./data-file.ts";
import type { Frontmatter } from "./frontmatter/frontmatter.ts";
import { type Position, Source } from "./source.ts";

/** What an author says of a file's portability. */
export interface Claim {
  at: Position;
  providers: string[];
  /** Rule ids or capabilities, each for one provider or, without one, for all. */
  losses: { provider: string | undefined; name: string }[];
  /** Set where the claim cannot be read. */
  fault?: string;
}

/** Speaks for every file below its folder that has no claim of its own. */
const PACK_FILE = "portability-claims.yaml";
const PACK_DEPTH = 4;
const KEYS = { providers: "portability-providers", losses: "portability-losses" };

export function ownClaim({ values: { metadata } }: Frontmatter, source: Source): Claim | undefined {
  const [providers, losses] = [valueAt(metadata, KEYS.providers), valueAt(metadata, KEYS.losses)];
  if (providers === undefined && losses === undefined) return undefined;
  const offset = source.text.indexOf(providers === undefined ? KEYS.losses : KEYS.providers);
  return claimOf(providers, losses, source.positionAt(Math.max(offset, 0)));
}

export function packClaim(start: string): Claim | undefined {
  for (let [folder, left] = [start, PACK_DEPTH]; left > 0; [folder, left] = [dirname(folder), left - 1]) {
    const path = join(folder, PACK_FILE);
    if (statOf(path)) return readPackFile(path);
    if (statOf(join(folder, ".git"))) break;
  }
  return undefined;
}

function readPackFile(path: string): Claim {
  const read = readRegularFile(path);
  const source = new Source(withForwardSlashes(relative(".", path)), "bytes" in read ? read.bytes : Buffer.alloc(0));
  const { value, fault, spanOf } = readData(source.text, "yaml");
  const reason = "failure" in read ? read.failure : fault?.reason;
  if (reason) return { at: source.positionAt(fault?.offset ?? 0), providers: [], losses: [], fault: reason };
  return claimOf(valueAt(value, "providers"), valueAt(value, "losses"), source.positionAt(spanOf(["providers"]).start));
}

/** Metadata holds only strings, so losses are `codex: a, b; c`. Lists and maps are taken too. */
function claimOf(providers: unknown, losses: unknown, at: Position): Claim {
  const wordsOf = (value: unknown): string[] =>
    [value ?? []]
      .flat()
      .flatMap((one) => String(one).split(/[\s,]+/))
      .filter(Boolean);
  const groups = isMap(losses)
    ? Object.entries(losses).map(([id, names]) => `${id}: ${wordsOf(names).join()}`)
    : [losses ?? []].flat().flatMap((one) => String(one).split(";"));
  const declared = groups.flatMap((group) => {
    const [names, ids] = group.split(":").reverse();
    return (ids === undefined ? [undefined] : wordsOf(ids)).flatMap((provider) =>
      wordsOf(names).map((name) => ({ provider, name })),
    );
  });
  const claimed = wordsOf(providers);
  return { at, providers: claimed, losses: declared, ...(claimed.length === 0 && { fault: "it names no provider" }) };
}
