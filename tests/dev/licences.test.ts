import { join } from "node:path";
import { expect, test } from "vitest";
import { renderLicences } from "../../scripts/dev/build/licences.ts";
import { BUNDLED_APART } from "../../scripts/dev/build/packages.ts";
import { ROOT } from "../support/cli.ts";
import { folderWith, textAt } from "../support/files.ts";

const packageAt = (folder, name, version) => ({ [`${folder}package.json`]: JSON.stringify({ name, version }) });
const PROJECT = { ...packageAt("", "project", "1.0.0"), LICENSE: "Own terms" };

function linesFor(files, inputs) {
  const root = folderWith({ ...PROJECT, ...files });
  const paths = inputs.map((input) => join(root, input));
  return renderLicences(root, paths).match(/^[^=\n].*/gm);
}

test("the project comes first, and then each bundled release of a package once", () => {
  const files = {
    ...packageAt("node_modules/b/", "b", "2.0.0"),
    "node_modules/b/LICENCE.md": "Terms of b 2",
    ...packageAt("node_modules/@s/a/", "@s/a", "1.0.0"),
    "node_modules/@s/a/license": "Terms of a",
    ...packageAt("node_modules/@s/a/node_modules/b/", "b", "1.0.0"),
    "node_modules/@s/a/node_modules/b/COPYING": "Terms of b 1",
    ...packageAt("node_modules/unused/", "unused", "1.0.0"),
    "node_modules/unused/LICENSE": "Unused terms",
  };
  const packages = ["b/one.js", "b/two.js", "@s/a/index.js", "@s/a/node_modules/b/index.js"];
  expect(linesFor(files, ["own.ts", ...packages.map((path) => `node_modules/${path}`)]).join("; ")).toBe(
    "project 1.0.0; Own terms; @s/a 1.0.0; Terms of a; b 1.0.0; Terms of b 1; b 2.0.0; Terms of b 2",
  );
});

test("code that a package took in brings the licence beside it", () => {
  const files = {
    ...packageAt("node_modules/a/", "a", "1.0.0"),
    "node_modules/a/LICENSE": "Terms of a",
    "node_modules/a/vendor/LICENSE": "Borrowed terms",
  };
  expect(linesFor(files, ["node_modules/a/vendor/x.js"]).slice(2)).toEqual(["a 1.0.0", "Terms of a", "Borrowed terms"]);
});

test("a package with no licence stops the build", () => {
  const files = packageAt("node_modules/a/", "a", "1.0.0");
  expect(() => linesFor(files, ["node_modules/a/index.js"])).toThrow("a 1.0.0 has no licence file");
});

test("the built skill holds the licences of its packages, and of those that they use", () => {
  const text = textAt(ROOT, "skills/skill-portability/scripts/LICENSES.txt");
  const named = [...text.matchAll(/^={80}\n(\S+) \S+\n={80}$/gm)].map(([, name]) => name);
  expect(named).toEqual(expect.arrayContaining([...BUNDLED_APART, "commander", "strip-ansi"]));
});
