import { decodeUtf8, withoutMark } from "../decode.ts";
import { splitAtFenceLines } from "../fences.ts";
import { type Loader, readingOf, unread } from "../reading.ts";
import { trimUnicode } from "../text.ts";
import { stringOrEmpty } from "../values.ts";
import { parseSerdeYaml } from "../yaml/libyaml/resolve.ts";

export const copilot: Loader = {
  read(bytes) {
    const text = withoutMark(decodeUtf8(bytes));
    const fenced = splitAtFenceLines(text, { mayIndent: false });
    return fenced ? readingOf(parseSerdeYaml(fenced.yaml), fenced.body) : unread("no-frontmatter", text, "refused");
  },

  identify({ fields, body }, folderName, { descriptionFromBody }) {
    const written = typeof fields.name === "string" ? trimUnicode(fields.name) : undefined;
    const checkedName = "name" in fields ? written : folderName;
    return {
      name: (checkedName || folderName).replace(/ +/g, "-"),
      description:
        "description" in fields
          ? stringOrEmpty(fields.description)
          : summaryOf(body, descriptionFromBody?.lines, descriptionFromBody?.max),
      checkedName,
    };
  },
};

/** The first few lines that are neither empty nor headings. */
function summaryOf(body: string, count = 1, max = Infinity): string {
  const lines: string[] = [];
  for (const [written] of body.matchAll(/[^\n]+/g)) {
    const line = trimUnicode(written);
    if (line !== "" && !line.startsWith("#")) lines.push(line);
    if (lines.length === count) break;
  }
  return lines
    .join(" ")
    .slice(0, max)
    .replace(/\p{Cs}$/u, "");
}
