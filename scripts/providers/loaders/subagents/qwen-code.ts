import { decodeUtf8 } from "../decode.ts";
import { type Loader, unread } from "../reading.ts";
import { qwenCode as skillLoader } from "../skills/qwen-code.ts";
import { withProblems } from "./faults.ts";

export const qwenCode: Loader = {
  read(bytes, limits) {
    const reading = skillLoader.read(bytes, limits);
    if (reading.fault) return reading;
    // Here the closing fence needs its line end.
    if (reading.body === "" && decodeUtf8(bytes).endsWith("---")) return unread("no-frontmatter", "", "refused");
    const { length } = reading.body.trim();
    const { min = 0, evidence } = limits.promptLength ?? {};
    const isShort = length > 0 && length < min;
    return withProblems(reading, isShort && { cause: { type: "short-body", least: min }, effect: "refused", evidence });
  },

  identify(reading, stem, limits) {
    const identity = skillLoader.identify(reading, stem, limits);
    return typeof reading.fields.name === "string"
      ? { ...identity, checkedName: reading.fields.name.trim() }
      : identity;
  },
};
