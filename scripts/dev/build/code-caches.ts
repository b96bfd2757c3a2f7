import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Script } from "node:vm";
import { cachedRequire, cacheName } from "../../app/cli/code-cache.ts";
import type * as Program from "../../app/cli/program.ts";
import { writeAtomically } from "../../project/write/write.ts";
import { writeSkills } from "../bench/skills.ts";
import { generateSkills } from "../differential/grammar.ts";

/** Calls for the Markdown parser. */
const NESTED_MARKDOWN = "> - Run ``a`` with [b](c.md)\n>\n>       $1\n";

/** The bytecode of the scripts in `folder`. It audits some skills first, since V8 saves only functions that have run. */
export async function codeCaches(folder: string, buildId: string): Promise<Map<string, Buffer>> {
  const scratch = mkdtempSync(join(tmpdir(), "build-"));
  const scripts = new Map<string, Script>();
  try {
    writeSkills(scratch, 50);
    writeAtomically(join(scratch, "nested", "SKILL.md"), NESTED_MARKDOWN);
    for (const [index, { text }] of [...generateSkills(1, 100).values()].entries())
      writeAtomically(join(scratch, `odd-${index}`, "SKILL.md"), text);
    const load = cachedRequire(folder, buildId, createRequire(import.meta.url), scripts);
    const { runProgram } = load("./program.cjs") as typeof Program;
    const quietly = ["--fail-on", "never", "--output", join(scratch, "report")];
    await runProgram(["audit", scratch, "--format", "json", ...quietly]);
    await runProgram(["audit", join(scratch, "skill-0"), ...quietly]);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return new Map([...scripts].map(([file, script]) => [cacheName(file, buildId), script.createCachedData()]));
}
