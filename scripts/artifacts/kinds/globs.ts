import type { ActivationFacts } from "../../providers/schema/rule.ts";

export type GlobFacts = NonNullable<ActivationFacts["globs"]>;

/** The patterns in a field's value, which may be the remains of a list that was not valid YAML. */
export function globsIn(value: unknown, splitsCommas = true): string[] {
  if (Array.isArray(value))
    return value.flatMap((member) => (typeof member === "string" ? split(member, splitsCommas) : []));
  if (typeof value !== "string") return [];
  const text = value.replace(/ #.*/, "").trim();
  if (text.startsWith("- ")) return text.split(/(?:^|\s)- /).flatMap((item) => split(item, splitsCommas));
  const isList = /^\[[\s"'*.]/.test(text) && text.endsWith("]");
  return isList ? split(text.slice(1, -1), true) : split(text, splitsCommas);
}

/** A comma between braces is part of its pattern. */
function split(text: string, atCommas: boolean): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth = Math.max(depth + (character === "{" ? 1 : character === "}" ? -1 : 0), 0);
    if (atCommas && character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim().replace(/^["']|["']$/g, "")).filter(Boolean);
}

/** The same files in a form that says so to any reader: `*.ts` as `**\/*.ts`, unless it is known to mean the root's. */
export function inAnyFolder(glob: string, facts: GlobFacts | undefined): string {
  return glob.includes("/") || glob === "**" || facts?.bareNames === "root" ? glob : `**/${glob}`;
}

const MOST_EXPANSIONS = 200;

/** `*.{ts,tsx}` as two patterns, for where every comma parts one from the next. */
export function withoutBraces(glob: string): string[] {
  let globs = [glob];
  for (;;) {
    const next = globs.flatMap((one) => {
      const group = /\{[^{},]*(?:,[^{},]*)+\}/.exec(one);
      if (!group) return one;
      const [before, after] = [one.slice(0, group.index), one.slice(group.index + group[0].length)];
      return group[0]
        .slice(1, -1)
        .split(",")
        .map((choice) => before + choice + after);
    });
    if (next.length === globs.length) return [...new Set(globs)];
    if (next.length > MOST_EXPANSIONS) return [glob];
    globs = next;
  }
}
