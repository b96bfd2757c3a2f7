import { z } from "zod";

export type Shape = Record<string, z.ZodType>;

/** The schema without what makes it optional or gives it a default. */
export function unwrapped(schema: z.core.$ZodType): z.ZodType {
  const isWrapper =
    schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault;
  return isWrapper ? unwrapped(schema.unwrap()) : (schema as z.ZodType);
}

/** The keys of a block whose keys are fixed; for one of several forms, those of all forms. */
export function shapeOf(schema: z.core.$ZodType): Shape | undefined {
  const inner = unwrapped(schema);
  if (inner instanceof z.ZodObject) return inner.shape;
  return inner instanceof z.ZodDiscriminatedUnion ? Object.assign({}, ...inner.options.map(shapeOf)) : undefined;
}

/** What a list holds, or a map whose keys are the author's. */
export function memberOf(schema: z.core.$ZodType): z.ZodType | undefined {
  const inner = unwrapped(schema);
  if (inner instanceof z.ZodArray) return inner.element as z.ZodType;
  return inner instanceof z.ZodRecord ? (inner.valueType as z.ZodType) : undefined;
}

export function childOf(schema: z.core.$ZodType, key: PropertyKey): z.ZodType | undefined {
  const shape = shapeOf(schema);
  if (!shape) return memberOf(schema);
  return Object.hasOwn(shape, key) ? shape[String(key)] : undefined;
}

/** The keys that a block or a map may have, where they are fixed. */
export function keysOf(schema: z.core.$ZodType): string[] {
  const inner = unwrapped(schema);
  if (inner instanceof z.ZodRecord && inner.keyType instanceof z.ZodEnum) return inner.keyType.options.map(String);
  return Object.keys(shapeOf(inner) ?? {});
}

export function isFact(schema: z.core.$ZodType): boolean {
  return shapeOf(schema)?.evidence !== undefined;
}

/** Whether it is a fact, or has one at any depth. */
export function holdsFacts(schema: z.core.$ZodType): boolean {
  const member = memberOf(schema);
  return member ? holdsFacts(member) : isFact(schema) || Object.values(shapeOf(schema) ?? {}).some(holdsFacts);
}
