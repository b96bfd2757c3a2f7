import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { z } from "zod";

/** The cases of references/cases/<suite>.yaml, by id. */
export function readCases<Case>(suite: string, schema: z.ZodType<Case>): [string, Case][] {
  const text = readFileSync(new URL(`../../../references/cases/${suite}.yaml`, import.meta.url), "utf8");
  return Object.entries(z.record(z.string(), schema).parse(parse(text)));
}

export function skillText(name: string, description: string, body = "Do nothing.", frontmatter = ""): string {
  return `---\nname: ${name}\ndescription: ${description}\n${frontmatter && `${frontmatter.trimEnd()}\n`}---\n${body}\n`;
}
