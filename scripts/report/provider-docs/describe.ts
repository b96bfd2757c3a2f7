import type { BodyFacts, SyntaxFact } from "../../providers/schema/body.ts";
import type { Fact } from "../../providers/schema/fact.ts";
import type { FieldCheck, FieldFact } from "../../providers/schema/fields.ts";
import type { DocumentFacts, Location } from "../../providers/schema/kind.ts";
import type { Syntax } from "../../providers/vocabulary.ts";
import { code, counted, listOf } from "../../util/prose.ts";
import { groupBy } from "../../util/values.ts";

/** Facts as sentences. Each ends with how it is known. */

export const SYNTAX_SAMPLES: Record<Syntax, string> = {
  arguments: "$ARGUMENTS",
  "indexed-arguments": "$ARGUMENTS[0]",
  "positional-arguments": "$1",
  "named-arguments": "$name",
  "shell-arguments": "$@",
  "inline-shell": "!`command`",
  "shell-block": "```!",
  "file-mention": "@path",
  "braced-arguments": "{{args}}",
  "braced-shell": "!{command}",
  "braced-file": "@{path}",
  "input-variable": "${input:name}",
};

export function stated(sentence: string, { evidence, note }: Fact): string {
  return `${sentence}${note ? ` ${note}` : ""} (${evidence})`;
}

export function describeDocument({ body, fields, otherFields, locations }: DocumentFacts): string[] {
  const others = {
    ignored: "is ignored",
    forbidden: "keeps the file from loading",
    "outside-standard": "is outside the specification",
  };
  return [
    ...describeBody(body),
    ...Object.entries(fields).map(([key, field]) => describeField(key, field)),
    otherFields
      ? stated(`Any other key ${others[otherFields.use]}.`, otherFields)
      : "The effect of any other key is unknown.",
    ...describeLocations(locations),
  ];
}

const SCOPES: Record<Location["scope"], string> = {
  project: "In a project",
  user: "For the user",
  plugin: "In a plugin",
};

export function describeLocations(locations: readonly Location[]): string[] {
  return [...groupBy(locations, ({ scope }) => scope)].map(([scope, some]) => {
    const byEvidence = [...groupBy(some, ({ evidence }) => evidence)];
    return `${SCOPES[scope]}: ${byEvidence.map(([evidence, paths]) => `${paths.map(({ path, files }) => code(files ? `${path}/${files[0]}` : path)).join(", ")} (${evidence})`).join("; ")}`;
  });
}

function describeField(key: string, field: FieldFact): string {
  const meaning = field.feature
    ? ` (${field.feature}${field.when ? `, when ${code(JSON.stringify(field.when[0]))}` : ""})`
    : "";
  const consequence = (check: FieldCheck): string =>
    "stopsHost" in check && check.stopsHost ? "the host does not start" : ON_FAILURE[check.onFailure];
  const checks = [...groupBy(field.checks, consequence)].map(
    ([effect, some]) => `It must ${listOf(some.map(describeCheck))}, or ${effect}.`,
  );
  return stated([`${code(key)} is ${field.use}${meaning}.`, ...checks].join(" "), field);
}

const ON_FAILURE: Record<FieldCheck["onFailure"], string> = {
  refused: "the file does not load",
  unconfirmed: "the file may not load",
  tolerated: "the file breaks the specification",
};

function describeCheck(check: FieldCheck): string {
  switch (check.must) {
    case "exist":
      return "be present";
    case "have-text":
      return "not be empty";
    case "have-type":
      return `be of type ${listOf(check.types, "or")}`;
    case "not-exceed":
      return `fit in ${counted(check.max, check.unit.replace(/s$/, "").replace("utf16-", "UTF-16 "))}`;
    case "match":
      return `hold only ${check.expected}`;
    case "equal-folder":
      return "equal the folder's name";
  }
}

export function describeBody({ syntax, variables, othersStayLiteral, required }: BodyFacts): string[] {
  const when = {
    always: "is expanded",
    "user-invoked": "is expanded only when the user types the command",
    never: "stays as written",
  };
  const expansions = (Object.entries(syntax) as [Syntax, SyntaxFact][]).map(([name, fact]) =>
    stated(
      `${code(SYNTAX_SAMPLES[name])} ${when[fact.expanded]}${fact.firstIndex === undefined ? "" : `, counting from ${fact.firstIndex}`}.`,
      fact,
    ),
  );
  const filled = [...groupBy(variables, ({ pluginOnly, evidence }) => `${pluginOnly} ${evidence}`).values()].map(
    (some) =>
      `${listOf(some.map(({ token }) => code(token)))}: filled in${some[0].pluginOnly ? ", in a plugin only" : ""}. (${some[0].evidence})`,
  );
  const any = expansions.length + filled.length > 0 ? "Any other" : "Every";
  return [
    ...expansions,
    ...filled,
    othersStayLiteral
      ? stated(`${any} placeholder, variable or inline command stays as written.`, othersStayLiteral)
      : `${any} placeholder's fate is unknown.`,
    ...(required ? [stated("A file with no body does not load.", required)] : []),
  ];
}
