import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../support/cli.ts";
import { textAt } from "../../support/files.ts";

const MANUAL = readdirSync(join(ROOT, "docs"), { recursive: true })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);
const PAGES = ["README.md", "CONTRIBUTING.md", ...MANUAL];

const withoutCodeBlocks = (text) => text.replace(/^(`{3,}).*?^\1$/gms, "");

function anchorsIn(path) {
  return Array.from(withoutCodeBlocks(textAt(path)).matchAll(/^#+ (.*)$/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("every link between pages leads to a file and a heading", () => {
  const dead = PAGES.flatMap((page) => {
    const prose = withoutCodeBlocks(textAt(ROOT, page)).replace(/(`+).*?\1/g, "");
    return Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g))
      .filter(([, file, anchor]) => {
        const target = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
        return !existsSync(target) || (anchor !== undefined && !anchorsIn(target).includes(anchor));
      })
      .map(([link]) => `${page} ${link}`);
  });
  expect(dead).toEqual([]);
});

test("the README lists every page", () => {
  const readme = textAt(ROOT, "README.md");
  expect(MANUAL.filter((page) => !readme.includes(`](${page}`))).toEqual([]);
});
