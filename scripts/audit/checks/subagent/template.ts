import type { Artifact } from "../../../artifacts/artifact.ts";
import { code } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import type { SubagentTarget } from "./reading.ts";

/** Such a host makes no exception for code blocks. */
export function* template({ body, dialects }: Artifact, { facts, provider }: SubagentTarget): Iterable<Hit> {
  if (!facts.template) return;
  const { pattern, known, evidence } = facts.template;
  for (const { index, 0: text, 1: name = "" } of body.matches(new RegExp(pattern, "gu"))) {
    const isKnown = known.includes(name);
    const isFilledIn = facts.body.variables.some(({ token }) => token === text);
    if ((isKnown || isFilledIn) && dialects[0] === provider) continue;
    yield {
      rule: "template-input",
      severity: "warning",
      at: body.source.positionAt(index),
      message: isKnown
        ? `${code(text)} is taken for one of the host's inputs, and replaced.`
        : `${code(text)} is taken for an input that nobody supplies. The subagent loads, and fails each time that it is started.`,
      suggestion: `Write ${code(`$${name}`)}, or ${code(`\${ ${name} }`)} in JavaScript.`,
      group: String(isKnown),
      evidence,
    };
  }
}
