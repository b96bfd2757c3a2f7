import { decodeUtf8, withoutMark } from "../decode.ts";
import { splitAtFences } from "../fences.ts";
import { type Loader, readingOf, unread } from "../reading.ts";
import { cline as skillLoader } from "../skills/cline.ts";
import { parseYaml12 } from "../yaml/engines.ts";

// It tries each later fence in turn, so an opening fence that is repeated does no harm.
const OPENING = /^(?:---[^\S\r\n]*\r?\n){1,2}/;

export const cline: Loader = {
  read(bytes) {
    const text = withoutMark(decodeUtf8(bytes));
    const fenced = splitAtFences(text, OPENING, /^---[^\S\r\n]*(?:\r?\n|$)/m);
    return fenced ? readingOf(parseYaml12(fenced.yaml), fenced.body) : unread("no-frontmatter", text, "refused");
  },

  identify: skillLoader.identify,
};
