import { on } from "node:events";
import { z } from "zod";
import { shaped } from "../drivers/driver.ts";
import { UnexpectedAnswer } from "../errors.ts";
import { type Launch, supervise } from "../launch.ts";
import type { ListedSubagent } from "./drivers.ts";

const agentList = z.array(z.object({ name: z.string(), description: z.string().nullish() }));

/**
 * One bad file stops OpenCode, so each needs a project of its own. Its server answers for any number of projects in
 * the time that it takes to start once. Null for a project in which it refuses to start.
 */
export function listInProjects(launch: Launch, projects: string[]): Promise<(ListedSubagent[] | null)[]> {
  const args = ["serve", "--pure", "--hostname", "127.0.0.1", "--port", "0"];
  return supervise(launch, args, ["ignore", "pipe", "ignore"], async ({ stdout }) => {
    let url: string | undefined;
    for await (const [chunk] of stdout ? on(stdout, "data") : []) {
      url = /http:\/\/127\.0\.0\.1:\d+/.exec(String(chunk))?.[0];
      if (url) break;
    }
    const lists: (ListedSubagent[] | null)[] = [];
    for (const directory of projects) lists.push(await ask(`${url}/agent?${new URLSearchParams({ directory })}`));
    return lists;
  });
}

async function ask(url: string): Promise<ListedSubagent[] | null> {
  const response = await fetch(url);
  const text = await response.text();
  if (!response.ok) {
    if (text.includes("ConfigInvalid")) return null;
    throw new UnexpectedAnswer(`its server answered ${response.status}: ${text.slice(0, 200)}`);
  }
  return shaped(agentList, JSON.parse(text)).map(({ name, description }) => ({ name, description: description ?? "" }));
}
