import { decodeUtf8, withoutMark } from "../decode.ts";
import { splitAtFences } from "../fences.ts";
import type { Cause } from "../outcome.ts";
import { type Loader, largerThan, type Reading, readingOf, unread } from "../reading.ts";
import { joinedText, scalarText } from "../values.ts";
import { parseForgivingYaml } from "../yaml/forgiving.ts";
import { withoutInvisibles } from "./claude-code-listing.ts";
import { parseRepaired } from "./claude-code-repair.ts";

const MAX_FILE_BYTES = 1_000_000;
const MAX_FRONTMATTER_LENGTH = 65_536;
const MAX_NAME_LENGTH = 256;
const MAX_FIRST_LINE_LENGTH = 100;
const RESERVED_FOLDER = /^(?:synced$|anthropic-skills(?:$|:))/i;
const IRREGULAR_IN_FOLDER = /[<>]|[^\S ]|^ | $| {2}/;

export const claudeCode: Loader = {
  read(bytes) {
    const text = withoutMark(decodeUtf8(bytes));
    // The closing fence need not be on a line of its own.
    const fenced = splitAtFences(text, /^---\s*\n/, /---/);
    if (!fenced) return unread("no-frontmatter", text);
    const reading = readFrontmatter(fenced.yaml, fenced.body);
    if (fenced.yaml.length <= MAX_FRONTMATTER_LENGTH) return reading;
    const cause: Cause = { type: "too-large", part: "frontmatter", max: MAX_FRONTMATTER_LENGTH, unit: "utf16-units" };
    return { ...reading, problems: [{ cause, effect: "refused" }] };
  },

  identify({ fields, body }, folderName) {
    const written = joinedText(fields.name) ?? "";
    const isUsable = /^[^\s<>]+$/.test(written) && written.length <= MAX_NAME_LENGTH && isVisible(written);
    const description = scalarText(fields.description)?.trim() || firstLineOf(body);
    return { name: isUsable ? written : folderName, description: withoutInvisibles(description) };
  },

  passesOver(file) {
    const { folderName } = file;
    const isRefused =
      RESERVED_FOLDER.test(folderName) || IRREGULAR_IN_FOLDER.test(folderName) || !isVisible(folderName);
    return [...(isRefused ? [{ type: "folder-name" } as const] : []), ...largerThan(MAX_FILE_BYTES, file)];
  },
};

function readFrontmatter(yaml: string, body: string): Reading {
  const parsed = parseForgivingYaml(yaml) ?? parseRepaired(yaml);
  if (!parsed) return unread("invalid-yaml", body);
  return readingOf(parsed.circular ? undefined : parsed, body);
}

function firstLineOf(body: string): string {
  const line = /\S[^\n]*/.exec(body)?.[0].trimEnd() ?? "Skill";
  const heading = line.replace(/^#+\s+/, "");
  const text = /[\r\u2028\u2029]/.test(heading) ? line : heading;
  return text.length > MAX_FIRST_LINE_LENGTH ? `${text.slice(0, MAX_FIRST_LINE_LENGTH - 3)}...` : text;
}

function isVisible(text: string): boolean {
  return withoutInvisibles(text) === text;
}
