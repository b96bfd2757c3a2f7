import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { existingText } from "../../project/write/write.ts";
import { InputError } from "../../util/errors.ts";
import { writeBuilt } from "../build/write.ts";
import { README_MARK } from "./readme.ts";
import { RELEASED_SKILL } from "./tree.ts";

/** Writes into a folder that is new, empty but for `.git`, or an earlier release. Any other is left as it is. */
export function writeRelease(folder: string, tree: ReadonlyMap<string, string | Buffer>): void {
  if (existsSync(folder)) {
    if (!statSync(folder).isDirectory()) throw new InputError(`${folder}: is not a folder`);
    const isEmpty = readdirSync(folder).every((name) => name === ".git");
    if (!isEmpty && !existingText(join(folder, "README.md"))?.startsWith(README_MARK))
      throw new InputError(`${folder}: holds files that are not a release; name a new or empty folder`);
    rmSync(join(folder, RELEASED_SKILL), { recursive: true, force: true });
  }
  writeBuilt(folder, tree);
}
