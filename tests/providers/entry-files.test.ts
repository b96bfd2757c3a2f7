import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { ROOT } from "../support/cli.ts";
import { textAt } from "../support/files.ts";
import { REGISTRY } from "../support/registry.ts";
import { entry } from "./support.ts";

const schema = JSON.parse(textAt(ROOT, "references/schemas/provider.schema.json"));
const isValid = new Ajv({ validateFormats: false, allowUnionTypes: true, inlineRefs: false }).compile(schema);
const textOf = (id: string): string => textAt(ROOT, `references/providers/${id}.yaml`);

describe.for(REGISTRY.providers)("$id", ({ id }) => {
  test("fits the JSON Schema", () => {
    isValid(parse(textOf(id)));
    expect(isValid.errors).toBeNull();
  });

  test("has no long line but a URL or a pattern", () => {
    const room = (line: string): number => (/^ *(?:(?:- |url: )https:\S+$|pattern: )/.test(line) ? 200 : 120);
    const lines = textOf(id).split(/\r?\n/);
    expect(lines.filter((line) => line.length > room(line))).toEqual([]);
  });
});

test.for([
  ["a misspelt key", "rank: 1", "rnak: 1"],
  ["a misspelt word", "onFailure: unconfirmed", "onFailure: unsure"],
  ["evidence on a map", "    fields:\n", "    fields:\n      evidence: documented\n"],
])("the JSON Schema refuses %s", ([, right, wrong]) => {
  expect(isValid(parse(textOf("kiro").replace(right, wrong)))).toBe(false);
});

test("the examples of the field reference load", () => {
  const [house, pi] = textAt(ROOT, "docs/registry.md").match(/(?<=```yaml\r?\n)[^`]+/g);
  expect(isValid(parse(house))).toBe(true);
  expect(entry("house", house).kinds.subagent.support).toMatchObject({ value: false, source: ["wiki"] });
  expect(entry("pi", pi).tools.capabilities["web-fetch"].names).toEqual(["fetch_url"]);
});

test("a loader that refuses a hidden folder agrees with the search's facts", () => {
  const skills = REGISTRY.providers.flatMap(({ id, kinds: { skill } }) => (skill?.loader ? [{ id, ...skill }] : []));
  const refusing = skills.filter(({ loader }) =>
    loader.limits?.refusedFolders?.some(({ pattern }) => new RegExp(pattern, "u").test(".demo")),
  );
  const notSearching = skills.filter(
    ({ locations, discovery }) => (locations[0].hiddenFolders ?? discovery.hiddenFolders?.value) === false,
  );
  expect(refusing.map(({ id }) => id)).toEqual(notSearching.map(({ id }) => id));
});
