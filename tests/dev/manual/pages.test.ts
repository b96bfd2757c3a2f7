import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../support/cli.ts";
import { textAt } from "../../support/files.ts";
import { replayed } from "../../support/transcript.ts";

const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((name) => `docs/${name}`)];

function usesExample(page) {
  const text = page.endsWith(".md") ? textAt(ROOT, page) : "";
  return text.includes("examples/shop") && /^```console$/m.test(text);
}

// When a message changes, `npx vitest run tests/dev/manual --update` writes the new output into the pages.
test.each(PAGES.filter(usesExample))("%s shows what its commands print", async (page) => {
  await expect(replayed(textAt(ROOT, page))).toMatchFileSnapshot(join(ROOT, page));
});

test("a transcript gets the real output and exit code in place of what it shows", () => {
  const page = (output) => `<!-- file: a/b.txt -->\n\`\`\`text\nit's new\n\`\`\`\n\`\`\`console\n${output}\`\`\`\n`;
  expect(replayed(page("$ cat a/b.txt; false\nold\n$ echo $?\n0\n"))).toBe(
    page("$ cat a/b.txt; false\nit's new\n$ echo $?\n1\n"),
  );
});
