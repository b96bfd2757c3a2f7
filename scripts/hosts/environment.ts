import { delimiter, join } from "node:path";
import type { Workspace } from "./workspace.ts";

export type Environment = Record<string, string>;

/** Every process that a host starts inherits this, which is how one that detached itself is found. */
export const WORKSPACE_MARKER = "SKILL_PORTABILITY_WORKSPACE";

// Windows programs do not start without these. None of them leads to a user's settings.
const WINDOWS_ESSENTIALS = ["SystemRoot", "SystemDrive", "windir", "ComSpec", "PATHEXT"];

/** Built from nothing, so that no key, proxy or settings folder of the caller reaches a host. */
export function environmentFor(workspace: Workspace, searchPath: string[]): Environment {
  const { root, project, home, temp } = workspace;
  const common = { PATH: searchPath.join(delimiter), HOME: home, NO_COLOR: "1", [WORKSPACE_MARKER]: root };
  if (process.platform !== "win32") return { ...common, PWD: project, TMPDIR: temp, LANG: "C.UTF-8" };
  return {
    ...Object.fromEntries(WINDOWS_ESSENTIALS.map((name) => [name, process.env[name] ?? ""])),
    ...common,
    USERPROFILE: home,
    APPDATA: join(home, "AppData", "Roaming"),
    LOCALAPPDATA: join(home, "AppData", "Local"),
    TEMP: temp,
    TMP: temp,
  };
}
