import { z } from "zod";
import { MOVED_KEYS, RENAMED_KEYS, RENAMED_VALUES, type Rename } from "../../../providers/entry/former-names.ts";
import { meaningsOf } from "../../../providers/schema/choice.ts";
import { provenance, yesOrNo } from "../../../providers/schema/fact.ts";
import { providerSchema } from "../../../providers/schema/provider.ts";
import { isFact, memberOf, type Shape, shapeOf, unwrapped } from "../../../providers/schema/walk.ts";
import { markdownTable } from "../../../report/markdown.ts";
import { lazy } from "../../../util/memoize.ts";
import { code, listOf } from "../../../util/prose.ts";
import { SECTIONS, schemaAt, WORD_LISTS } from "./sections.ts";

/** A table of keys for each block of an entry, and then the words that they take. */
export function fieldReference(): string {
  const blocks = SECTIONS.map(([title, shape], index) => {
    const parts = SECTIONS.slice(1, index).filter(([, other]) => isPartOf(other, shape));
    const own = Object.entries(shape).filter(([key, one]) => !parts.some(([, other]) => other[key] === one));
    const rows = own
      .filter(([key]) => index === 0 || !(key in provenance))
      .flatMap(([key, one]) => rowsOf(key, one, title));
    const more = parts.length > 0 && `It also has the keys of ${listOf(parts.map(([other]) => link(other)))}.`;
    return [`### ${title}`, more, markdownTable(["Key", "Type", "Meaning"], rows)];
  });
  const words = WORD_LISTS.map(([title, schema]) => {
    const rows = Object.entries(meaningsOf(schema as z.ZodEnum) ?? {}).map(([word, meaning]) => [code(word), meaning]);
    return [`### ${title}`, markdownTable(["Word", "Meaning"], rows)];
  });
  return ["## Keys", ...blocks.flat(), "## Words", ...words.flat()].filter(Boolean).join("\n\n");
}

/** A block may give a key of its part another schema. */
function isPartOf(part: Shape, whole: Shape): boolean {
  const keys = Object.keys(part).filter((key) => !(key in provenance));
  return keys.every((key) => key in whole) && keys.some((key) => part[key] === whole[key]);
}

function rowsOf(name: string, schema: z.ZodType, title: string): string[][] {
  const member = innermost(schema);
  const forms = title === "Check" ? checkForms() : [];
  const sentences = forms.length > 0 && name === "must" ? forms.map(explainForm) : [descriptionOf(name, schema)];
  const owners = forms.filter((form) => name in form);
  if (owners.length < forms.length) sentences.push(`It goes with ${listOf(owners.map((form) => code(wordOf(form))))}.`);
  const meanings = member instanceof z.ZodEnum && !wordListOf(member) && meaningsOf(member);
  for (const [word, meaning] of Object.entries(meanings || {})) sentences.push(`<br>${code(word)}: ${meaning}`);
  const former = formerNames().get(schema);
  if (former) sentences.push(`${meanings ? "<br>" : ""}${former}`);

  const type = forms.length > 0 && name === "must" ? "word" : typeOf(schema);
  const row = [code(name), `${type}${presenceOf(schema)}`, sentences.join(" ").replace(/^<br>/, "")];
  const shape = shapeOf(member);
  if (!shape || sectionOf(shape) || isYesOrNo(shape)) return [row];
  const outer = unwrapped(schema);
  const prefix = name + (outer instanceof z.ZodArray ? "[]" : outer instanceof z.ZodRecord ? ".*" : "");
  const inner = Object.entries(shape).filter(([key]) => !(key in provenance));
  // What a block repeats of the one around it is named, and not explained again.
  const shown = SECTIONS.filter(([other]) => other === title || other === "Rule activation").map(([, one]) => one);
  const repeated = inner.filter(([key, one]) => shown.some((other) => other[key] === one));
  if (repeated.length > 0)
    row[2] += ` It also takes ${listOf(repeated.map(([key]) => code(key)))}, as explained for the provider itself.`;
  return [
    row,
    ...inner.filter((one) => !repeated.includes(one)).flatMap(([key, one]) => rowsOf(`${prefix}.${key}`, one, title)),
  ];
}

function descriptionOf(name: string, schema: z.ZodType): string {
  if (!schema.description) throw new Error(`${name}: has no description in the registry's schema`);
  return schema.description;
}

function checkForms(): Shape[] {
  return (schemaAt("kinds.skill.fields.*.checks.*") as z.ZodDiscriminatedUnion).options.map(
    (one) => shapeOf(one) ?? {},
  );
}

