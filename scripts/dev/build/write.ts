import { join } from "node:path";
import { writeAtomically } from "../../project/write/write.ts";

/** A file that starts with a shebang is made executable. */
export function writeBuilt(folder: string, files: ReadonlyMap<string, string | Buffer>): void {
  for (const [name, contents] of files)
    writeAtomically(join(folder, name), contents, contents.toString().startsWith("#!") ? 0o755 : 0o644);
}
