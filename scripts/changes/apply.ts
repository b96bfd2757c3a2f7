import { lstatSync, rmSync } from "node:fs";
import { InputError } from "../errors.ts";
import { isPending, isSame, type State, type Step, stateAt } from "./plan.ts";
import { linkAtomically, writeAtomically } from "./write.ts";

/** Carries out the pending steps, and gives the path of each backup by the path that it is of. */
export function applySteps(steps: readonly Step[]): Map<string, string> {
  const backups = new Map<string, string>();
  for (const { path, absolute, action, before, after } of steps.filter(isPending)) {
    if (!isSame(stateAt(absolute), before))
      throw new InputError(`${path}: changed while the command ran, and was left as it is; run it again`);
    if (action === "replace") {
      const ending = freeBackupEnding(absolute);
      put(absolute + ending, before);
      backups.set(path, path + ending);
    }
    put(absolute, after);
  }
  return backups;
}

function put(absolute: string, state: State): void {
  if (state.type === "file") writeAtomically(absolute, state.bytes, state.mode);
  else if (state.type === "link") linkAtomically(absolute, state.target);
  else rmSync(absolute);
}

/** No host loads a file with such an ending, and an earlier backup is never overwritten. */
function freeBackupEnding(absolute: string): string {
  for (let count = 1; ; count++) {
    const ending = count === 1 ? ".bak" : `.${count}.bak`;
    if (!lstatSync(absolute + ending, { throwIfNoEntry: false })) return ending;
  }
}
