import { linkTargetInTextFile } from "../../../artifacts/link-as-text.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import { linkTargetOf } from "../../../util/disk.ts";
import { code } from "../../../util/prose.ts";
import type { Problem } from "../diagnosis.ts";
import type { Look } from "../discover.ts";
import type { Project } from "../project.ts";

export function* brokenLinks(
  { brokenLinks: links, seen }: Look,
  { id }: Provider,
  project: Project,
): Iterable<Problem> {
  const asText = seen.filter(({ part }) => part.artifact.defect?.type === "link-as-text").map(({ part }) => part.path);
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
