import { join } from "node:path";
import { driverFor } from "./drivers/index.ts";
import { UnexpectedAnswer } from "./errors.ts";
import { lastWords } from "./launch.ts";
import type { Host } from "./locate.ts";
import { wordsOf } from "./model/protocol.ts";
import { inTurn, runSession } from "./session.ts";
import { type Files, withWorkspace, writeFiles } from "./workspace.ts";

/** The file that the model reads, below the working folder. */
export const TOUCHED_FILE = "src/deep/a.ts";

/** When a text reaches the model: at the `start`, once the file is `touched`, or never. */
export type Arrival = "start" | "touched" | null;

/** Runs a session in which the model reads one file, to learn which rules and instructions it is given, and when. */
export function arrivalsIn(host: Host, files: Files, workingFolder = "."): Promise<(text: string) => Arrival> {
  return withWorkspace(async (workspace) => {
    const project = join(workspace.project, workingFolder);
    writeFiles(workspace, { ...files, [join(workingFolder, TOUCHED_FILE)]: "export {};\n" });
    const script = inTurn([driverFor(host.provider.id).calls.read(join(project, TOUCHED_FILE))]);
    const { requests, stderr } = await runSession(host, { ...workspace, project }, { input: "Read the file", script });
    const [first = "", ...later] = requests.filter(({ tools }) => tools.length > 0).map(wordsOf);
    if (later.length === 0) throw new UnexpectedAnswer(`the session ended early${lastWords(stderr)}`);
    return (text) => (first.includes(text) ? "start" : later.some((words) => words.includes(text)) ? "touched" : null);
  });
}
