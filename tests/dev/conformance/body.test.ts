import { describe, expect, test } from "vitest";
import { occurrences } from "../../../scripts/artifacts/body/placeholders.ts";
import { readPasted } from "../../../scripts/artifacts/read.ts";
import { skillText } from "../../../scripts/dev/conformance/case-files.ts";
import {
  ARGUMENT_NAMES,
  ATTACHED,
  bodyCases,
  type Invocation,
  ROUTES,
  WORDS,
} from "../../../scripts/dev/conformance/suites/body.ts";
import type { BodyFacts, SyntaxFact } from "../../../scripts/providers/schema/body.ts";
import type { Syntax } from "../../../scripts/providers/vocabulary.ts";
import { REGISTRY } from "../../support/registry.ts";
import { RECORDED } from "./recorded.ts";

const CASES = bodyCases();
const VARIABLE_VALUES = { "skill-folder": "<skill-folder>", "project-folder": "<project-folder>" };

/** What the audit takes the host to replace in `text`, last first. */
function matchesIn(text: string, facts: BodyFacts, route: Invocation) {
  const whole = skillText("demo", "Sorts notes", text, `arguments: [${ARGUMENT_NAMES.join(", ")}]`);
  const [artifact] = readPasted(REGISTRY, Buffer.from(whole), "skill");
  return (Object.entries(facts.syntax) as [Syntax, SyntaxFact][])
    .filter(([, { expanded }]) => expanded === "always" || (expanded === "user-invoked" && route.startsWith("user")))
    .flatMap(([syntax, fact]) =>
      occurrences(artifact, artifact.body, syntax, fact.pattern)
        .filter(({ index }) => !fact.escape || !whole.endsWith(fact.escape, index))
        .map(({ index, 0: found }) => ({ syntax, fact, found, at: index - whole.lastIndexOf(text) })),
    )
    .sort((a, b) => b.at - a.at);
}

/** Undefined where the registry says that the text is replaced, but not by what. */
function replacement(syntax: Syntax, fact: SyntaxFact, found: string, words: string[]): string | undefined {
  if (syntax === "file-mention") return found;
  if (syntax === "arguments") return words.join(" ");
  if (syntax.includes("shell")) return undefined;
  const index =
    syntax === "named-arguments" ? ARGUMENT_NAMES.indexOf(found.slice(1)) : Number(/\d+/.exec(found)) - fact.firstIndex;
  return index < 0 ? undefined : (words[index] ?? (fact.missing === "literal" ? found : ""));
}

function predicted(text: string, file: string | undefined, facts: BodyFacts, route: Invocation): string | undefined {
  const variable = facts.variables.find(({ token, pluginOnly }) => token === text && !pluginOnly);
  if (variable) return VARIABLE_VALUES[variable.meaning];
  let result = text;
  for (const { syntax, fact, found, at } of matchesIn(text, facts, route)) {
    const value = replacement(syntax, fact, found, route.endsWith("Bare") ? [] : WORDS);
    if (value === undefined) return undefined;
    result = result.slice(0, at) + value + result.slice(at + found.length);
    if (syntax === "file-mention" && found === `@${file}`) result += ATTACHED;
  }
  return result;
}

// Whether a host also removes the backslash of an escape is not a fact of the registry.
const withoutEscapes = (text: string) => text.replaceAll("\\$", "$");

describe.each(RECORDED)("$id", ({ facts, seen }) => {
  test("every body case is recorded", () => {
    expect(Object.keys(seen.body).sort()).toEqual(CASES.map(([id]) => id).sort());
  });

  test.each(CASES.filter(([, { beyondRegistry }]) => !beyondRegistry))(
    "the registry predicts %s",
    (id, { text, file }) => {
      for (const route of ROUTES) {
        const observed = route in seen.body[id] ? seen.body[id][route] : text;
        const expected = predicted(text, file, facts.body, route);
        if (expected === undefined) expect(observed, route).not.toBe(text);
        else expect(withoutEscapes(observed), route).toBe(withoutEscapes(expected));
      }
    },
  );
});
