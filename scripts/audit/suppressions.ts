import { type Artifact, pagesOf } from "../artifacts/artifact.ts";
import type { Hit } from "./rule.ts";

const COMMENT = /(?:<!--|^[ \t]*#)[ \t]*skill-portability-ignore(-file)?[ \t]+([a-z][a-z, -]{0,400})/gm;

interface Suppression {
  file: string;
  rules: string[];
  /** Undefined for the whole file. */
  line: number | undefined;
}

/** A comment silences a rule on its own line and the next, or in its file. */
export function suppressionTest(artifact: Artifact): (hit: Hit) => boolean {
  const suppressions = pagesOf(artifact).flatMap((page): Suppression[] => {
    const { source } = page;
    if (!source.text.includes("skill-portability-ignore")) return [];
    return [...source.text.matchAll(COMMENT)]
      .filter(({ index }) => index < page.start || !page.contextAt(index).in.startsWith("code"))
      .map(({ index, 1: isForFile, 2: rules = "" }) => ({
        file: source.path,
        rules: (rules.split("--")[0] ?? "").split(/[ ,]+/),
        line: isForFile ? undefined : source.positionAt(index).line,
      }));
  });
  return ({ rule, at }) =>
    suppressions.some(
      ({ file, rules, line }) =>
        file === at.file && rules.includes(rule) && (line === undefined || line === at.line || line + 1 === at.line),
    );
}
