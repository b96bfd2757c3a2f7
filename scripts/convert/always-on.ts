import type { Context, Conversion } from "./conversion.ts";
import { locationFor, pathIn } from "./places.ts";

/** Text as a marked section of the target's instruction file: the nearest form where it has no such kind. */
export function instructionSection(id: string, text: string, context: Context): Conversion["outputs"] {
  const path = pathIn(locationFor("instructions", context), context);
  return [{ type: "section", path, id, text }];
}