function wordOf({ must }: Shape): string {
  return String((must as z.ZodLiteral).value);
}

function explainForm(form: Shape): string {
  const former = RENAMED_VALUES.find(({ value }) => value === wordOf(form))?.former;
  return `<br>${code(wordOf(form))}: ${form.must?.description}${former ? ` Its former name is ${code(former)}.` : ""}`;
}

const formerNames = lazy(() => {
  const sentences = new Map<z.ZodType, string>();
  const visit = (schema: z.ZodType, path: string[]): void => {
    const member = memberOf(schema);
    if (member) visit(member, [...path, "*"]);
    const isHere = (block: string): boolean => {
      const steps = block.split(".").filter(Boolean);
      return steps.length === path.length && steps.every((step, index) => step === "*" || step === path[index]);
    };
    for (const [key, child] of Object.entries(shapeOf(schema) ?? {})) {
      const find = (renames: Rename[]): string | undefined =>
        renames.find((one) => one.key === key && one.blocks.some(isHere))?.former;
      const [former, moved] = [find(RENAMED_KEYS), find(MOVED_KEYS)];
      if (former) sentences.set(child, `Its former name is ${code(former)}.`);
      if (moved)
        sentences.set(child, `${sentences.get(child) ?? ""} For a ${path.at(-1)} it was ${code(moved)}.`.trim());
      visit(child, [...path, key]);
    }
  };
  visit(providerSchema, []);
  return sentences;
});

function innermost(schema: z.ZodType): z.ZodType {
  const member = memberOf(schema);
  return member ? innermost(member) : unwrapped(schema);
}

function typeOf(wrapped: z.core.$ZodType): string {
  const schema = unwrapped(wrapped);
  const shape = shapeOf(schema);
  if (shape) {
    const [section, noun] = [sectionOf(shape), isFact(schema) ? "fact" : "block"];
    return section ? `${link(section)} ${noun}` : isYesOrNo(shape) ? "yes-or-no fact" : noun;
  }
  if (schema === provenance.source) return "text, or list of text";
  if (schema instanceof z.ZodArray) return `list of ${typeOf(schema.element)}`;
  if (schema instanceof z.ZodRecord) return `map from ${typeOf(schema.keyType)} to ${typeOf(schema.valueType)}`;
  if (schema instanceof z.ZodNullable) return `${typeOf(schema.unwrap())} or null`;
  if (schema instanceof z.ZodUnion) return schema.options.map(typeOf).join(" or ");
  if (schema instanceof z.ZodLiteral) return code(String(schema.value));
  if (schema instanceof z.ZodEnum) {
    const list = wordListOf(schema);
    if (list) return link(list);
    return meaningsOf(schema) ? "word" : `one of ${schema.options.map((word) => code(String(word))).join(", ")}`;
  }
  if (schema instanceof z.ZodURL) return "URL";
  if (schema instanceof z.ZodISODate) return "date as YYYY-MM-DD";
  if (schema.meta()?.format === "regex") return "regular expression";
  const name = PLAIN_TYPES[schema.def.type];
  if (!name) throw new Error(`the field reference has no name for the type ${schema.def.type}`);
  return name;
}

const PLAIN_TYPES: Record<string, string> = {
  string: "text",
  number: "whole number",
  boolean: "boolean",
  lazy: "any value",
};

function presenceOf(schema: z.ZodType): string {
  if (unwrapped(schema) === schema) return ", required";
  const value = schema instanceof z.ZodDefault ? schema.def.defaultValue : undefined;
  return value === undefined || typeof value === "object" ? "" : `, by default ${code(String(value))}`;
}

function isYesOrNo(shape: Shape): boolean {
  return shape.value === yesOrNo.shape.value;
}

function sectionOf(shape: Shape): string | undefined {
  const keys = Object.keys(shape);
  const isSame = (other: Shape): boolean =>
    Object.keys(other).length === keys.length && keys.every((key) => other[key] === shape[key]);
  return SECTIONS.slice(1).find(([, other]) => isSame(other))?.[0];
}

function wordListOf(schema: z.ZodEnum): string | undefined {
  return WORD_LISTS.find(([, words]) => words instanceof z.ZodEnum && words.def.entries === schema.def.entries)?.[0];
}

function link(title: string): string {
  return `[${title}](#${title.toLowerCase().replaceAll(" ", "-")})`;
}
