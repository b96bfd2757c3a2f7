import { isMap } from "../../../util/values.ts";
import type { InstructionsFacts } from "../../schema/instructions.ts";
import { readQwenMarkdown } from "../commands/qwen-code.ts";
import { decodeUtf8, withLineFeeds, withoutMark } from "../decode.ts";
import { splitAtFenceLines } from "../fences.ts";
import { loadDocument } from "../load-document.ts";
import { withOptionalFrontmatter } from "../optional-frontmatter.ts";
import type { LoadOutcome } from "../outcome.ts";
import { type Loader, type Reading, unread } from "../reading.ts";
import { salvageFields } from "../recover.ts";
import { claudeCode } from "../skills/claude-code.ts";
import { cline } from "../skills/cline.ts";
import { unobserved } from "../skills/documented.ts";
import { lengthIn } from "../text.ts";
import { scalarText } from "../values.ts";
import { parseYaml12 } from "../yaml/engines.ts";
import type { RuleLoaderName } from "./names.ts";

const READERS: Record<RuleLoaderName, Loader["read"]> = {
  "claude-code": claudeCode.read,
  cline: cline.read,
  lines: readByLines,
  plain: (bytes) => ({ fields: {}, body: decodeUtf8(bytes) }),
  "qwen-code": readQwenMarkdown,
};

/** For hosts that take each key's value as it is typed, whether or not the whole is YAML. */
function readByLines(bytes: Uint8Array): Reading {
  const text = withLineFeeds(withoutMark(decodeUtf8(bytes)));
  const fenced = splitAtFenceLines(text, { mayIndent: false });
  if (!fenced) return unread("no-frontmatter", text);
  const value = parseYaml12(fenced.yaml)?.value;
  return { fields: isMap(value) ? value : salvageFields(fenced.yaml), body: fenced.body };
}

/** What a provider makes of a rule or an instruction file. */
export function loadRule(bytes: Uint8Array, stem: string, facts: InstructionsFacts): LoadOutcome {
  const { loader, limit } = facts;
  const isTooLarge = limit?.onExceed === "skipped" && lengthIn(limit.unit, decodeUtf8(bytes)) > limit.max;
  return loadDocument(
    bytes,
    stem,
    facts,
    {
      read: withOptionalFrontmatter(loader ? READERS[loader.name] : unobserved.read),
      identify: ({ fields }) => ({ name: stem, description: scalarText(fields.description) ?? "" }),
    },
    isTooLarge
      ? [
          {
            cause: { type: "too-large", part: "file", max: limit.max, unit: limit.unit },
            effect: "refused",
            evidence: limit.evidence,
          },
        ]
      : [],
  );
}
