import { z } from "zod";
import { meaningsOf } from "../../../providers/schema/choice.ts";
import { provenance } from "../../../providers/schema/fact.ts";
import { providerSchema } from "../../../providers/schema/provider.ts";
import { holdsFacts } from "../../../providers/schema/walk.ts";
import { withSharedParts } from "./share-parts.ts";

type JsonSchema = z.core.JSONSchema.BaseSchema;

const OPTIONS = { io: "input", target: "draft-7" } as const;
/** What an entry need not state: a fact may inherit the first two, and a `--registry` file is given the others. */
const INHERITED = ["evidence", "source"];
const GIVEN = ["id", "default", "snapshot", "docs", "sources"];

/** The schema of an entry as its author writes it, for editors. */
export function providerJsonSchema(): object {
  const schema = z.toJSONSchema(providerSchema, { ...OPTIONS, override: adjust });
  const shared = z.toJSONSchema(z.object(provenance), { ...OPTIONS, override: explain }).properties;
  return withSharedParts({
    title: "A provider's entry in the skill-portability registry",
    ...schema,
    required: schema.required?.filter((key) => !GIVEN.includes(key)),
    definitions: { ...(schema.definitions as object), ...shared },
  });
}

interface Node {
  zodSchema: z.core.$ZodType;
  jsonSchema: JsonSchema;
}

function adjust({ zodSchema, jsonSchema }: Node): void {
  explain({ zodSchema, jsonSchema });
  // A validator would hold the pattern to its own dialect.
  if (jsonSchema.format === "regex") delete jsonSchema.format;
  if (!(zodSchema instanceof z.ZodObject) || !holdsFacts(zodSchema)) return;
  const shared = "note" in zodSchema.shape ? [...INHERITED, "note"] : INHERITED;
  jsonSchema.properties = {
    ...jsonSchema.properties,
    ...Object.fromEntries(shared.map((key) => [key, { $ref: `#/definitions/${key}` }])),
  };
  jsonSchema.required = jsonSchema.required?.filter((key) => !INHERITED.includes(key));
}

/** Editors show a value's meaning from its own branch. */
function explain({ zodSchema, jsonSchema }: Node): void {
  const meanings = zodSchema instanceof z.ZodEnum && meaningsOf(zodSchema);
  if (!meanings) return;
  jsonSchema.anyOf = Object.entries(meanings).map(([word, description]) => ({ const: word, description }));
  delete jsonSchema.enum;
}
