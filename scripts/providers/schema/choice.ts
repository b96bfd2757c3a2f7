import { z } from "zod";

const meanings = new WeakMap<object, Record<string, string>>();

/** One of some words, each with what it means, for the field reference. */
export function choice<Word extends string>(meaningByWord: Record<Word, string>): z.ZodEnum<{ [One in Word]: One }> {
  const schema = z.enum(Object.keys(meaningByWord) as [Word, ...Word[]]);
  // A described schema is a copy, which shares these entries.
  meanings.set(schema.def.entries, meaningByWord);
  return schema as z.ZodEnum<{ [One in Word]: One }>;
}

export function meaningsOf(schema: z.ZodEnum): Record<string, string> | undefined {
  return meanings.get(schema.def.entries);
}
