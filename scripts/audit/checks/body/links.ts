import { posix } from "node:path";
import type { Artifact } from "../../../artifacts/artifact.ts";
import type { Reference } from "../../../artifacts/references.ts";
import { LIMITS } from "../../../util/limits.ts";
import { memoize } from "../../../util/memoize.ts";
import { code } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";

/** A broken reference is broken on every provider. */
export const links = memoize(({ references }: Artifact): Hit[] =>
  references
    .filter(({ lookup }) => lookup.status !== "found")
    .slice(0, LIMITS.hitsPerCheck + 1)
    .map(judge),
);

function judge({ page, offset, target, lookup, from }: Reference): Hit {
  const common = { severity: "warning", at: page.source.positionAt(offset) } as const;
  if (lookup.status === "wrong-case") {
    const actual = code(posix.relative(`/${from}`, `/${lookup.path}`));
    const message = `${code(target)} is spelled ${actual} on disk, so on Linux the model cannot open it.`;
    return { ...common, rule: "link-case", message, suggestion: `Write ${actual}.` };
  }
  if (lookup.status === "outside") {
    const message = `${code(target)} is outside the skill's folder, so it is gone once the skill is installed alone.`;
    return {
      ...common,
      rule: "link-outside",
      message,
      suggestion: "Move the file into the skill, or link to it by URL.",
    };
  }
  const message = `${code(target)} is not in the skill, so the model cannot open it.`;
  return { ...common, rule: "link-dead", message, suggestion: "Add the file, or remove the reference." };
}
