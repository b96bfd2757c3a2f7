import { z } from "zod";
import { readCases } from "../case-files.ts";

export const MOMENTS = ["session-start", "prompt", "before-tool", "after-tool", "stop"] as const;

export type Moment = (typeof MOMENTS)[number];

/** references/cases/hooks.yaml explains the keys. */
const schema = z.strictObject({
  on: z.array(z.enum(MOMENTS)),
  before: z.string().optional(),
  out: z.json().optional(),
  err: z.string().optional(),
  exit: z.int().default(0),
});

export interface ReplyCase extends z.infer<typeof schema> {
  id: string;
  moment: Moment;
  /** The word by which its text is known in a request. */
  mark: string;
}

export function replyCases(): ReplyCase[] {
  return readCases("hooks", schema)
    .flatMap(([name, one]) => one.on.map((moment) => ({ ...one, moment, id: `${moment}-${name}` })))
    .map((one, index) => ({ ...one, mark: `mark${index}x` }));
}

/** The shell commands that give the case's answer to `event`. */
export function replyScript({ before, out, err, exit, mark }: ReplyCase, event: string): string {
  const print = (text: unknown): string =>
    `echo '${typeof text === "string" ? text : JSON.stringify(text)}'`.replaceAll("MARK", mark).replace("EVENT", event);
  return [before && print(before), out && print(out), err && `${print(err)} >&2`, `exit ${exit}`]
    .filter(Boolean)
    .join("; ");
}
