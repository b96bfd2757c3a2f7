import { type Artifact, pagesOf } from "../artifacts/artifact.ts";
import { cuesOn } from "../artifacts/body/cues.ts";
import { RULES } from "./catalog.ts";
import type { Hit } from "./check.ts";

const COMMENT = /(?:<!--|^[ \t]*#)[ \t]*skill-portability-ignore(-file)?[ \t]+([a-z][a-z, -]{0,400})/gm;

/** A comment silences a rule on its own line and the next, or in its file. */
export function suppressionTest(artifact: Artifact): (hit: Hit) => boolean {
  const key = (file: string, rule: string, line?: number): string => `${rule}:${line ?? ""}:${file}`;
  const silenced = new Set<string>();
  for (const page of pagesOf(artifact)) {
    const { source } = page;
    if (cuesOn(artifact.registry, page).suppression.length === 0) continue;
    for (const { index, 1: isForFile, 2: words = "" } of source.text.matchAll(COMMENT)) {
      if (index >= page.start && page.contextAt(index).in.startsWith("code")) continue;
      const line = isForFile ? undefined : source.positionAt(index).line;
      const rules = (words.split("--")[0] ?? "").split(/[ ,]+/).filter((rule) => Object.hasOwn(RULES, rule));
      for (const rule of rules) silenced.add(key(source.path, rule, line));
    }
  }
  return ({ rule, at }) =>
    silenced.size > 0 && [undefined, at.line, at.line - 1].some((line) => silenced.has(key(at.file, rule, line)));
}
