// Builders for the examples that each rule keeps.
import type { Artifact } from "../artifacts/artifact.ts";

/** A smallest file that raises a rule, or that shows how to avoid it. */
export interface Example {
  path: string;
  text: string | Buffer;
  /** Set for a symbolic link, whose target is the text. */
  isLink?: true;
  /** Set for a script. */
  isExecutable?: boolean;
  /** What cannot be told by the text. */
  around?(artifact: Artifact): Partial<Artifact>;
}

/** What a reader is shown: files as they would be on disk, or a sentence where files cannot show it. */
export type Sample = Example | Example[] | string;

const FIELDS = "name: demo\ndescription: Sorts notes\n";

export const SOUND_SKILL = `---\n${FIELDS}---\nGo.\n`;

export const file = (path: string, text: Example["text"]): Example => ({ path, text });
export const page = (path: string, fields: string, body = "Go."): Example => file(path, `---\n${fields}---\n${body}\n`);
export const skillFile = (text: Example["text"]): Example => file("demo/SKILL.md", text);
export const skill = (more = "", body?: string): Example => page("demo/SKILL.md", FIELDS + more, body);
export const skillWithFields = (fields: string): Example => page("demo/SKILL.md", fields);
export const skillDescribed = (text: string): Example => skillWithFields(`name: demo\ndescription: ${text}\n`);
export const skillWithBody = (text: string): Example => skill("", text);
export const subagent = (more: string, text?: string): Example => page(".claude/agents/demo.md", FIELDS + more, text);

export const link = (path: string, target: string): Example => ({ path, text: target, isLink: true });

export function script(text = "#!/bin/sh\nsort notes.md\n", path = "demo/scripts/go.sh"): Example {
  return { path, text, isExecutable: true };
}

export function skillRunningScript(): Example {
  return skillWithBody("Run `./scripts/go.sh`. Paths start in the folder that holds this SKILL.md.");
}

export const skillWithScript = (text?: string): Example[] => [skillRunningScript(), script(text)];

export function skillWithLongPage(): Example[] {
  return [skillWithBody("Follow [the steps](steps.md)."), file("demo/steps.md", "Go on.\n".repeat(12_000))];
}

export function skillMet(how: Partial<Artifact["file"]>): Example {
  return { ...skill(), around: (artifact) => ({ file: { ...artifact.file, ...how } }) };
}

export function server(entry: unknown, path = ".mcp.json"): Example {
  return file(path, JSON.stringify({ mcpServers: { demo: entry } }));
}

export function hook(event: string, handler: object = {}, matcher?: string, path = ".claude/settings.json"): Example {
  const hooks = [{ type: "command", command: "./check.sh", ...handler }];
  return file(path, JSON.stringify({ hooks: { [event]: [{ matcher, hooks }] } }));
}
