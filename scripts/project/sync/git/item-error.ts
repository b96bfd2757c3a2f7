import { InputError } from "../../../util/errors.ts";

/** An item cannot be installed. A report that names the path already shows only the reason. */
export class ItemError extends InputError {
  constructor(
    readonly path: string,
    readonly reason: string,
  ) {
    super(`${path}: ${reason}`);
  }
}
