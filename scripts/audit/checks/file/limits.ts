import { type Artifact, pagesOf } from "../../../artifacts/artifact.ts";
import type { Position } from "../../../artifacts/source.ts";
import { LIMITS } from "../../../util/limits.ts";
import type { Message } from "../../../util/message.ts";
import { defineMessages } from "../../../util/message.ts";
import { code, withCommas } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { defineCheck } from "../../check.ts";

const say = defineMessages("limits", {
  cutShort: (rule: string) =>
    `The check for ${code(rule)} stopped after ${withCommas(LIMITS.hitsPerCheck)} places, so there may be more from here on.`,
  auditAgain: "Mend those, and audit again.",
  searchStopped: () =>
    `A search for links, placeholders or tool names stopped here, after ${withCommas(LIMITS.matchesPerPage)} of one sort.`,
  splitFile: "Split the file.",
  unreadPage(target: string) {
    const limits = `${LIMITS.linkedPages} linked pages and ${LIMITS.linkedBytes / 1024 / 1024} MB`;
    return `${code(target)} was not audited, and later pages may not have been: it cannot be read, is too large, or is past the limit of ${limits}.`;
  },
  splitSkill: "Check those pages yourself, or split the skill.",
});

/** A linked page that was left out. */
export const check = defineCheck({
  kinds: ["skill"],
  appliesTo: ({ firstUnreadPage }) => firstUnreadPage !== undefined,
  relevantFacts: () => ({}),
  *run({ firstUnreadPage: reference }) {
    if (reference)
      yield note(reference.page.source.positionAt(reference.offset), say.unreadPage(reference.target), say.splitSkill);
  },
});

/** Stands in for the first hit of a check that is past the limit, and for all after it. */
export function cutShort({ rule, at }: Hit): Hit {
  return note(at, say.cutShort(rule), say.auditAgain);
}

/** To be asked after the checks, whose searches it speaks of. */
export function unsearchedText(artifact: Artifact): Hit[] {
  const page = pagesOf(artifact).find(({ searchedUpTo }) => searchedUpTo !== undefined);
  return page ? [note(page.source.positionAt(page.searchedUpTo ?? 0), say.searchStopped(), say.splitFile)] : [];
}

function note(at: Position, message: Message, suggestion: Message): Hit {
  return { rule: "file-unreadable", severity: "note", at, message, suggestion };
}
