import { expect, test } from "vitest";
import { withParts } from "../../../scripts/dev/generate/doc-tables.ts";

const part = (text) => `<!-- generated -->\n${text}<!-- /generated -->\n`;

test("each generated part is replaced in order, and the text between them stays", () => {
  const page = `${part("old\n")}Written by hand.\n${part("")}`;
  expect(withParts("a.md", page, ["`$1`", "$&"])).toBe(`${part("`$1`\n")}Written by hand.\n${part("$&\n")}`);
});

test("a page that has lost one of its parts is refused", () => {
  expect(() => withParts("a.md", part(""), ["one", "two"])).toThrow("a.md: has 1 generated parts, and should have 2");
});
