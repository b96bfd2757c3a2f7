import { decodeUtf8, withLineFeeds, withoutMark } from "../decode.ts";
import { splitAtFences } from "../fences.ts";
import { type Loader, readingOf, unread } from "../reading.ts";
import { stringOrEmpty } from "../values.ts";
import { parseYaml12 } from "../yaml/engines.ts";

export const pi: Loader = {
  read(bytes) {
    const text = withLineFeeds(withoutMark(decodeUtf8(bytes)));
    const fenced = splitAtFences(text, /^---/, /\n---/);
    // One character after the opening hyphens is taken for the line break, whatever it is.
    return fenced ? readingOf(parseYaml12(fenced.yaml.slice(1)), fenced.body) : unread("no-frontmatter", text);
  },

  identify: ({ fields }, folderName) => ({
    name: stringOrEmpty(fields.name) || folderName,
    description: stringOrEmpty(fields.description),
  }),

  // It finds skill.md because it tries every Markdown file, and it knows those by a lower-case extension.
  passesOver: ({ fileName }) => (fileName.endsWith(".md") ? [] : [{ type: "file-name" }]),
};
