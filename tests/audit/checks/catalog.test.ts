import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { affectedBy } from "../../../scripts/audit/affected.ts";
import { RULES } from "../../../scripts/audit/catalog.ts";
import { CATALOG_FILE, renderCatalog } from "../../../scripts/dev/generate/catalog.ts";
import { ROOT } from "../../support/cli.ts";
import { textAt } from "../../support/files.ts";
import { REGISTRY } from "../../support/registry.ts";

const SOURCES = readdirSync(join(ROOT, "scripts"), { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => textAt(ROOT, "scripts", path));

const captured = (texts, pattern) => texts.flatMap((text) => [...text.matchAll(pattern)].map(([, name]) => name));

test("the catalog lists every check", () => {
  expect(textAt(CATALOG_FILE)).toBe(renderCatalog());
});

test("each rule is defined once", () => {
  const tables = captured(SOURCES, /^export const rules = defineRules\(\{\n(.*?)^\}\);/gms);
  expect(captured(tables, /^ {2}"?([a-z-]+)"?: \{/gm).sort()).toEqual(Object.keys(RULES).sort());
});

test("no two files share a prefix for their messages, so a code stands for one text", () => {
  const prefixes = captured(SOURCES, /defineMessages\(\s*"([^"]+)"/g);
  expect(prefixes.length).toBeGreaterThan(40);
  expect(prefixes.filter((prefix, index) => prefixes.indexOf(prefix) !== index)).toEqual([]);
});

test.for(Object.keys(RULES).filter((id) => RULES[id].examples))("the examples of %s raise it", (id) => {
  expect(affectedBy(REGISTRY, id).size).toBeGreaterThan(0);
});
