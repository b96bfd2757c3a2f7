import type { ScriptFile, ScriptStart } from "../../../artifacts/scripts/script.ts";
import { type Example, skillWithBody } from "../../examples.ts";

/** A skill that starts `scripts/go.sh`. */
export function skillStarting(file: Partial<ScriptFile>, start: Partial<ScriptStart> = {}): Example {
  const path = "scripts/go.sh";
  const sound = { isExecutable: true, isModeFromGit: false, isUtf16: false, text: "#!/bin/sh\n" };
  return {
    ...skillWithBody("Go."),
    around: ({ source, body }) => ({
      scripts: [
        {
          written: path,
          at: source.positionAt(body.start),
          place: "code-block",
          interpreter: undefined,
          base: "bare",
          changesFolder: false,
          isGuarded: false,
          status: "found",
          file: { foundIn: "skill", root: "", path, ...sound, ...file },
          ...start,
        },
      ],
    }),
  };
}
