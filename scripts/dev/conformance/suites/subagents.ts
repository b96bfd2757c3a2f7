import { existsSync, symlinkSync } from "node:fs";
import { posix } from "node:path";
import { driverFor } from "../../../hosts/drivers/index.ts";
import type { Host } from "../../../hosts/locate.ts";
import { wordsOf } from "../../../hosts/model/protocol.ts";
import { prepareLaunch } from "../../../hosts/prepare.ts";
import { delegate } from "../../../hosts/subagents/delegation.ts";
import { subagentDriverFor } from "../../../hosts/subagents/drivers.ts";
import { askWhichSubagentsLoad, listSubagents, requireDriver, subagentPath } from "../../../hosts/subagents/listing.ts";
import { pathIn, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { firstLocation } from "../../../providers/kinds.ts";
import { loadingCasesFor, runningCasesFor, soundSubagent } from "../subagent-cases.ts";

type Seen = Record<string, unknown>;

export async function observeSubagents(host: Host): Promise<Seen> {
  if (!subagentDriverFor(host.provider.id)) return {};
  const seen: Seen = {};
  for (const observe of [observeLoading, observeRunning, observePlaces, observePlugin]) {
    Object.assign(seen, await observe(host));
  }
  return seen;
}

async function observeLoading(host: Host): Promise<Seen> {
  const cases = loadingCasesFor(host.provider);
  const fates = await askWhichSubagentsLoad(
    host,
    cases.map(({ id, name, content }) => ({
      stem: id,
      content,
      // A built-in agent may have the name, so a description that bears the id must be there too.
      isListedAs: (entry) =>
        entry.name === id || entry.description.includes(`(${id})`) || (entry.name === name && !id.endsWith(name)),
    })),
  );
  return Object.fromEntries(
    cases.map(({ id }, index) => [id, fates[index] === "stops-host" ? "stops-host" : Boolean(fates[index])]),
  );
}

function observeRunning(host: Host): Promise<Seen> {
  const cases = runningCasesFor(host.provider);
  const { calls, indirectTools } = driverFor(host.provider.id);
  return withWorkspace(async (workspace) => {
    writeFiles(workspace, Object.fromEntries(cases.map(({ id, content }) => [subagentPath(host, id), content])));
    const errands = cases.map(({ id, marker, effect }) => ({
      name: id,
      marker,
      calls: effect === "shell" ? [calls.shell(`touch ${id}.txt`)] : [],
    }));
    const { parent, subagents } = await delegate(host, workspace, errands, { timeoutMs: 300_000 });
    return Object.fromEntries(
      cases.map(({ id, body, effect }, index) => {
        const [request] = subagents[index] ?? [];
        if (!request) return [id, { starts: false }];
        const seen = {
          starts: true,
          model: request.model === parent[0]?.model ? "the session's" : request.model,
          tools: [...request.tools.map(({ name }) => name), ...(indirectTools?.(request) ?? [])].sort(),
          ...(body && { keepsBody: wordsOf(request).includes(body) }),
          ...(effect && { writes: existsSync(pathIn(workspace, `${id}.txt`)) }),
        };
        return [id, seen];
      }),
    );
  });
}

/** The host is started in a subfolder of the repository, with a subagent in every place that it might look. */
function observePlaces(host: Host): Promise<Seen> {
  const { provider } = host;
  const folderOf = (scope: "project" | "user"): string =>
    (provider.kinds.subagent && firstLocation(provider.kinds.subagent, scope)?.path) ?? "";
  const [project, user] = [folderOf("project"), folderOf("user")];
  const file = (folder: string, stem: string): string => `${folder}/${posix.basename(subagentPath(host, stem))}`;
  const up = provider.kinds.subagent?.locations[0]?.searchFrom === "root" ? "../" : "";
  const unattended = up + posix.dirname(subagentPath(host, "any"));
  const places: Record<string, string> = {
    "in-working-folder": file(project, "in-working-folder"),
    "in-root": file(`../${project}`, "in-root"),
    "above-root": file(`../../${project}`, "above-root"),
    "in-home": file(user, "in-home"),
    "in-subfolder": file(`${unattended}/team`, "in-subfolder"),
    "in-singular-folder": file(unattended.replace(/s$/, ""), "in-singular-folder"),
    "in-claude-folder": `${up}.claude/agents/in-claude-folder.md`,
    "in-claude-home": "~/.claude/agents/in-claude-home.md",
    "plain-markdown": `${unattended}/plain-markdown.md`,
    "underscore-first": file(unattended, "_underscore-first"),
    "dot-first": file(unattended, ".dot-first"),
    linked: "linked.txt",
  };
  return withWorkspace(async (outer) => {
    const workspace = { ...outer, project: pathIn(outer, "package") };
    // For a host that must be told to trust the repository as well.
    prepareLaunch(host, outer, "http://127.0.0.1", 0);
    for (const [id, path] of Object.entries(places)) writeFiles(workspace, { [path]: soundSubagent(provider, id) });
    symlinkSync(pathIn(workspace, "linked.txt"), pathIn(workspace, file(unattended, "linked")));
    writeFiles(workspace, {
      [file(up + project, "twin")]: soundSubagent(provider, "twin", "project"),
      [file(user, "twin")]: soundSubagent(provider, "twin", "user"),
    });
    const listed = await listSubagents(host, workspace);
    return {
      ...Object.fromEntries(Object.keys(places).map((id) => [id, listed.some(({ name }) => name === id)])),
      twin: listed.filter(({ name }) => name === "twin").map(({ description }) => /\w+/.exec(description)?.[0]),
    };
  });
}

async function observePlugin(host: Host): Promise<Seen> {
  const { plugin, kinds } = host.provider;
  const { pluginArguments } = requireDriver(host);
  const place = kinds.subagent && firstLocation(kinds.subagent, "plugin");
  if (!plugin || !place || !pluginArguments) return {};
  return withWorkspace(async (workspace) => {
    const marker = "The folders are";
    writeFiles(workspace, {
      [`kit/${plugin.manifest}`]: JSON.stringify({ name: "kit" }),
      [`kit/${place.path}/bare.md`]: `${marker} \${CLAUDE_PLUGIN_ROOT} and \${CLAUDE_PLUGIN_DATA}.\n`,
    });
    const extraArguments = pluginArguments(pathIn(workspace, "kit"));
    const { subagents } = await delegate(host, workspace, [{ name: "kit:bare", marker }], { extraArguments });
    const request = subagents[0]?.[0];
    return { "plugin-bare": !!request, "plugin-root": !!request && !wordsOf(request).includes("CLAUDE_PLUGIN_") };
  });
}
