import { basename } from "node:path";
import { sourcePlaceOf } from "../../config/source-layout.ts";
import { InputError } from "../../errors.ts";
import { listOf } from "../../prose.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import type { Kind } from "../../providers/vocabulary.ts";
import { groupBy } from "../../values.ts";
import { type Content, formatOf, readContent } from "../content.ts";
import { readRegularFile } from "../disk.ts";
import { Source } from "../source.ts";
import { kindsByContent } from "./by-content.ts";
import { type Place, placesByEnding, placesByFolderName, placesOf } from "./by-path.ts";
import type { Plugin } from "./plugin.ts";

/** What a file is. `dialects` are the providers that its path points to; none if it points to no one. */
export interface Classified {
  kind: Kind;
  dialects: Provider[];
}

/** For a search: only what the path shows, so that no ordinary page is taken for a rule or a command. */
export function recognize(path: string, plugin: Plugin | undefined): Classified[] {
  const synced = sourcePlaceOf(path);
  if (synced) return [{ kind: synced.kind, dialects: [synced.dialect] }];
  const places = [plugin?.(path) ?? [], placesOf(path), placesByEnding(path)].find((some) => some.length > 0);
  if (places) {
    const settings = places.some(({ location }) => location.shared && location.keys?.length)
      ? contentAt(path)
      : undefined;
    return classified(places.filter((place) => holds(path, place, settings)));
  }
  const alike = path.endsWith(".md") ? placesByFolderName(path) : [];
  const content = alike.length > 0 ? contentAt(path) : undefined;
  // A folder called `commands` is as often documentation, whose pages have a title.
  if (!content || !("description" in content.frontmatter.values) || "title" in content.frontmatter.values) return [];
  const { kinds } = kindsByContent(content);
  return classified(alike.filter(({ kind }) => kinds.includes(kind))).map(({ kind }) => ({ kind, dialects: [] }));
}

/** For a file that the user named, or pasted: the content decides where the path does not. */
export function classifyByContent(path: string, content: Content | undefined, usual?: Kind): Classified[] {
  const { kinds, holdsAll } = content ? kindsByContent(content) : { kinds: [], holdsAll: false };
  const byFolder = classified(placesByFolderName(path)).map(({ kind }) => kind);
  const likely =
    usual && content?.format === "markdown" && (kinds.length === 0 || kinds.includes(usual))
      ? [usual]
      : byFolder.length === 1 && !usual
        ? byFolder
        : kinds;
  if (likely.length === 1 || holdsAll) return likely.map((kind) => ({ kind, dialects: [] }));
  const doubt =
    likely.length > 0
      ? `could be of the kind ${listOf(likely, "or")}`
      : "is of no kind that can be told from its path or content";
  throw new InputError(`${path}: ${doubt}; say which it is with --kind`);
}

export function contentAt(path: string): Content | undefined {
  const source = sourceAt(path);
  return source && readContent(source, formatOf(basename(path), source.text));
}

function sourceAt(path: string): Source | undefined {
  const read = readRegularFile(path);
  return "bytes" in read ? new Source(path, read.bytes) : undefined;
}

function classified(places: readonly Place[]): Classified[] {
  return [...groupBy(places, ({ kind }) => kind)].map(([kind, some]) => ({
    kind,
    dialects: [...new Set(some.map(({ provider }) => provider))],
  }));
}

/** A file of general settings may have nothing of this kind, and a README is not one of the files around it. */
function holds(path: string, { location: { shared, keys = [], files } }: Place, content: Content | undefined): boolean {
  if (files && /^readme\.md$/i.test(basename(path))) return sourceAt(path)?.text.startsWith("---") ?? false;
  if (!shared || keys[0] === undefined) return true;
  return content?.data?.fault
    ? content.body.source.text.includes(keys[0])
    : Object.hasOwn(content?.frontmatter.values ?? {}, keys[0]);
}
