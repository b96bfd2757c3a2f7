import { join } from "node:path";
import { z } from "zod";
import { listFileCommands, typeCommand } from "../../../hosts/commands.ts";
import type { Host } from "../../../hosts/locate.ts";
import { wordsOf } from "../../../hosts/model/protocol.ts";
import { type Files, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { shorten } from "../../../util/prose.ts";
import { readCases } from "../case-files.ts";

const loadingCase = z.strictObject({
  text: z.string().optional(),
  bytes: z.string().optional(),
  format: z.enum(["markdown", "toml"]).default("markdown"),
  file: z.string().optional(),
  listedAs: z.string().optional(),
  alone: z.boolean().optional(),
});
const bodyCase = z.strictObject({ text: z.string(), syntax: z.string().optional(), file: z.string().optional() });

export type CommandLoadingCase = Omit<z.infer<typeof loadingCase>, "text" | "bytes"> & { bytes: Buffer };
export type CommandBodyCase = z.infer<typeof bodyCase>;

/** How a file is listed, or null if it is not; for a piece of a prompt, the text as the model got it. */
export type CommandObservation = { name: string; description?: string } | string | string[] | boolean | null;
type Observations = Record<string, CommandObservation>;

export const HOST_STOPS = "the host does not start";

export const WORDS: string[] = ["red", "blue", "green"];
export const ATTACHED = " <file attached>";

export function commandLoadingCases(): [string, CommandLoadingCase][] {
  return readCases("commands-loading", loadingCase).map(([id, { text = "", bytes, ...rest }]) => [
    id,
    { ...rest, bytes: bytes ? Buffer.from(bytes, "latin1") : Buffer.from(text.replace("{long}", "a".repeat(1025))) },
  ]);
}

export function commandBodyCases(): [string, CommandBodyCase][] {
  return readCases("commands-body", bodyCase);
}

/** Where a host keeps commands, and how one is written for it. */
interface Home {
  folder: string;
  formats: string[];
  file(name: string, prompt: string, fields?: Record<string, unknown>, folder?: string): Files;
}

const ENDINGS: Record<string, string> = { markdown: ".md", toml: ".toml" };

function homeOf({ provider }: Host): Home {
  const facts = provider.kinds.command;
  const formats = facts?.format?.accepts ?? ["markdown"];
  const own = facts?.locations[0]?.path ?? "";
  const file: Home["file"] = (name, prompt, fields = {}, folder = own) => {
    const lines = (all: object, separator: string): string =>
      Object.entries({ description: "Sorts notes", ...all })
        .map(([key, value]) => `${key}${separator}${JSON.stringify(value)}\n`)
        .join("");
    return formats[0] === "toml"
      ? { [`${folder}/${name}.toml`]: lines({ ...fields, prompt }, " = ") }
      : { [`${folder}/${name}.md`]: `---\n${lines(fields, ": ")}---\n${prompt}\n` };
  };
  return { folder: own, formats, file };
}

export async function observeCommands(host: Host): Promise<Observations> {
  const home = homeOf(host);
  if (!home.folder) return { places: await foldersReadByTyping(host, home) };
  return {
    ...(await observeLoading(host, home)),
    ...(await observePlaces(host, home)),
    ...(await observeBody(host, home)),
    ...(await observeRuns(host, home)),
  };
}

function list(host: Host, files: Files, workingFolder = "."): ReturnType<typeof listFileCommands> {
  return withWorkspace((workspace) => {
    writeFiles(workspace, files);
    return listFileCommands(host, { ...workspace, project: join(workspace.project, workingFolder) });
  });
}

/** All that the model is told when the user types a command. */
function said(host: Host, files: Files, name: string): Promise<string> {
  return withWorkspace(async (workspace) => {
    writeFiles(workspace, files);
    const requests = await typeCommand(host, workspace, name, WORDS);
    return requests.map(wordsOf).join("\n").replaceAll(workspace.project, "<project-folder>");
  });
}

async function observeLoading(host: Host, { folder, formats }: Home): Promise<Observations> {
  const observations: Observations = {};
  const run = async (cases: [string, CommandLoadingCase][]): Promise<void> => {
    const files = cases.map(([id, { file = id, format, bytes }]) => [`${folder}/${file}${ENDINGS[format]}`, bytes]);
    const listed = await list(host, Object.fromEntries(files));
    const risky = cases.filter(([, { alone }]) => alone);
    if (!listed && cases.length > 1 && risky.length > 0) {
      for (const group of [cases.filter((one) => !risky.includes(one)), ...risky.map((one) => [one])]) await run(group);
      return;
    }
    for (const [id, { file = id, listedAs }] of cases) {
      const found = listed?.find(({ name }) => name === file || name === listedAs);
      const description = found?.description && { description: shorten(found.description, 80) };
      observations[id] = listed ? (found ? { name: found.name, ...description } : null) : HOST_STOPS;
    }
  };
  await run(commandLoadingCases().filter(([, { format }]) => formats.includes(format)));
  return observations;
}

function allFolders(): string[] {
  return readCases("commands-places", z.array(z.string())).flatMap(([, folders]) => folders);
}

async function observePlaces(host: Host, { folder: own, file }: Home): Promise<Observations> {
  const files: Files = Object.assign(
    file("group/inner", "Sort them."),
    ...allFolders().flatMap((folder, index) => [
      file(`place${index}x${folder.startsWith(".github") ? ".prompt" : ""}`, "Sort them.", {}, folder),
      file("twin", "Sort them.", { description: folder }, folder),
    ]),
  );
  const listed = (await list(host, files)) ?? [];
  const levels = { ...file("root", "Sort them."), ...file("working-folder", "Sort them.", {}, `package/${own}`) };
  const fromSubfolder = (await list(host, levels, "package"))?.map(({ name }) => name);
  const nameWith = (part: string): string | null => listed.find(({ name }) => name.includes(part))?.name ?? null;
  // Only its scope is recorded: between two folders of one scope, the winner can change from run to run.
  const winner = listed.find(({ name }) => name === "twin")?.description;
  return {
    places: allFolders().filter((_, index) => nameWith(`place${index}x`)),
    duplicate: winner ? (winner.startsWith("~/") ? "user" : "project") : null,
    reach: ["root", "working-folder"].filter((name) => fromSubfolder?.includes(name)),
    subfolder: nameWith("inner"),
  };
}

/** For a host that has no list to ask for. */
async function foldersReadByTyping(host: Host, { file }: Home): Promise<string[]> {
  const files = Object.assign({}, ...allFolders().map((folder) => file("twin", `From ${folder}.`, {}, folder)));
  const text = (await said(host, files, "twin")) + (await said(host, files, "prompts:twin"));
  return allFolders().filter((folder) => text.includes(`From ${folder}.`));
}

async function observeBody(host: Host, { file }: Home): Promise<Observations> {
  const cases = commandBodyCases();
  const prompt = cases.map(([id, { text }]) => `BEGIN ${id}\n\n${text}\n\nEND ${id}`).join("\n\n");
  const text = await said(
    host,
    {
      ...file("probes", prompt, { arguments: ["color"], "allowed-tools": "Bash" }),
      ...file("bystander", "Sort them.", { description: "Open to the model" }),
      ...file("by-hand", "Sort them.", { description: "Kept from the model", "disable-model-invocation": true }),
      ...Object.fromEntries(cases.flatMap(([id, one]) => (one.file ? [[one.file, `Content for ${id}.\n`]] : []))),
    },
    "probes",
  );
  const pieces = cases.map(([id]) => {
    const piece = new RegExp(`BEGIN ${id}\n\n(.*?)\n\nEND ${id}`, "s").exec(text)?.[1];
    return [`body-${id}`, piece ? piece.trim() + (text.includes(`Content for ${id}.`) ? ATTACHED : "") : null];
  });
  return {
    ...Object.fromEntries(pieces),
    "offered-to-model": text.includes("Open to the model"),
    "hidden-from-model": !text.includes("Kept from the model"),
  };
}

/** Cases that need a prompt of their own, where the registry says that there is something to see. */
async function observeRuns(host: Host, { file }: Home): Promise<Observations> {
  const { lastArgumentTakesRest, refusesSubstitution, runtimeChecks = [] } = host.provider.kinds.command ?? {};
  const run = (prompt: string, fields = {}): Promise<string> => said(host, file("probe", prompt, fields), "probe");
  const unplaced = await run("Sort them.");
  return {
    "unplaced-arguments": unplaced.includes("Sort them.") ? unplaced.includes(WORDS.join(" ")) : null,
    ...(lastArgumentTakesRest && { "last-argument": /Take .* now/.exec(await run("Take $1 and $2 now"))?.[0] ?? null }),
    ...(refusesSubstitution && { "run-substitution": (await run("Sort !{echo $(echo them)}")).includes("Sort them") }),
    ...(runtimeChecks.length > 0 && {
      "run-model-alias": (await run("Sort them.", { model: "sonnet" })).includes("Sort them."),
    }),
  };
}
