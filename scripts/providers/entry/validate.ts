import type { z } from "zod";
import { didYouMean } from "../../util/suggest.ts";
import { valueAt } from "../../util/values.ts";
import { factsIn } from "../facts.ts";
import { type Provider, providerSchema } from "../schema/provider.ts";
import { childOf, keysOf } from "../schema/walk.ts";
import type { EntryProblem } from "./problem.ts";

const MISSING: Record<string, string> = {
  evidence: "is missing. State it here, or on a block around this one.",
  source: "is missing. State it here, or on a block around this one that has the same evidence.",
};

/** The provider, or what is wrong with an entry whose facts each have their own evidence and source. */
export function validate(entry: unknown, id: string): Provider | EntryProblem[] {
  const parsed = providerSchema.safeParse(entry);
  if (!parsed.success) return parsed.error.issues.flatMap((issue) => problemsOf(issue, entry));
  const problems = brokenReferences(parsed.data, id);
  return problems.length > 0 ? problems : parsed.data;
}

function problemsOf(issue: z.core.$ZodIssue, entry: unknown): EntryProblem[] {
  const { path } = issue;
  if (issue.code === "unrecognized_keys") {
    const block = path.reduce((schema: z.ZodType | undefined, key) => schema && childOf(schema, key), providerSchema);
    const known = block ? keysOf(block) : [];
    return issue.keys.map((key) => {
      const hint =
        didYouMean(
          key,
          known.filter((one) => one !== key),
        ) || ` It takes ${known.join(", ")}.`;
      return { path: [...path, key], cause: `is not a key of this block.${hint}` };
    });
  }
  const isMissing = valueAt(entry, path as (string | number)[]) === undefined;
  return [{ path, isMissing, cause: isMissing ? (MISSING[String(path.at(-1))] ?? "is missing.") : issue.message }];
}

function brokenReferences(provider: Provider, id: string): EntryProblem[] {
  const problems: EntryProblem[] = provider.id === id ? [] : [{ path: ["id"], cause: "must be the file's name" }];
  const listed = Object.keys(provider.sources);
  for (const { path, fact } of factsIn(provider)) {
    const keys = path.split(".");
    if (fact.evidence === "observed") {
      const cause = "is observed, but the entry names no host release";
      if (!provider.host) problems.push({ path: [...keys, "evidence"], cause });
      continue;
    }
    for (const key of fact.source.filter((one) => !listed.includes(one))) {
      const cause = `source "${key}" is not under sources.${didYouMean(key, listed)}`;
      problems.push({ path: [...keys, "source"], cause });
    }
  }
  return problems;
}
