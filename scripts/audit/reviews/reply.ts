import { oneLine, shorten } from "../../util/prose.ts";
import { LAYERS, type Remarks, VERDICTS, type Verdict } from "../result.ts";

export interface ReviewReply {
  verdict: Verdict;
  remarks: Remarks;
}

// Models dress labels up as headings, bold text or list items.
const LABEL = /^[ \t>#*_-]{0,12}(VERDICT|FORMAT|BODY|TOOLS|NOTES)[*_]{0,3}[ \t]*(?::[*_]{0,3}|$)/gim;
const REVIEW_ID = /^[ \t>#*_-]{0,12}REVIEW-ID\b[ \t:*_`]*([0-9a-f]{8}\b)?.*$/im;
// The two joiners stay, since some scripts and emoji are spelled with them.
const HIDDEN = /(?!\u200C|\u200D)[\p{Cc}\p{Cf}]/gu;
const LONGEST_REMARK = 1500;

/** The reply, or what is wrong with it. It need not give the id of its prompt, but one that it gives must be `reviewId`. */
export function parseReply(text: string, reviewId: string): ReviewReply | string {
  const givenId = REVIEW_ID.exec(text)?.[1]?.toLowerCase();
  if (givenId && givenId !== reviewId) return "the reply answers the prompt for another text or another provider";
  const body = text.replace(REVIEW_ID, "").replace(/^[ \t]*(?:```|~~~)\w*[ \t]*$/gm, "");
  const labels = [...body.matchAll(LABEL)];
  const parts = new Map<string, string>();
  for (const [index, label] of labels.entries()) {
    const name = label[1]?.toLowerCase() ?? "";
    if (parts.has(name)) return `the reply has ${name.toUpperCase()} twice`;
    parts.set(name, body.slice(label.index + label[0].length, labels[index + 1]?.index));
  }
  const absent = ["verdict", ...LAYERS].find((name) => !parts.has(name));
  if (absent) return `the reply has no ${absent.toUpperCase()}`;
  const said = oneLine(parts.get("verdict") ?? "").toLowerCase();
  const word = /^[*_`]*([a-z]+)[*_`]*(?:\.?$|\.? ?[-–—(,:;])/.exec(said)?.[1];
  const verdict = VERDICTS.find((one) => one === word);
  if (!verdict) return "the reply's VERDICT is not one verdict";
  return { verdict, remarks: remarksFrom((name) => parts.get(name) ?? "") };
}

/** Each remark becomes one short line, with nothing hidden in it and nothing that a CI log takes for a command. */
export function remarksFrom(textOf: (name: keyof Remarks) => string): Remarks {
  const remark = (name: keyof Remarks): string =>
    shorten(
      oneLine(textOf(name))
        .replace(HIDDEN, "")
        .replace(/(?<!\S):(?=:)|##(?=\[)/g, "$& "),
      LONGEST_REMARK,
    );
  return { format: remark("format"), body: remark("body"), tools: remark("tools"), notes: remark("notes") };
}

/** False for the words with which a reviewer says that there is nothing to say. */
export function saysSomething(remark: string): boolean {
  return !/^(?:|ok|none|n\/a|-)\.?$/i.test(remark);
}
