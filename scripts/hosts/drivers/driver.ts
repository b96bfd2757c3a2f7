import type { z } from "zod";
import type { Environment } from "../environment.ts";
import { UnexpectedAnswer } from "../errors.ts";
import { type Exit, type Launch, lastWords } from "../launch.ts";
import type { Workspace } from "../workspace.ts";

export interface ListedSkill {
  /** The skill's file or folder. */
  path: string;
  name: string;
  /** "" where the host has none; null where it loaded the skill and does not tell. */
  description: string | null;
}

/** What points a host at the stand-in model and keeps it from updating itself or reporting home. */
export interface Setup {
  env?: Environment;
  /** JSON or TOML, merged with what the workspace already holds. */
  files?: Record<string, string>;
}

/** How to run one host. */
export interface Driver {
  /** Where under node_modules the executable is, if the package's own entry needs an install script. */
  nativeFolder?(platform: string): string;
  setup(workspace: Workspace, modelUrl: string): Setup;
  /** Starts no skill, hook or MCP server. */
  listSkills(launch: Launch): Promise<ListedSkill[]>;
  /** The arguments for one prompt, with no person to ask. */
  promptArguments(prompt: string): string[];
  /** Run before a session, where the model cannot be chosen by a file or the environment. */
  signInArguments?(modelUrl: string): string[];
  /** The arguments with which the user invokes a skill. Left out: the prompt `/name words`. */
  invocationArguments?(name: string, words: string[]): string[];
}

export function shaped<Shape>(schema: z.ZodType<Shape>, answer: unknown): Shape {
  const parsed = schema.safeParse(answer);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new UnexpectedAnswer(`its answer has a new shape (${issue?.path.join(".") || "top level"}: ${issue?.message})`);
}

export function printedJson({ stdout, stderr }: Exit): unknown {
  // Warnings may follow the value, whose last bracket is the first to start a line.
  for (const text of [stdout, /^.*?^[\]}]/ms.exec(stdout)?.[0], stdout.split("\n")[0]]) {
    try {
      return JSON.parse(text ?? "");
    } catch {
      // Try a shorter part.
    }
  }
  throw new UnexpectedAnswer(`it printed no JSON${lastWords(stderr || stdout)}`);
}
