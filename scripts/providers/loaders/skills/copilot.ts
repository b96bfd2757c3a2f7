import { decodeUtf8, withoutMark } from "../decode.ts";
import { splitAtFenceLines } from "../fences.ts";
import { hiddenFolder, type Loader, largerThan, readingOf, unread } from "../reading.ts";
import { trimUnicode } from "../text.ts";
import { stringOrEmpty } from "../values.ts";
import { parseSerdeYaml } from "../yaml/libyaml/resolve.ts";

const MAX_FILE_BYTES = 1024 * 1024;
const SUMMARY_LINES = 3;
const MAX_SUMMARY_LENGTH = 1024;

export const copilot: Loader = {
  read(bytes) {
    const text = withoutMark(decodeUtf8(bytes));
    const fenced = splitAtFenceLines(text, { mayIndent: false });
    return fenced ? readingOf(parseSerdeYaml(fenced.yaml), fenced.body) : unread("no-frontmatter", text, "refused");
  },

  identify({ fields, body }, folderName) {
    const written = typeof fields.name === "string" ? trimUnicode(fields.name) : undefined;
    const checkedName = "name" in fields ? written : folderName;
    return {
      name: (checkedName || folderName).replace(/ +/g, "-"),
      description: "description" in fields ? stringOrEmpty(fields.description) : summaryOf(body),
      checkedName,
    };
  },

  passesOver: (file) => [...hiddenFolder(file), ...largerThan(MAX_FILE_BYTES, file)],
};

/** The first few lines that are neither empty nor headings. */
function summaryOf(body: string): string {
  const lines: string[] = [];
  for (const [written] of body.matchAll(/[^\n]+/g)) {
    const line = trimUnicode(written);
    if (line !== "" && !line.startsWith("#")) lines.push(line);
    if (lines.length === SUMMARY_LINES) break;
  }
  return lines
    .join(" ")
    .slice(0, MAX_SUMMARY_LENGTH)
    .replace(/\p{Cs}$/u, "");
}
