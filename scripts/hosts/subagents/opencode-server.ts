import { on } from "node:events";
import { z } from "zod";
import { shaped } from "../drivers/driver.ts";
import { type Launch, supervise } from "../launch.ts";
import type { ListedSubagent } from "./drivers.ts";

/** Null where the host refuses to start; undefined where the server cannot tell. */
export type ProjectList = ListedSubagent[] | null | undefined;

const agentList = z.array(z.object({ name: z.string(), description: z.string().nullish() }));

/**
 * One bad file stops OpenCode, so each needs a project of its own. Its server answers for any number of projects in
 * the time that it takes to start once.
 */
export function listInProjects(launch: Launch, projects: string[]): Promise<ProjectList[]> {
  const args = ["serve", "--pure", "--hostname", "127.0.0.1", "--port", "0"];
  return supervise(launch, args, ["ignore", "pipe", "ignore"], async ({ stdout }) => {
    let url: string | undefined;
    for await (const [chunk] of stdout ? on(stdout, "data") : []) {
      url = /http:\/\/127\.0\.0\.1:\d+/.exec(String(chunk))?.[0];
      if (url) break;
    }
    const lists: ProjectList[] = [];
    for (const directory of projects) lists.push(await ask(`${url}/agent?${new URLSearchParams({ directory })}`));
    return lists;
  });
}

async function ask(url: string): Promise<ProjectList> {
  const response = await fetch(url);
  const text = await response.text();
  if (!response.ok) return text.includes("ConfigInvalid") ? null : undefined;
  return shaped(agentList, JSON.parse(text)).map(({ name, description }) => ({ name, description: description ?? "" }));
}
