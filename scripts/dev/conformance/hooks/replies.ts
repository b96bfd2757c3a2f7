import { existsSync } from "node:fs";
import { join } from "node:path";
import { driverFor } from "../../../hosts/drivers/index.ts";
import { UnexpectedAnswer } from "../../../hosts/errors.ts";
import type { Host } from "../../../hosts/locate.ts";
import { DONE, type Script } from "../../../hosts/model/protocol.ts";
import type { HookFamily } from "../../../providers/schema/hooks.ts";
import { eventAt, onBench } from "./bench.ts";
import { type Moment, type ReplyCase, replyCases, replyScript } from "./cases.ts";

export interface ReplyObservation {
  /** The prompt was not sent, the command was not run, or the turn did not end. */
  blocks: boolean;
  /** The hook's text reached the model. */
  told: boolean;
}

type Seen = Record<string, ReplyObservation>;

/**
 * What the host does with each answer. All tool cases and all that block no prompt share the first session. A prompt that
 * may be blocked takes a session of its own, and so does each stop after one that ended the turn.
 */
export async function observeReplies(host: Host, family: HookFamily): Promise<Seen> {
  const all = replyCases();
  const at = (...moments: Moment[]): ReplyCase[] => all.filter(({ moment }) => moments.includes(moment));
  const texts = at("session-start", "prompt").filter(({ id }) => /plain|context|exit-1/.test(id));
  const prompts = at("prompt").filter((one) => !texts.includes(one));
  const stops = at("stop");
  const seen = await session(host, family, { texts, tools: at("before-tool", "after-tool"), stops });
  for (const prompt of prompts) Object.assign(seen, await session(host, family, { prompt, stops }));
  for (let left = stops.length; stops.length > 0; left--) {
    if (left === 0) throw new UnexpectedAnswer("it did not ask its model");
    Object.assign(seen, await session(host, family, { stops }));
  }
  return seen;
}

interface Batch {
  texts?: ReplyCase[];
  tools?: ReplyCase[];
  prompt?: ReplyCase;
  /** Those that the session gets to are taken out. */
  stops: ReplyCase[];
}

function session(host: Host, family: HookFamily, { texts = [], tools = [], prompt, stops }: Batch): Promise<Seen> {
  const commands = (one: ReplyCase): string => `cat > /dev/null; ${replyScript(one, eventAt(family, one.moment))}`;
  const besideAt = (moment: Moment): { command: string }[] =>
    texts.filter((one) => one.moment === moment).map((one) => ({ command: commands(one) }));
  const beside = { "session-start": besideAt("session-start"), prompt: besideAt("prompt") };
  return onBench(host, family, { beside }, ({ project, answer }) => {
    const waiting = [...tools];
    const tried: ReplyCase[] = [];
    const resumed = new Set<ReplyCase | undefined>();
    if (prompt) answer("prompt", commands(prompt));
    const script: Script = (request) => {
      // After thirty turns Gemini CLI asks whether it is in a loop, and asks again for minutes until it gets JSON.
      if (request.tools.length === 0) return "{}";
      resumed.add(tried.at(-1));
      const next = waiting.shift() ?? stops.shift();
      if (!next) return DONE;
      tried.push(next);
      answer(next.moment, commands(next));
      return next.moment === "stop" ? DONE : [driverFor(host.provider.id).calls.shell(`touch ${next.id}`)];
    };
    const result = (told: string): Seen => {
      if (waiting[0]) throw new UnexpectedAnswer(`the session ended before ${waiting[0].id}`);
      const blocks = (one: ReplyCase): boolean => {
        if (one.moment === "stop") return resumed.has(one);
        return tools.includes(one) ? !existsSync(join(project, one.id)) : told === "";
      };
      return Object.fromEntries(
        [...texts, ...(prompt ? [prompt] : []), ...tried].map((one) => [
          one.id,
          { blocks: blocks(one), told: told.includes(one.mark) },
        ]),
      );
    };
    return { script, result };
  });
}
