import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { BUNDLED_APART } from "../../scripts/dev/build/packages.ts";
import { ROOT } from "../support/cli.ts";
import { textAt } from "../support/files.ts";

test("the package asks npm to install nothing with it", () => {
  expect(manifest).not.toHaveProperty("dependencies");
});

test("each package that is loaded on first use has a file in the built skill", () => {
  const loaded = textAt(ROOT, "scripts/util/packages.ts").match(/(?<=>\(")(?!node:)[^"]+/g);
  expect(loaded).toContain("yaml");
  expect(BUNDLED_APART).toEqual(expect.arrayContaining(loaded));
});
