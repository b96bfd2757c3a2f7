import { decodeUtf8, withoutMark } from "../decode.ts";
import { splitAtFences } from "../fences.ts";
import { type Loader, readingOf, unread } from "../reading.ts";
import { stringOrEmpty } from "../values.ts";
import { parseYaml12 } from "../yaml/engines.ts";

export const cline: Loader = {
  read(bytes) {
    const text = withoutMark(decodeUtf8(bytes));
    const fenced = splitAtFences(text, /^---\r?\n/, /\r?\n---/);
    if (!fenced) return unread("no-frontmatter", text);
    const reading = readingOf(parseYaml12(fenced.yaml), fenced.body);
    if (typeof reading.fields.disabled !== "boolean") return reading;
    // Where both are given, `disabled` decides, and `enabled` is not even checked.
    const { enabled: _, ...fields } = reading.fields;
    return { ...reading, fields };
  },

  identify: ({ fields }, folderName) => ({
    name: stringOrEmpty(fields.name).trim() || folderName.trim(),
    description: stringOrEmpty(fields.description).trim(),
  }),
};
