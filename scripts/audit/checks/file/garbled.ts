import { defineMessages } from "../../../util/message.ts";
import { defineCheck } from "../../check.ts";
import { common } from "./explanation.ts";
import { explainEncoding } from "./read-fault.ts";

const say = defineMessages("garbled", {
  charactersLost: "Its characters outside ASCII are lost",
  textLost: "Its text does not reach the model as written",
});

/** A file that loads though it is not UTF-8. */
export const check = defineCheck({
  kinds: ["command", "rule", "instructions"],
  appliesTo: ({ source }) => source.encoding !== "UTF-8",
  *run(artifact, { facts, outcome }) {
    const { source } = artifact;
    const isExplained =
      outcome.frontmatterLost === "encoding" || outcome.obstacles.some(({ cause }) => cause.type === "encoding");
    if (isExplained || outcome.loads === false) return;
    const { rule, offset, cause, suggestion } = explainEncoding(artifact);
    yield {
      rule,
      severity: "warning",
      at: source.positionAt(offset),
      message: common.causeAndEffect(
        cause,
        source.encoding === "a legacy code page" ? say.charactersLost : say.textLost,
      ),
      suggestion,
      evidence: facts.loader?.evidence,
    };
  },
});
