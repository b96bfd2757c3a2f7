import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, relative } from "node:path";
import { listFileCommands } from "../../../hosts/commands.ts";
import { listSkills } from "../../../hosts/listing.ts";
import type { Host } from "../../../hosts/locate.ts";
import { wordsOf } from "../../../hosts/model/protocol.ts";
import { runSession } from "../../../hosts/session.ts";
import { pathIn, type Workspace, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { firstLocation, kindFacts } from "../../../providers/kinds.ts";
import type { Kind } from "../../../providers/vocabulary.ts";

const SKILL = ".agents/skills/twin";

/** How often a host gets what is behind a link, or behind several. Sync chooses between links and copies by this. */
export function observeLinks(host: Host): Promise<Record<string, number>> {
  const { provider } = host;
  const placeOf = (kind: Kind, scope: "project" | "user"): string | undefined => {
    const facts = kindFacts(provider, kind);
    const location = facts && firstLocation(facts, scope);
    return location?.files ? `${location.path}/${location.files[0]?.replace("*", "linked")}` : location?.path;
  };
  return withWorkspace(async (workspace) => {
    const [command, rule, own] = [
      placeOf("command", "project"),
      placeOf("rule", "project"),
      placeOf("instructions", "user"),
    ];
    writeFiles(workspace, {
      [`${SKILL}/SKILL.md`]: "---\nname: twin\ndescription: Sorts notes\n---\nSort them.\n",
      "kept/command.txt": command?.endsWith(".toml")
        ? 'prompt = "Sort them."\n'
        : "---\ndescription: Sorts notes\n---\nSort them.\n",
      "kept/rule.md": "---\napplyTo: '**'\n---\nMARK rule.\n",
      "AGENTS.md": "MARK project.\n",
      "~/kept/instructions.md": "MARK user.\n",
    });
    link(workspace, ".claude/skills/twin", SKILL);
    for (const name of ["CLAUDE.md", "GEMINI.md"]) link(workspace, name, "AGENTS.md");
    if (command) link(workspace, command, "kept/command.txt");
    if (rule) link(workspace, rule, "kept/rule.md");
    if (own) link(workspace, own, "~/kept/instructions.md");

    const request = (await runSession(host, workspace, { input: "Say hello" })).requests.find(
      ({ tools }) => tools.length > 0,
    );
    const count = (mark: string): number => (request ? wordsOf(request).split(`MARK ${mark}.`).length - 1 : 0);
    const commands = command ? await listFileCommands(host, workspace) : [];
    return {
      "skill-and-its-link": (await listSkills(host, workspace)).filter(({ name }) => name === "twin").length,
      "instructions-and-their-links": count("project"),
      ...(own && { instructions: count("user") }),
      ...(rule && { rule: count("rule") }),
      ...(command && { command: commands?.filter(({ name }) => name === "linked").length ?? 0 }),
    };
  });
}

function link(workspace: Workspace, path: string, target: string): void {
  const at = pathIn(workspace, path);
  mkdirSync(dirname(at), { recursive: true });
  symlinkSync(relative(dirname(at), pathIn(workspace, target)), at);
}
