import { join } from "node:path";
import { driverFor } from "../../../hosts/drivers/index.ts";
import type { Host } from "../../../hosts/locate.ts";
import { DONE } from "../../../hosts/model/protocol.ts";
import { isMap } from "../../../util/values.ts";
import { type Bench, type Part, PROMPT } from "./bench.ts";
import type { Moment } from "./cases.ts";
import { FILE_CALLS } from "./file-calls.ts";

export interface InputObservation {
  /** The input's keys, with those of the tool's arguments and of its result after a dot. */
  keys: string[];
  /** Under which key each thing that the session did was found. */
  holds: Record<string, string>;
  tool?: string;
  /** The names of the variables that hold any of it. */
  variables: string[];
}

const TOOLS = ["shell", "write", "read", "edit"] as const;

/** What hooks are given on each event and for each tool, and where they run before and after the model changes folder. */
export function inputs(host: Host, { project, start, answer, kept }: Bench): Part<InputObservation | string> {
  const { calls } = driverFor(host.provider.id);
  const files = FILE_CALLS[host.provider.id];
  const file = join(start, "notes.txt");
  // A busy Qwen Code once gave no output for a command that ended at once.
  const command = "printf out%s put; sleep 1";
  const things = {
    command,
    path: file,
    content: "firstword",
    "new-text": "secondword",
    prompt: PROMPT,
    output: "output",
    "last-message": DONE,
  };
  const toolCalls = {
    shell: calls.shell(command),
    write: files?.write(file, "firstword"),
    read: calls.read(file),
    edit: files?.edit(file, "firstword", "secondword"),
  };
  const names: string[] = [];
  const record = (moment: Moment, name: string = moment): void => {
    names.push(name);
    answer(moment, `cat > "$kept/${name}"; env > "$kept/${name}.env"; pwd > "$kept/${name}.folder"`);
  };
  for (const moment of ["session-start", "prompt", "stop"] as const) record(moment);
  const folder = (name: string): string => kept(`${name}.folder`)?.trim().replace(project, "PROJECT") ?? "not run";
  return {
    steps: [
      ...TOOLS.map((tool) => () => {
        record("before-tool", `before-${tool}`);
        record("after-tool", `after-${tool}`);
        return [toolCalls[tool] ?? []].flat();
      }),
      () => [calls.shell("cd deeper")],
    ],
    result: () => ({
      ...Object.fromEntries(
        names.map((name) => [`input-${name}`, described(kept(name), kept(`${name}.env`) ?? "", things)]),
      ),
      [start === project ? "folder" : "folder-from-subfolder"]: folder("before-shell"),
      "folder-after-cd": folder("stop"),
    }),
  };
}

function described(json: string | undefined, env: string, things: Record<string, string>): InputObservation | string {
  if (!json) return "not run";
  const input: Record<string, unknown> = JSON.parse(json);
  const entries = Object.entries(input).flatMap(([key, value]): [string, unknown][] => [
    [key, value],
    ...Object.entries(isMap(value) ? value : {}).map(([inner, one]): [string, unknown] => [`${key}.${inner}`, one]),
  ]);
  const holds = Object.entries(things).flatMap(([thing, text]) => {
    const key = entries.find(([, value]) => typeof value === "string" && value.includes(text))?.[0];
    return key ? [[thing, key]] : [];
  });
  const tool = input.tool_name ?? input.toolName;
  const telling = [things.command, things.path, things.prompt, '"hook_event_name"'];
  return {
    keys: entries.map(([key]) => key).sort(),
    holds: Object.fromEntries(holds),
    ...(typeof tool === "string" && { tool }),
    variables: Array.from(env.matchAll(/^(\w+)=(.*)$/gm))
      .filter(([, , value = ""]) => value === tool || telling.some((text) => text && value.includes(text)))
      .map(([, name = ""]) => name)
      .sort(),
  };
}
