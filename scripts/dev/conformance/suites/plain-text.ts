import { z } from "zod";
import { UnexpectedAnswer } from "../../../hosts/errors.ts";
import type { Host } from "../../../hosts/locate.ts";
import { wordsOf } from "../../../hosts/model/protocol.ts";
import { runSession } from "../../../hosts/session.ts";
import { withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { readCases } from "../case-files.ts";

/** True where the text of an instruction file arrives as written, and otherwise what the model gets for it. */
export function observePlainText(host: Host): Promise<Record<string, string | true>> {
  const cases = readCases("plain-text", z.string());
  const file = host.provider.kinds.instructions?.locations.find(({ scope }) => scope === "project")?.path ?? "";
  return withWorkspace(async (workspace) => {
    writeFiles(workspace, { [file]: cases.map(([id, text]) => `BEGIN ${id}.\n\n${text}\n\nEND ${id}.\n\n`).join("") });
    const { requests } = await runSession(host, workspace, { input: "Say hello" });
    const words = requests.map(wordsOf).join("\n").replaceAll(workspace.project, "<project-folder>");
    return Object.fromEntries(
      cases.map(([id, text]) => {
        const arrived = new RegExp(`BEGIN ${id}\\.(.*?)END ${id}\\.`, "s").exec(words)?.[1]?.trim();
        if (arrived === undefined) throw new UnexpectedAnswer(`the case ${id} never reached the model`);
        return [id, arrived === text.trim() || arrived];
      }),
    );
  });
}
