import { isMap } from "../../../util/values.ts";
import { decodeUtf8, withLineFeeds, withoutMark } from "../decode.ts";
import { splitAtFences } from "../fences.ts";
import { type Loader, unread } from "../reading.ts";
import { type Fields, joinedText, stringOrEmpty } from "../values.ts";
import { parseYaml12 } from "../yaml/engines.ts";
import { scanLines } from "./qwen-code-fallback.ts";

export const qwenCode: Loader = {
  read(bytes) {
    const text = withLineFeeds(withoutMark(decodeUtf8(bytes)));
    const fenced = splitAtFences(text, /^---\n/, /\n---(?:\n|$)/);
    if (!fenced) return unread("no-frontmatter", text, "refused");
    const parsed = parseYaml12(fenced.yaml);
    const value = parsed && !parsed.circular && isMap(parsed.value) ? parsed.value : scanLines(fenced.yaml);
    const fields = cleaned(value) as Fields;
    // It turns these into text, and fails on a map. The map is left for the registry's checks to refuse.
    for (const key of ["name", "description"]) if (key in fields) fields[key] = asText(fields[key]);
    for (const key of ["allowedTools", "paths"]) if (Array.isArray(fields[key])) fields[key] = fields[key].map(asText);
    return { fields, body: fenced.body };
  },

  identify: ({ fields }, folderName) => ({
    name: stringOrEmpty(fields.name) || folderName,
    description: stringOrEmpty(fields.description),
  }),
};

function asText(value: unknown): unknown {
  return joinedText(value) ?? value;
}

/** Nulls are dropped at every depth, so a key with no value is as good as absent. */
function cleaned(value: unknown): unknown {
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Uint8Array) return decodeUtf8(value);
  if (Array.isArray(value)) return value.filter((member) => member !== null).map(cleaned);
  if (!isMap(value)) return value;
  const entries = Object.entries(value).filter(([, member]) => member !== null);
  return Object.fromEntries(entries.map(([key, member]) => [key, cleaned(member)]));
}
