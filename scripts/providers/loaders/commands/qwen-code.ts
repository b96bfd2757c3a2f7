import { isMap } from "../../../util/values.ts";
import { decodeUtf8, withLineFeeds, withoutMark } from "../decode.ts";
import { splitAtFences } from "../fences.ts";
import { type Reading, unread } from "../reading.ts";
import { scanLines } from "../skills/qwen-code-fallback.ts";
import { parseYaml12 } from "../yaml/engines.ts";

/** As it reads a skill, except that the frontmatter may be absent or empty and no value is turned into text. */
export function readQwenMarkdown(bytes: Uint8Array): Reading {
  const text = withLineFeeds(withoutMark(decodeUtf8(bytes)));
  const fenced = splitAtFences(text, /^---(?=\n)/, /\n---(?:\n|$)/);
  if (!fenced) return unread("no-frontmatter", text);
  const parsed = parseYaml12(fenced.yaml);
  const value = parsed && !parsed.circular && isMap(parsed.value) ? parsed.value : scanLines(fenced.yaml);
  return { fields: Object.fromEntries(Object.entries(value).filter(([, one]) => one !== null)), body: fenced.body };
}
