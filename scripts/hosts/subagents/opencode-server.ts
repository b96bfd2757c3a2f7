import type { Readable } from "node:stream";
import { z } from "zod";
import { shaped } from "../drivers/driver.ts";
import { UnexpectedAnswer } from "../errors.ts";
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
    const url = await addressIn(stdout);
    const lists: ProjectList[] = [];
    for (const directory of projects) lists.push(await ask(`${url}/agent?${new URLSearchParams({ directory })}`));
    return lists;
  });
}

/** The port is whole only once something follows it. The output is read on, so that it never fills the pipe. */
function addressIn(output: Readable | null): Promise<string> {
  return new Promise((resolve, reject) => {
    let text = "";
    output?.on("data", (chunk) => {
      text += chunk;
      const url = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(text)?.[0];
      if (url) resolve(url);
    });
    output?.on("end", () => reject(new UnexpectedAnswer("its server gave no address")));
  });
}

async function ask(url: string): Promise<ProjectList> {
  const response = await fetch(url);
  const text = await response.text();
  if (!response.ok) return text.includes("ConfigInvalid") ? null : undefined;
  return shaped(agentList, JSON.parse(text)).map(({ name, description }) => ({ name, description: description ?? "" }));
}
