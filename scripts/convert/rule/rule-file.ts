import {
  type Activation,
  activationUnder,
  effectiveMode,
  fieldsFor,
  isSameActivation,
} from "../../artifacts/kinds/rule.ts";
import type { RuleFacts } from "../../providers/schema/rule.ts";
import { markdownDocument, yamlFields } from "../../util/formats/markdown.ts";
import { oneLine } from "../../util/prose.ts";

export interface RuleHead {
  values: Record<string, unknown>;
  /** Whether every one of the provider's programs applies the rule as it is meant. */
  isFaithful: boolean;
}

/** The frontmatter with which a provider applies a rule as meant, or as nearly as it can. */
export function headFor(meant: Activation, name: string, description: string | null, facts: RuleFacts): RuleHead {
  const plain: Activation = { ...meant, mode: effectiveMode(meant) };
  const own = fieldsFor(meant, facts) ?? fieldsFor(plain, facts) ?? {};
  const needsName = facts.activation?.modes.some(({ mode, has }) => mode === meant.mode && has.includes("name"));
  const applies = (values: Record<string, unknown>): boolean =>
    [facts.activation, facts.editor ?? facts.activation].every((reader) => {
      const actual = reader && activationUnder(values, reader);
      return actual !== undefined && isSameActivation(meant, actual);
    });
  const described = { ...(needsName && { name }), description: oneLine(description ?? ""), ...own };
  const mayDescribe =
    description !== null && (facts.fields.description !== undefined || facts.otherFields?.use === "ignored");
  // In some dialects a description is what turns a manual rule into one that the model may ask for.
  const values = mayDescribe && (applies(described) || !applies(own)) ? described : own;
  return { values, isFaithful: applies(values) };
}

export function ruleFile(values: Record<string, unknown>, text: string, { activation }: RuleFacts): string {
  const document = markdownDocument(values, text);
  const key = activation?.globs?.form === "bare-commas" ? activation.globs.keys[0] : undefined;
  if (!key || values[key] === undefined) return document;
  return document.replace(
    `\n${yamlFields({ [key]: values[key] })}`,
    () => `\n${key}: ${oneLine(String(values[key]))}\n`,
  );
}
