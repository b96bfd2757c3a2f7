import type { Registry } from "../../providers/registry.ts";
import { plainSpelling, toolsByName } from "../../providers/tools.ts";

/** Tools that are named after a program, which is what the name mostly means. */
export const PROGRAMS: ReadonlySet<string> = new Set(["grep", "rg", "find", "exec", "powershell"]);
/** With those, the names that many libraries have too. */
const EVERYDAY = new Set([...PROGRAMS, "sendmessage"]);

export interface ToolNamesByForm {
  /** `AskUserQuestion` and `read_file` are not English; `Read` and `task` are, and count only when called a tool. */
  coined: ReadonlySet<string>;
  /** One word with a capital, such as `Glob`. */
  capitalized: readonly string[];
}

export function toolNames(registry: Registry): ToolNamesByForm {
  const names = [...registry.table(toolsByName).keys()];
  // Without their seams, since `webfetch` is no more English than `WebFetch`.
  const compounds = new Set(names.filter((name) => /_|[a-z][A-Z]/.test(name)).map(plainSpelling));
  return {
    coined: new Set(names.filter((name) => compounds.has(plainSpelling(name)) && !EVERYDAY.has(plainSpelling(name)))),
    capitalized: names.filter((name) => /^[A-Z][a-z]+$/.test(name)),
  };
}
