import { type Artifact, pagesOf } from "../../../artifacts/artifact.ts";
import { LIMITS } from "../../../util/limits.ts";
import { code, withCommas } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";

/** Stands in for the first hit of a check that is past the limit, and for all after it. */
export function cutShort({ rule, at }: Hit): Hit {
  return {
    rule: "file-unreadable",
    severity: "note",
    at,
    message: `The check for ${code(rule)} stopped after ${withCommas(LIMITS.hitsPerCheck)} places, so there may be more from here on.`,
    suggestion: "Mend those, and audit again.",
  };
}

/** To be asked after the checks, whose searches it speaks of. */
export function unsearchedText(artifact: Artifact): Hit[] {
  const page = pagesOf(artifact).find(({ searchedUpTo }) => searchedUpTo !== undefined);
  if (!page) return [];
  return [
    {
      rule: "file-unreadable",
      severity: "note",
      at: page.source.positionAt(page.searchedUpTo ?? 0),
      message: `A search for links, placeholders or tool names stopped here, after ${withCommas(LIMITS.matchesPerPage)} of one sort.`,
      suggestion: "Split the file.",
    },
  ];
}

export function unreadPage({ firstUnreadPage: reference }: Artifact): Hit[] {
  if (!reference) return [];
  const limits = `${LIMITS.linkedPages} linked pages and ${LIMITS.linkedBytes / 1024 / 1024} MB`;
  return [
    {
      rule: "file-unreadable",
      severity: "note",
      at: reference.page.source.positionAt(reference.offset),
      message: `${code(reference.target)} was not audited, and later pages may not have been: it cannot be read, is too large, or is past the limit of ${limits}.`,
      suggestion: "Check those pages yourself, or split the skill.",
    },
  ];
}
