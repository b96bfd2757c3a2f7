import { describe, expect, test } from "vitest";
import { readData } from "../../scripts/artifacts/data-file.ts";
import { CannotMerge } from "../../scripts/convert/merge/editor.ts";
import { currentValue, withoutPart, withPart } from "../../scripts/convert/merge/merge.ts";
import { Random } from "../../scripts/dev/differential/random.ts";
import { markdownDocument } from "../../scripts/util/formats/markdown.ts";
import { tomlDocument } from "../../scripts/util/formats/toml.ts";
import { auditSkill } from "../support/audit.ts";

const entry = (format, keys, value, as) => ({ type: "entry", path: "settings", format, keys, value, as });
const SERVER = { command: "node", args: ["a b", 'c"d'], env: { KEY: "${KEY}" } };

describe("an entry goes in and comes out again, leaving every byte as it was", () => {
  test.for([
    ["json", '{\n  // mine\n  "servers": {\n    "a": 1 // one\n  }\n}\n', 0],
    ["json", '{\r\n\t"servers": {\r\n\t\t"a": 1,\r\n\t},\r\n}', 0],
    ["json", '{ "servers": {"a": 1}, "b": [] }', 0],
    ["json", '{\n  "servers": {}\n}\n', 0],
    ["json", '{\n    "theme": "dark" /* mine */\n}\n', 1],
    ["toml", '# mine\nmodel = "m"  # why\n\n[servers.a]\ncommand = "x"\n', 0],
    ["toml", 'model = "m"\r\n', 1],
    ["toml", 'servers = { a = { command = "x" } }\n', 0],
    ["yaml", "# mine\nmodel: m # why\n", 1],
  ])("%s %j", ([format, text, madeParents]) => {
    const part = entry(format, ["servers", "new one"], SERVER);
    const merged = withPart(text, part);
    expect(currentValue(merged, part)).toEqual(SERVER);
    for (const comment of text.match(/\/\/ \w+|\/\* \w+|# \w+/g) ?? []) expect(merged).toContain(comment);
    expect(withPart(merged, part)).toBe(merged);
    expect(withoutPart(merged, part, madeParents)).toBe(text);
  });

  test.for([
    ["json", '{\n  "hooks": [\n    { "a": 1 }\n  ]\n}\n'],
    ["toml", "[[hooks]]\na = 1\n"],
    ["toml", "hooks = [{ a = 1 }]\n"],
  ])("as an item of a list in %s %j", ([format, text]) => {
    const part = entry(format, ["hooks"], { b: 2 }, "item");
    const merged = withPart(text, part);
    expect(readData(merged, format).value).toEqual({ hooks: [{ a: 1 }, { b: 2 }] });
    expect(withoutPart(merged, part)).toBe(text);
  });

  test("as a section of Markdown", () => {
    const part = { type: "section", path: "AGENTS.md", id: "go", text: "Use gofmt.\n" };
    const merged = withPart("# Mine\r\n", part);
    expect(merged).toBe(
      "# Mine\r\n\r\n<!-- skill-portability begin go -->\r\nUse gofmt.\r\n<!-- skill-portability end go -->\r\n",
    );
    expect(withoutPart(merged, part)).toBe("# Mine\r\n");
  });
});

test("a comment stays on the line that it was on", () => {
  expect(withPart('{\n  "a": 1 // one\n}\n', entry("json", ["b"], 2))).toBe('{\n  "a": 1, // one\n  "b": 2\n}\n');
});

test("a plain TOML key goes above the tables, or into its own", () => {
  expect(withPart("[a]\nx = 1\n", entry("toml", ["mode"], "strict"))).toBe('mode = "strict"\n[a]\nx = 1\n');
  expect(withPart("[a]\nx = 1 # one\n[b]\n", entry("toml", ["a", "y"], 2))).toBe("[a]\nx = 1 # one\ny = 2\n[b]\n");
});

test("one value becomes a list when another is added", () => {
  expect(readData(withPart("read: MINE.md\n", entry("yaml", ["read"], "OURS.md", "item")), "yaml").value).toEqual({
    read: ["MINE.md", "OURS.md"],
  });
});

test.for([
  ["json", '{ "servers": '],
  ["json", '{ "servers": "none" }'],
  ["json", "[]"],
  ["toml", "servers = 1\n"],
])("a file that cannot take the entry is refused: %s %j", ([format, text]) => {
  expect(() => withPart(text, entry(format, ["servers", "a"], SERVER))).toThrow(CannotMerge);
});

test("any text reads back from TOML and from frontmatter as it was written", () => {
  const random = new Random(7);
  const pieces = [
    "a",
    " ",
    "\n",
    "\r\n",
    "\t",
    "'",
    "'''",
    '"',
    '"""',
    "\\",
    "\\d",
    "#",
    " #",
    ": ",
    "---",
    "é",
    "😀",
    "\u007F",
    "\u2028",
    "[",
    "*",
    "true",
    "1",
  ];
  for (let round = 0; round < 300; round++) {
    const text = `x${Array.from({ length: 8 }, () => random.pick(pieces)).join("")}`;
    expect(readData(tomlDocument({ prompt: text }), "toml").value).toEqual({ prompt: text });
    const description = text.replace(/[\s\u007F]+/g, " ").trim();
    const { providers, findings } = auditSkill(markdownDocument({ name: "demo", description }, "Go."));
    expect(findings, description).toEqual([]);
    expect(providers.pi.loads).toBe(true);
  }
});
