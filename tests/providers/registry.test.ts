import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readRegistry } from "../../scripts/providers/read-registry.ts";
import { cli, ROOT } from "../support/cli.ts";
import { folderWith, textAt } from "../support/files.ts";
import { REGISTRY } from "../support/registry.ts";
import { printed } from "./support.ts";

const KIRO = textAt(ROOT, "references/providers/kiro.yaml");

test.for([
  ["an unknown key", `${KIRO}colour: red\n`, /kiro\.yaml: .*colour/],
  [
    "a fact without evidence",
    KIRO.replace("    evidence: documented\n", ""),
    /support\.evidence \(line \d+\): is missing/,
  ],
  ["a misspelt key", KIRO.replace("rank: 1", "rnak: 1"), /locations\.0\.rnak \(line \d+\): .* Did you mean rank\?/],
  [
    "a source that is not listed",
    KIRO.replace("source: digest", "source: rumour"),
    /source "rumour" is not under sources/,
  ],
  [
    "an observed fact without a host",
    KIRO.replace("evidence: documented", "evidence: observed"),
    /names no host release/,
  ],
  ["another id than the file's", KIRO.replace("id: kiro", "id: other"), /id \(line 4\): must be the file's name/],
  ["broken YAML", "id: [", /kiro\.yaml: /],
])("an entry with %s is refused", ([, text, message]) => {
  expect(() => readRegistry(folderWith({ "kiro.yaml": text }))).toThrow(message);
});

test("the built command prints the registry in each form", async () => {
  const print = async (...flags) => (await cli(ROOT, ["providers", ...flags])).stdout;
  expect(JSON.parse(await print()).providers).toEqual(REGISTRY.providers.map(printed));
  expect(JSON.parse(await print("--pretty"))).toEqual(JSON.parse(await print()));
  const ids = (await print("--ids")).trim().split("\n");
  expect(ids.map((id) => `${id}.yaml`).sort()).toEqual(readdirSync(join(ROOT, "references/providers")).sort());
  const rows = (await print("--table")).trim().split("\n");
  expect(rows).toHaveLength(ids.length + 1);
  expect(rows.filter((row) => row.length > 80)).toEqual([]);
});
