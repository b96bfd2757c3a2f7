import { lengthIn } from "../../../providers/loaders/text.ts";
import type { InstructionsFacts } from "../../../providers/schema/instructions.ts";
import { defineMessages } from "../../../util/message.ts";
import { counted } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";

const say = defineMessages("text-size", {
  cut: (max: number, isBytes: boolean) =>
    `The file is cut here, after ${counted(max, isBytes ? "byte" : "character")}: the rest never reaches the model.`,
  shared: "sooner if other such files share that room",
  shorten: "Shorten it, and move what is not always needed to skills or to files that it tells the model to read.",
});

export const check = defineCheck({
  kinds: ["rule", "instructions"],
  relevantFacts: ({ limit }: InstructionsFacts) => (limit?.onExceed === "cut" ? limit : undefined),
  *run({ source }, { unit, max, shared, evidence }) {
    const text = source.text.trimEnd();
    if (lengthIn(unit, text) <= max) return;
    let [offset, used] = [0, 0];
    for (const character of text) {
      used += lengthIn(unit, character);
      if (used > max) break;
      offset += character.length;
    }
    yield {
      rule: "text-cut",
      severity: "warning",
      at: source.positionAt(offset),
      message: say.cut(max, unit === "bytes"),
      detail: shared ? say.shared : undefined,
      suggestion: say.shorten,
      evidence,
    };
  },
});
