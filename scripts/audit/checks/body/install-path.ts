import { type Artifact, pagesOf } from "../../../artifacts/artifact.ts";
import type { Registry } from "../../../providers/registry.ts";
import { memoize } from "../../../util/memoize.ts";
import { code, escapeRegExp } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

function ownFilePattern(registry: Registry): RegExp {
  const folders = new Set(
    registry.providers.flatMap(({ kinds }) => kinds.skill?.locations.map(({ path }) => path.replace("~/", "")) ?? []),
  );
  // The path must go on to a file in the skill: the folder alone is usually an instruction for installing it.
  return new RegExp(
    `(~/|\\$HOME/|\\$\\{HOME\\}/)?(${[...folders]
      .filter((path) => path.startsWith("."))
      .map(escapeRegExp)
      .join("|")})/([\\w.-]{1,100})/(?!SKILL\\.md)(\\w[\\w./-]{0,200})`,
    "g",
  );
}

const ownPathsIn = memoize((artifact: Artifact) =>
  pagesOf(artifact).flatMap((page) =>
    (page.source.text.includes("/skills/") ? page.matches(artifact.registry.table(ownFilePattern)) : [])
      .filter(({ 3: skill }) => skill === artifact.file.folderName || skill === artifact.name)
      .map(({ index, 1: home, 2: folder = "", 4: file = "" }) => ({
        at: page.source.positionAt(index),
        folder: home ? `~/${folder}` : folder,
        file,
      })),
  ),
);

export function* installPath(artifact: Artifact, { facts }: Target): Iterable<Hit> {
  const paths = ownPathsIn(artifact);
  // An author who lists a path for each tool has already dealt with this.
  if (paths.some(({ folder }) => facts.locations.some(({ path }) => path === folder))) return;
  for (const { at, folder, file } of paths) {
    yield {
      rule: "install-path",
      severity: "warning",
      at,
      message: `The path assumes that the skill is installed in ${code(folder)}, where the provider does not look.`,
      suggestion: `Use a path relative to the skill's folder: ${code(file)}.`,
      evidence: facts.locations[0]?.evidence,
    };
  }
}
