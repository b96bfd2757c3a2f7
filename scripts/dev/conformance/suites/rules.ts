import { posix } from "node:path";
import { z } from "zod";
import type { Host } from "../../../hosts/locate.ts";
import { type Arrival, arrivalsIn } from "../../../hosts/standing-text.ts";
import type { Files } from "../../../hosts/workspace.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import { readCases } from "../case-files.ts";

const ruleCase = z.strictObject({ head: z.string(), bytes: z.boolean().optional(), folder: z.string().optional() });

/** Where a project's file is put, as seen from the repository's root. The session starts in `package`. */
const LEVELS = { above: "..", root: ".", "working-folder": "package", below: "package/src" };

/**
 * For each file that is read: its levels, and in which round. After a round the files that were read are taken away,
 * so a later round means that one of them stood in the way.
 */
export type Places = Record<string, { levels: string[]; round: number }>;

const mark = (id: string): string => `MARK ${id} here.`;
const IMPORTED = "notes/rule.md";

/** The rule cases, as files in a provider's own folder. */
export function ruleCaseFiles({ kinds: { rule } }: Provider): { id: string; path: string; bytes: Buffer }[] {
  const location = rule?.locations[0];
  if (!location) return [];
  const key = (rule.editor ?? rule.activation)?.globs?.keys[0] ?? "";
  return readCases("rules", ruleCase).map(([id, { head, bytes, folder = "" }]) => {
    const path = posix.join(location.path, folder, location.files?.[0]?.replace("*", id) ?? "");
    const text = head.includes("{file}")
      ? head.replace("{file}", posix.relative(posix.dirname(path), IMPORTED))
      : `${head.replace("{key}", key)}${mark(id)}\n`;
    return { id, path, bytes: Buffer.from(text, bytes ? "latin1" : "utf8") };
  });
}

export async function observeRules(host: Host): Promise<Record<string, Arrival | Places | string[]>> {
  return { ...(await observeTexts(host)), ...(await observeFlaws(host)), places: await observePlaces(host) };
}

function instructionFile({ provider }: Host, scope: string): string {
  return provider.kinds.instructions?.locations.find((location) => location.scope === scope)?.path ?? "";
}

const filler = (lines: number): string => "Some filler text.\n".repeat(lines);

/** The pieces of one instruction file, in their order. */
export const TEXT_PARTS = {
  text: mark("text"),
  "text-import": "See @notes/a.md for more.",
  "text-import-full-stop": "See @notes/b.md.",
  "text-import-in-code": "`@notes/c.md`\n\n```\n@notes/c.md\n```",
  "text-legacy-byte": `\x93${mark("text-legacy-byte")}\x94`,
  "text-before-32k": filler(1780) + mark("text-before-32k"),
  "text-after-32k": filler(60) + mark("text-after-32k"),
  "text-after-100k": filler(4000) + mark("text-after-100k"),
};

async function observeTexts(host: Host): Promise<Record<string, Arrival | string[]>> {
  const rules = ruleCaseFiles(host.provider);
  const twins = (host.provider.kinds.rule?.locations ?? []).map(
    ({ path, files }) => `${path}/${files?.[0]?.replace("*", "twin")}`,
  );
  const arrival = await arrivalsIn(host, {
    ...Object.fromEntries(rules.map(({ path, bytes }) => [path, bytes])),
    ...Object.fromEntries(twins.map((path) => [path, mark(path)])),
    [instructionFile(host, "project")]: Buffer.from(Object.values(TEXT_PARTS).join("\n\n"), "latin1"),
    [instructionFile(host, "user")]: Buffer.from(`\uFEFF${mark("text-utf16")}\n`, "utf16le"),
    [IMPORTED]: mark("import"),
    "notes/a.md": mark("text-import"),
    "notes/b.md": mark("text-import-full-stop"),
    "notes/c.md": mark("text-import-in-code"),
  });
  const ids = [...rules.map(({ id }) => id), ...Object.keys(TEXT_PARTS), "text-utf16"];
  return {
    ...Object.fromEntries(ids.map((id) => [id, arrival(mark(id))])),
    duplicate: twins.filter((path) => arrival(mark(path))).sort(),
  };
}

/** Flaws that may cost the whole file, and so cannot share one with the other cases. */
async function observeFlaws(host: Host): Promise<Record<string, Arrival>> {
  const ids = ["text-bad-frontmatter", "text-user-legacy-byte"] as const;
  const arrival = await arrivalsIn(host, {
    [instructionFile(host, "project")]: `---\nglobs: **/*.go\n---\n${mark(ids[0])}\n`,
    [instructionFile(host, "user")]: Buffer.from(`${mark(ids[1])} \x93\n`, "latin1"),
  });
  return Object.fromEntries(ids.map((id) => [id, arrival(mark(id))]));
}

async function observePlaces(host: Host): Promise<Places> {
  let pending = readCases("rules-places", z.array(z.string())).flatMap(([scope, names]) =>
    names.flatMap((name) =>
      scope === "user"
        ? [{ name, level: scope, path: name }]
        : Object.entries(LEVELS).map(([level, folder]) => ({ name, level, path: posix.join(folder, name) })),
    ),
  );
  const places: Places = {};
  for (let round = 1; ; round++) {
    const files: Files = Object.fromEntries(pending.map(({ path }) => [path, `${mark(path)}\n`]));
    const arrival = await arrivalsIn(host, files, LEVELS["working-folder"]);
    const read = pending.filter(({ path }) => arrival(mark(path)));
    if (read.length === 0) return places;
    for (const { name, level } of read) places[name] = { levels: [...(places[name]?.levels ?? []), level], round };
    pending = pending.filter((one) => !read.includes(one));
  }
}
