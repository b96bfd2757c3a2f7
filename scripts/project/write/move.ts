import { lstatSync, renameSync } from "node:fs";
import { causeOf, InputError } from "../../util/errors.ts";

/** Whether something else is at `to`. Where case is ignored, a file's own other spelling is not something else. */
export function isOccupied(from: string, to: string): boolean {
  const there = lstatSync(to, { throwIfNoEntry: false });
  return there !== undefined && !(from.toLowerCase() === to.toLowerCase() && there.ino === lstatSync(from).ino);
}

export function move(from: string, to: string): void {
  if (isOccupied(from, to)) throw new InputError(`${from}: not renamed, since ${to} exists`);
  try {
    renameSync(from, to);
  } catch (error) {
    throw new InputError(`${from}: cannot be renamed: ${causeOf(error)}`);
  }
}
