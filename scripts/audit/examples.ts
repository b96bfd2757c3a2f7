// Builders for the examples that each rule keeps.
import type { Artifact } from "../artifacts/artifact.ts";

/** A smallest file that raises a rule. */
export interface Example {
  path: string;
  text: string | Buffer;
  /** What cannot be told by the text. */
  around?(artifact: Artifact): Partial<Artifact>;
}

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

export function skillMet(how: Partial<Artifact["file"]>): Example {
  return { ...skill(), around: (artifact) => ({ file: { ...artifact.file, ...how } }) };
}

export function server(entry: unknown, path = ".mcp.json"): Example {
  return file(path, JSON.stringify({ mcpServers: { demo: entry } }));
}

export function hook(event: string, handler: object = {}, matcher?: string): Example {
  const hooks = [{ type: "command", command: "./check.sh", ...handler }];
  return file(".claude/settings.json", JSON.stringify({ hooks: { [event]: [{ matcher, hooks }] } }));
}
