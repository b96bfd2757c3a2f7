import { decodeUtf8 } from "../decode.ts";
import { type Loader, unread } from "../reading.ts";
import { qwenCode as skillLoader } from "../skills/qwen-code.ts";
import { withProblems } from "./faults.ts";

const LEAST_PROMPT_LENGTH = 10;

export const qwenCode: Loader = {
  read(bytes) {
    const reading = skillLoader.read(bytes);
    if (reading.fault) return reading;
    // Here the closing fence needs its line end.
    if (reading.body === "" && decodeUtf8(bytes).endsWith("---")) return unread("no-frontmatter", "", "refused");
    const { length } = reading.body.trim();
    const isShort = length > 0 && length < LEAST_PROMPT_LENGTH;
    return withProblems(
      reading,
      isShort && { cause: { type: "short-body", least: LEAST_PROMPT_LENGTH }, effect: "refused" },
    );
  },

  identify(reading, stem) {
    const identity = skillLoader.identify(reading, stem);
    return typeof reading.fields.name === "string"
      ? { ...identity, checkedName: reading.fields.name.trim() }
      : identity;
  },
};
