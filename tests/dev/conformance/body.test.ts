import { describe, expect, test } from "vitest";
import { readPasted } from "../../../scripts/artifacts/read.ts";
import { auditArtifact } from "../../../scripts/audit/audit.ts";
import { skillText } from "../../../scripts/dev/conformance/case-files.ts";
import { ARGUMENT_NAMES, bodyCases } from "../../../scripts/dev/conformance/suites/body.ts";
import { lazy } from "../../../scripts/util/memoize.ts";
import { REGISTRY } from "../../support/registry.ts";
import { RECORDED } from "./recorded.ts";

const CASES = bodyCases();
const LITERAL = ["placeholder-literal", "shell-literal", "mention-literal", "variable-literal"];
const ACCIDENTAL = ["accidental-expansion", "accidental-shell"];

/** Where the audit speaks of the syntax, and this one use of it fared otherwise. */
const EXCEPTIONS = {
  // There is no such argument, the host spares this awk program, or the file is not where the host looks.
  "claude-code": ["indexed-missing", "positional-two", "positional-missing", "awk-quoted-separator", "file-in-skill"],
  cline: ["file-in-skill"],
  // It replaces the `$ARGUMENTS` in `$ARGUMENTS[0]`, which is not what the author meant.
  opencode: ["indexed", "indexed-missing", "file-in-skill"],
};

const findingsOf = (text) =>
  lazy(() => {
    const whole = skillText("demo", "Sorts notes", text, `arguments: [${ARGUMENT_NAMES.join(", ")}]`);
    const [artifact] = readPasted(REGISTRY, Buffer.from(whole), "skill");
    return auditArtifact(artifact, { providers: REGISTRY.runnable }).findings;
  });
const FINDINGS = Object.fromEntries(CASES.map(([id, { text }]) => [id, findingsOf(text)]));

/** On which of the two routes the audit says that a host replaces something. It leaves out one that it does not tell. */
function saidOf(id, host) {
  const all = FINDINGS[id]();
  const own = all.filter(({ providers }) => providers.includes(host));
  // Some host leaves each syntax as it is, so a placeholder that the author meant always has such a finding.
  if (!all.some(({ rule }) => LITERAL.includes(rule)))
    return own.some(({ rule }) => ACCIDENTAL.includes(rule)) ? { user: true } : { user: false, model: false };
  const literal = own.find(({ rule }) => LITERAL.includes(rule));
  if (!literal) return { user: true, model: true };
  // Output that the model misses is a warning even where the user gets it.
  return literal.rule === "shell-literal" ? { model: false } : { user: literal.severity === "note", model: false };
}

// Whether a host also removes the backslash of an escape is not a fact of the registry.
const withoutEscapes = (text) => text?.replaceAll("\\$", "$");

describe.each(RECORDED)("$id", ({ id: host, facts, seen }) => {
  const textOn = (route, id) => (route in seen.body[id] ? seen.body[id][route] : Object.fromEntries(CASES)[id].text);
  const wasReplaced = (route, id, text) =>
    [route, `${route}Bare`].some((one) => withoutEscapes(textOn(one, id)) !== withoutEscapes(text));

  test("every body case is recorded", () => {
    expect(Object.keys(seen.body).sort()).toEqual(CASES.map(([id]) => id).sort());
  });

  test.each(CASES.filter(([, { beyondRegistry }]) => !beyondRegistry))(
    "the audit says what became of %s",
    (id, { text }) => {
      const observed = { user: wasReplaced("user", id, text), model: wasReplaced("model", id, text) };
      if (EXCEPTIONS[host]?.includes(id)) expect(observed).not.toMatchObject(saidOf(id, host));
      else expect(observed).toMatchObject(saidOf(id, host));
    },
  );

  test("the audit warns of the numbering where an argument is not the one that the author meant", () => {
    const warns = (id) =>
      FINDINGS[id]().some(({ rule, providers }) => rule === "argument-numbering" && providers.includes(host));
    for (const id of ["positional", "positional-zero"])
      expect(warns(id), id).toBe("user" in seen.body[id] && seen.body[id].user !== "Take red now.");
  });

  test("the facts that only word a finding are as observed", () => {
    const { syntax, variables } = facts.body;
    for (const [name, id] of [
      ["inline-shell", "shell-line-start"],
      ["shell-block", "shell-block"],
    ])
      expect((syntax[name]?.expanded ?? "never") !== "never", name).toBe("user" in seen.body[id]);
    for (const [name, id, emptied] of [
      ["positional-arguments", "positional-missing", "Take  now."],
      ["indexed-arguments", "indexed-missing", "Take ."],
    ])
      expect(syntax[name]?.missing === "empty", name).toBe(textOn("user", id) === emptied);
    for (const [id, { text }] of CASES) {
      const meaning = variables.find(({ token, pluginOnly }) => token === text && !pluginOnly)?.meaning;
      if (meaning?.endsWith("-folder")) expect(textOn("user", id)).toBe(`<${meaning}>`);
    }
  });
});
