import { decodeUtf8, withoutMark } from "../decode.ts";
import { splitAtFences } from "../fences.ts";
import { type Loader, readingOf, unread } from "../reading.ts";
import { stringOrEmpty } from "../values.ts";
import { parseYaml12 } from "../yaml/engines.ts";

export const cline: Loader = {
  read(bytes) {
    const text = withoutMark(decodeUtf8(bytes));
    const fenced = splitAtFences(text, /^---\r?\n/, /\r?\n---/);
    return fenced ? readingOf(parseYaml12(fenced.yaml), fenced.body) : unread("no-frontmatter", text);
  },

  identify: ({ fields }, folderName) => ({
    name: stringOrEmpty(fields.name).trim() || folderName.trim(),
    description: stringOrEmpty(fields.description).trim(),
  }),
};
