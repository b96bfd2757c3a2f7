import { posix, resolve } from "node:path";
import type { Artifact } from "../artifacts/artifact.ts";
import { kindFacts } from "../providers/kinds.ts";
import { withForwardSlashes } from "../util/disk.ts";
import { sha256 } from "../util/hash.ts";
import { slug } from "../util/prose.ts";
import { groupBy } from "../util/values.ts";
import type { Item } from "./conversion.ts";

const LONGEST_SKILL_NAME = 64;

/** A name that every provider takes, from the first of `texts` that has any letters or digits. */
export function skillNameFor(...texts: string[]): string {
  const name = texts.map(slug).find(Boolean) ?? "skill";
  if (name.length <= LONGEST_SKILL_NAME) return name;
  // Long names often differ only at their ends.
  return `${name.slice(0, LONGEST_SKILL_NAME - 5).replace(/-$/, "")}-${sha256(name).slice(0, 4)}`;
}

/** Gives each file its names. Those that would collide are told apart by namespace, then by kind, then by number. */
export function namedItems(sources: readonly Pick<Item, "artifact" | "files">[]): Item[] {
  const items = sources.map(
    (source): Item => ({ ...source, namespace: namespaceOf(source.artifact), name: "", skillName: "" }),
  );
  const qualified = ({ namespace, artifact }: Item): string => [...namespace, artifact.stem].join("-");
  const safe = (name: string): string => name.replace(/[^\p{L}\p{N}._-]+/gu, "-").replace(/^[.-]+/, "") || "unnamed";
  for (const ofKind of groupBy(items, ({ artifact }) => artifact.kind).values()) {
    assign(ofKind, "name", (item) =>
      item.artifact.kind === "skill"
        ? [item.artifact.file.folderName]
        : [item.artifact.stem, qualified(item)].map(safe),
    );
  }

  const skills = items.filter(({ artifact }) => artifact.kind === "skill");
  for (const skill of skills) skill.skillName = skill.name;
  const others = items.filter(({ artifact: { kind } }) => kind !== "skill");
  const choices = (item: Item): string[] =>
    [item.artifact.stem, qualified(item), `${qualified(item)}-${item.artifact.kind}`].map((text) =>
      skillNameFor(text, item.artifact.kind),
    );
  assign(
    others,
    "skillName",
    choices,
    skills.flatMap(({ name, artifact }) => [name, artifact.name]),
  );
  return items;
}

/** Each item takes the first of its choices that nothing else has or would like equally. */
function assign(
  items: readonly Item[],
  key: "name" | "skillName",
  choicesOf: (item: Item) => string[],
  reserved: string[] = [],
): void {
  const taken = new Set(reserved.map((name) => name.toLowerCase()));
  let left = items;
  for (let rank = 0; left.length > 0; rank++) {
    const choiceOf = (item: Item): string => {
      const choices = choicesOf(item);
      return (
        choices[rank] ??
        `${choices
          .at(-1)
          ?.slice(0, LONGEST_SKILL_NAME - 6)
          .replace(/-$/, "")}-${rank - choices.length + 2}`
      );
    };
    left = [...groupBy(left, (item) => choiceOf(item).toLowerCase())].flatMap(([name, contenders]) => {
      const isLastChoice = rank >= choicesOf(contenders[0]).length - 1;
      if (taken.has(name) || (contenders.length > 1 && !isLastChoice)) return contenders;
      taken.add(name);
      contenders[0][key] = choiceOf(contenders[0]);
      return contenders.slice(1);
    });
  }
}

function namespaceOf({ kind, dialects: [dialect], folder }: Artifact): string[] {
  if (!dialect || !folder) return [];
  const path = `${withForwardSlashes(resolve(folder))}/`;
  const ends = (kindFacts(dialect, kind)?.locations ?? []).flatMap(({ path: place, files }) => {
    const tail = `/${posix.basename(place)}/`;
    return files && path.includes(tail) ? path.lastIndexOf(tail) + tail.length : [];
  });
  return ends.length > 0
    ? path
        .slice(Math.max(...ends))
        .split("/")
        .filter(Boolean)
    : [];
}
