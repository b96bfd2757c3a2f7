import { linkTargetInTextFile } from "../../../artifacts/link-as-text.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import { linkTargetOf } from "../../../util/disk.ts";
import { code } from "../../../util/prose.ts";
import type { Problem } from "../diagnosis.ts";
import type { Discovery } from "../discover.ts";
import type { ProjectFolders } from "../project.ts";

export function* brokenLinks(
  { brokenLinks: links, discovered }: Discovery,
  { id }: Provider,
  project: ProjectFolders,
): Iterable<Problem> {
  const asText = discovered
    .filter(({ copy }) => copy.artifact.defect?.type === "link-as-text")
    .map(({ copy }) => copy.path);
  for (const path of [...links, ...asText]) {
    const target = linkTargetOf(path);
    const about = { type: "dangling-link", severity: "warning" } as const;
    const where = { providers: [id], paths: [project.shown(path)] };
    yield target === undefined
      ? {
          ...about,
          ...where,
          message: `Git checked this link out as text: it holds only the path ${code(linkTargetInTextFile(path) ?? "")}.`,
          mend: "Set `git config core.symlinks true` and check it out again, or commit a copy in place of the link.",
        }
      : {
          ...about,
          ...where,
          message: `It is a link to ${code(target)}, which leads nowhere.`,
          mend: "Restore the target, or remove the link.",
        };
  }
}
