import type { CommandFacts } from "../../schema/command.ts";
import type { FileFormat } from "../../vocabulary.ts";
import { decodeUtf8, isWide, MARK, withoutMark } from "../decode.ts";
import { splitAtFences } from "../fences.ts";
import { withOptionalFrontmatter } from "../optional-frontmatter.ts";
import { type Identity, type Loader, type Reading, unread } from "../reading.ts";
import { claudeCode } from "../skills/claude-code.ts";
import { cline } from "../skills/cline.ts";
import { copilot } from "../skills/copilot.ts";
import { unobserved } from "../skills/documented.ts";
import { opencode } from "../skills/opencode.ts";
import { pi } from "../skills/pi.ts";
import { tomlLoader } from "../toml.ts";
import { scalarText, stringOrEmpty } from "../values.ts";
import type { CommandLoaderName } from "./names.ts";
import { readQwenMarkdown } from "./qwen-code.ts";

const byFileName = ({ fields }: Reading, stem: string): Identity => ({
  name: stem,
  description: stringOrEmpty(fields.description),
});

const REPAIRED_BY_OPENCODE = /\r\n|^[A-Za-z_]\w*[ \t]*:[ \t]*(?![\s"']).*:/m;

const MARKDOWN: Record<CommandLoaderName, Loader> = {
  "claude-code": {
    read: claudeCode.read,
    identify: (reading, stem, limits) => ({ ...claudeCode.identify(reading, stem, limits), name: stem }),
  },
  cline,
  copilot: {
    read(bytes, limits) {
      const text = withoutMark(decodeUtf8(bytes));
      return text.trimStart().startsWith("---") ? copilot.read(bytes, limits) : unread("no-frontmatter", text);
    },
    // A name that comes from the file is held to the `fileName` fact instead.
    identify: (reading, stem, limits) => ({
      ...copilot.identify(reading, stem, limits),
      ...(!("name" in reading.fields) && { checkedName: undefined }),
    }),
  },
  "gemini-cli": unobserved,
  opencode: {
    read(bytes, limits) {
      const reading = opencode.read(bytes, limits);
      // Its parser remembers a text that it failed on as one with no frontmatter. If the repair changes nothing, the
      // second try gets that answer.
      const yaml = splitAtFences(decodeUtf8(bytes), /^---\r?\n/, /\r?\n---/)?.yaml ?? "";
      return reading.effect === "refused" && !REPAIRED_BY_OPENCODE.test(yaml)
        ? { ...reading, effect: undefined }
        : reading;
    },
    identify: (reading, stem) => byFileName(reading, scalarText(reading.fields.name) ?? stem),
  },
  pi: { read: pi.read, identify: byFileName },
  "qwen-code": { read: readQwenMarkdown, identify: byFileName },
};

/** The hosts that take TOML commands stumble over a byte-order mark, and not over a stray byte. */
function readToml(bytes: Uint8Array, bodyKey: string | undefined): Reading {
  const text = decodeUtf8(bytes);
  const reading = tomlLoader(bodyKey).read(isWide(bytes) ? bytes : Buffer.from(text), {});
  return text.startsWith(MARK)
    ? { ...reading, problems: [{ cause: { type: "byte-order-mark" }, effect: "refused" }] }
    : reading;
}

export function commandLoader({ loader, format: own }: CommandFacts, format: FileFormat): Loader {
  if (format === "toml") return { read: (bytes) => readToml(bytes, own?.bodyKey), identify: byFileName };
  const { read, identify } = loader ? MARKDOWN[loader.name] : unobserved;
  return { read: withOptionalFrontmatter(read), identify };
}
