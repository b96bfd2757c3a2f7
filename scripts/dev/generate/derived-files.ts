import { join } from "node:path";
import { z } from "zod";
import { planCompat } from "../../app/operations/compat-file.ts";
import { auditOwnSkill } from "../../app/operations/own-skill.ts";
import { configSchema } from "../../project/config/schema.ts";
import { existingText } from "../../project/write/write.ts";
import { bundledRegistry } from "../../providers/bundled.ts";
import { renderComparison } from "../../report/provider-docs/comparison.ts";
import { renderSnapshot } from "../../report/provider-docs/render.ts";
import { readSnapshot, snapshotPath } from "../../report/provider-docs/store.ts";
import { resultSchema } from "../../report/result-schema.ts";
import { summarize } from "../../report/summary/summary.ts";
import { jsonText } from "../../util/formats/json.ts";
import { SKILL_FOLDER } from "../../util/own-folder.ts";
import { DOC_TABLES, withParts } from "./doc-tables.ts";
import { providerJsonSchema } from "./registry-reference/json-schema.ts";

/** What each file that derives from the registry or the rules should hold. Later ones rest on earlier ones being written. */
export function* derivedFiles(root: string): Iterable<[path: string, text: string]> {
  const registry = bundledRegistry();
  for (const provider of registry.providers)
    yield [snapshotPath(provider), renderSnapshot(provider, readSnapshot(registry, provider)?.upstream ?? [])];
  yield [join(SKILL_FOLDER, "references", "provider-formats.md"), renderComparison(registry.providers)];

  for (const [page, renderers] of Object.entries(DOC_TABLES)) {
    const parts = renderers.map((render) => render(registry.providers));
    yield [join(root, page), withParts(page, existingText(join(root, page)) ?? "", parts)];
  }

  const schemaFile = (name: string): string => join(root, "references", "schemas", `${name}.schema.json`);
  for (const [name, schema] of Object.entries({ result: resultSchema, config: configSchema }))
    yield [schemaFile(name), jsonText(z.toJSONSchema(schema, { io: "input", target: "draft-7" }))];
  yield [schemaFile("provider"), jsonText(providerJsonSchema())];

  const own = auditOwnSkill(registry);
  const compat = planCompat(registry, summarize([own.result]), own.snapshots);
  if (compat.action === "refuse") throw new Error(`${compat.path}: ${compat.reason}`);
  if (compat.action === "write") yield [compat.path, compat.text];
}
