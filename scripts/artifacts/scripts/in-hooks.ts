import { homedir } from "node:os";
import { basename, dirname, posix } from "node:path";
import { withForwardSlashes } from "../../util/disk.ts";
import type { Artifact } from "../artifact.ts";
import { writtenHooks } from "../kinds/hook-layout.ts";
import { type Hook, meantHook } from "../kinds/hooks.ts";
import { fieldWith, isPartOfPlugin } from "../kinds/settings.ts";
import { SkillFolder } from "../skill-folder.ts";
import { splitBase } from "./base.ts";
import { NO_SCRIPTS, type ScriptStart } from "./script.ts";
import { type Located, type ScriptFiles, UNKNOWN } from "./script-files.ts";
import { startsIn } from "./starts.ts";

type Roots = Partial<Record<"project" | "plugin" | "home", SkillFolder>>;

/** The scripts that a file's hooks start outside Windows. */
export function scriptsInHooks(artifact: Artifact, files: ScriptFiles): readonly ScriptStart[] {
  const { registry, data, source } = artifact;
  const facts = [...artifact.dialects, ...registry.providers].find(({ kinds }) => kinds.hooks)?.kinds.hooks;
  if (!facts || !data || artifact.defect) return NO_SCRIPTS;
  const roots = rootsOf(artifact);
  return writtenHooks(artifact, facts).hooks.flatMap((written) => {
    const hook = meantHook(written, artifact);
    const field = fieldWith(hook.fields, "posix-command") ?? fieldWith(hook.fields, "command", "program");
    if (!hook.isEnabled || typeof field?.value !== "string") return [];
    const cwd = fieldWith(hook.fields, "cwd")?.value;
    const command = commandOf(hook, field.value);
    const isSimple = !/[$;&|<>`\n]/.test(command) && (cwd ?? ".") === ".";
    return startsIn(command).map(({ word, interpreter, changesFolder, isGuarded }): ScriptStart => {
      const { base, path } = splitBase(registry, word.text);
      const from = base === "bare" && typeof cwd === "string" ? splitBase(registry, `${cwd}/${path}`) : { base, path };
      const located = base === "bare" && changesFolder ? UNKNOWN : locate(roots, files, from, word.text);
      return {
        written: word.text,
        at: source.positionAt(data.spanOf(field.path).start),
        place: "hook",
        hook: hook.path,
        isPlainCommand: isSimple && base === "bare" && word.offset <= 1,
        interpreter,
        base,
        changesFolder: changesFolder || typeof cwd === "string",
        isGuarded,
        ...located,
      };
    });
  });
}

/** With arguments of its own, a command is one program's name and no shell reads it. */
export function commandOf({ fields }: Hook, command: string): string {
  const args = fieldWith(fields, "args")?.value;
  if (!Array.isArray(args)) return command;
  return [command, ...args].map((word) => `'${String(word).replaceAll("'", "")}'`).join(" ");
}

function locate(
  { project, plugin, home }: Roots,
  files: ScriptFiles,
  { base, path }: ReturnType<typeof splitBase>,
  written: string,
): Located {
  const inHome = /^(?:~|\$HOME|\$\{HOME\})\/([^$*]+)$/.exec(written)?.[1];
  if (home && inHome) return files.locate(home, "project", posix.normalize(inHome));
  if (path === undefined || base === "skill") return UNKNOWN;
  if (base === "plugin") return plugin ? files.locate(plugin, "plugin", path) : UNKNOWN;
  // Settings that are kept with no project around them, as a template is, tell nothing of the project's files.
  if (project)
    return project.holdsOneThing && !project.mayHold(path.split("/")[0] ?? "")
      ? UNKNOWN
      : files.locate(project, "project", path);
  // A plugin's hook runs in any project, so a bare path that the plugin lacks may be there.
  const located = plugin && base === "bare" ? files.locate(plugin, "plugin", path) : UNKNOWN;
  return located.file ? located : UNKNOWN;
}

/** The project is known only for a file in a place where some provider reads hooks. */
function rootsOf(artifact: Artifact): Roots {
  const { registry, folder, file } = artifact;
  if (folder === undefined) return {};
  const own = `${withForwardSlashes(folder)}/${file.fileName}`;
  const place = registry.providers
    .flatMap(({ kinds }) => kinds.hooks?.locations ?? [])
    .flatMap(({ scope, path }) => (scope === "project" ? [path, `${path}/${file.fileName}`] : []))
    .map((path) => `/${path.replace(/\*[^/]*$/, file.fileName)}`)
    .find((path) => own.endsWith(path));
  const top = place === undefined ? undefined : folder.slice(0, own.length - place.length);
  const beside = basename(folder) === "hooks" && top === undefined ? dirname(folder) : undefined;
  // A manifest further up may be that of a repository which holds this plugin.
  const plugin = isPartOfPlugin(artifact) ? (beside ?? artifact.pluginRoot) : undefined;
  return {
    ...(top !== undefined && { [top === homedir() ? "home" : "project"]: new SkillFolder(top) }),
    ...(plugin !== undefined && { plugin: new SkillFolder(plugin) }),
  };
}
