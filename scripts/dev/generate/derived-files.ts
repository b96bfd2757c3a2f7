// Renders every file that derives from the registry or the rule catalog. With --check, only says which are stale.

import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { planCompat } from "../../app/operations/compat-file.ts";
import { auditOwnSkill } from "../../app/operations/own-skill.ts";
import { configSchema } from "../../project/config/schema.ts";
import { existingText, writeAtomically } from "../../project/write/write.ts";
import { bundledRegistry } from "../../providers/bundled.ts";
import { renderComparison } from "../../report/provider-docs/comparison.ts";
import { renderSnapshot } from "../../report/provider-docs/render.ts";
import { readSnapshot, snapshotPath } from "../../report/provider-docs/store.ts";
import { resultSchema } from "../../report/result-schema.ts";
import { jsonText } from "../../util/formats/json.ts";
import { SKILL_FOLDER } from "../../util/own-folder.ts";
import { DOC_TABLES } from "./doc-tables.ts";
import { fieldReference } from "./registry-reference/field-reference.ts";
import { providerJsonSchema } from "./registry-reference/json-schema.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));
const registry = bundledRegistry();
const isCheck = process.argv.includes("--check");

function settle(path: string, text: string): void {
  if (existingText(path) === text) return;
  if (isCheck) process.exitCode = 1;
  else writeAtomically(path, text);
  console.error(`${relative(root, path)}: ${isCheck ? "stale; run npm run generate" : "written"}`);
}

for (const provider of registry.providers)
  settle(snapshotPath(provider), renderSnapshot(provider, readSnapshot(registry, provider)?.upstream ?? []));
settle(join(SKILL_FOLDER, "references", "provider-formats.md"), renderComparison(registry.providers));

for (const [page, render] of Object.entries({ ...DOC_TABLES, "docs/registry.md": fieldReference })) {
  const text = existingText(join(root, page)) ?? "";
  const part = /(?<=<!-- generated -->\n).*(?=<!-- \/generated -->)/s;
  if (!part.test(text)) throw new Error(`${page}: has no generated part`);
  settle(
    join(root, page),
    text.replace(part, () => `${render()}\n`),
  );
}

for (const [name, schema] of Object.entries({ result: resultSchema, config: configSchema })) {
  settle(
    join(root, "references", "schemas", `${name}.schema.json`),
    jsonText(z.toJSONSchema(schema, { io: "input", target: "draft-7" })),
  );
}
settle(join(root, "references", "schemas", "provider.schema.json"), jsonText(providerJsonSchema()));

const own = auditOwnSkill(registry);
const compat = planCompat(registry, [own.result], own.snapshots);
if (compat.action === "refuse") throw new Error(`${compat.path}: ${compat.reason}`);
if (compat.action === "write") settle(compat.path, compat.text);
