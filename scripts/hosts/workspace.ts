import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A throwaway project and home. A host is given nothing outside `root`. */
export interface Workspace {
  root: string;
  project: string;
  home: string;
  temp: string;
}

/** Contents by path: relative to the project, or to the home if it starts with `~/`. */
export type Files = Record<string, string | Uint8Array>;

// An empty repository stops hosts from looking for skills and settings in the folders above the project.
const EMPTY_REPOSITORY: Files = {
  ".git/HEAD": "ref: refs/heads/main\n",
  ".git/config": "[core]\n\trepositoryformatversion = 0\n",
  ".git/objects/info/packs": "",
  ".git/refs/heads/.keep": "",
};

export async function withWorkspace<Result>(
  use: (workspace: Workspace) => Promise<Result>,
  parent: string = tmpdir(),
): Promise<Result> {
  // Hosts report real paths, and the temporary folder is behind a link on macOS.
  const root = realpathSync.native(mkdtempSync(join(parent, "skill-host-")));
  const workspace = { root, project: join(root, "project"), home: join(root, "home"), temp: join(root, "temp") };
  try {
    mkdirSync(workspace.home);
    mkdirSync(workspace.temp);
    writeFiles(workspace, EMPTY_REPOSITORY);
    return await use(workspace);
  } finally {
    removeWorkspace(workspace);
  }
}

export function removeWorkspace({ root }: Workspace): void {
  rmSync(root, { recursive: true, force: true, maxRetries: 5 });
}

export function pathIn(workspace: Workspace, path: string): string {
  return path.startsWith("~/") ? join(workspace.home, path.slice(2)) : join(workspace.project, path);
}

export function writeFiles(workspace: Workspace, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    const file = pathIn(workspace, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}
