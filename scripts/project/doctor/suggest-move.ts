import { basename, dirname, join, relative } from "node:path";
import { importOf } from "../../artifacts/kinds/imports.ts";
import { isSkillFile, SKILL_FILE } from "../../artifacts/search.ts";
import { firstLocation } from "../../providers/kinds.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import { withForwardSlashes } from "../../util/disk.ts";
import { code } from "../../util/prose.ts";
import type { InventoryItem } from "./inventory.ts";
import type { ProjectFolders } from "./project.ts";

const LONGEST_PATH = 400;

/** How to get an item to where the provider looks; undefined if it has no such place. */
export function suggestMove(
  { kind, base, start, copies: [source] }: InventoryItem,
  provider: Provider,
  project: ProjectFolders,
): string | undefined {
  const facts = provider.kinds[kind];
  const scope = base === project.home && base !== project.workingFolder ? "user" : "project";
  const location = facts && firstLocation(facts, scope);
  if (!location) return undefined;
  const reach = scope === "user" ? undefined : location.searchFrom;
  const isOutOfReach = reach !== undefined && !project.reaches(reach, start, base);
  const folder = !isOutOfReach ? base : reach === "working-folder" ? start : project.root;
  const target = join(folder, location.path.replace(/^~\//, ""));
  const quoted = (path: string): string => code(project.shown(path), LONGEST_PATH);
  const orStart =
    isOutOfReach && reach === "working-folder"
      ? `, or start the tool in ${base === project.root ? "the root" : quoted(base)}`
      : "";

  if (kind === "skill") {
    if (!isSkillFile(basename(source.path)))
      return `Move it to ${quoted(join(target, basename(source.path, ".md"), SKILL_FILE))}.`;
    const own = dirname(source.path);
    const verb = provider.kinds.skill?.discovery.linkedFolder?.value ? "Link or copy" : "Copy";
    return `${verb} its folder to ${quoted(join(target, own === target ? source.name : basename(own)))}${orStart}.`;
  }
  const form = kind === "instructions" ? provider.kinds.instructions?.imports?.form : undefined;
  if (form && form !== "none" && folder === base) {
    const line = importOf(withForwardSlashes(relative(dirname(target), source.path)), form);
    return `Put the line ${code(line, LONGEST_PATH)} in ${quoted(target)}.`;
  }
  const word = (path: string): string =>
    project.shown(path).replace(/^.*[^\w./~-].*$/s, (text) => JSON.stringify(text));
  const out = folder === project.root ? "" : ` --out ${word(folder)}`;
  const only = kind === "hooks" || kind === "mcp" ? ` --kind ${kind}` : "";
  if (scope === "user") return `Add it to ${quoted(target)}, in that provider's form.`;
  return `Run ${code(`skill-portability convert ${word(source.path)}${only} --to ${provider.id}${out}`, LONGEST_PATH)}${orStart}.`;
}
