import { counted, listOf, shortCodeList } from "../../util/prose.ts";
import { groupBy } from "../../util/values.ts";
import { DOCUMENT_KINDS } from "../check.ts";
import type { ArtifactResult, Review } from "../result.ts";
import { saysSomething } from "./reply.ts";

const FILES_NAMED = 3;
const CHANGES = { content: "the text was edited", facts: "the provider's facts changed" };

export function reviewedFor(artifact: ArtifactResult): string[] {
  return idsWhere(artifact, (review) => review?.state === "reviewed");
}

function idsWhere({ providers }: ArtifactResult, test: (review: Review | undefined) => boolean): string[] {
  return Object.keys(providers).filter((id) => test(providers[id]?.review));
}

/** What was reviewed, what is out of date and what was not read; "" for settings, which have no workflow. */
export function reviewStatus(artifacts: readonly ArtifactResult[], show = (path: string): string => path): string {
  const [only] = artifacts;
  const sentences = only && artifacts.length === 1 ? statusOfOne(only) : statusOfMany(artifacts, show);
  return sentences.filter(Boolean).join(" ");
}

function statusOfOne(artifact: ArtifactResult): (string | false)[] {
  const reviewed = reviewedFor(artifact);
  const unread = idsWhere(artifact, (review) => review?.state !== "reviewed");
  return [
    reviewed.length > 0 && `A model reviewed it for ${listOf(reviewed)}.`,
    ...Object.entries(CHANGES).map(([change, words]) => {
      const ids = idsWhere(artifact, (review) => review?.outOfDate === change);
      return ids.length > 0 && `The review for ${listOf(ids)} is out of date and no longer counts, since ${words}.`;
    }),
    unread.length > 0 &&
      DOCUMENT_KINDS.includes(artifact.kind) &&
      `The workflow was not read${reviewed.length > 0 ? ` for ${listOf(unread)}` : ""} (not reviewed by a model).`,
  ];
}

function statusOfMany(artifacts: readonly ArtifactResult[], show: (path: string) => string): (string | false)[] {
  const having = (test: (review: Review | undefined) => boolean): ArtifactResult[] =>
    artifacts.filter(({ providers }) => Object.values(providers).some(({ review }) => test(review)));
  const reviewed = new Set(having((review) => review?.state === "reviewed"));
  const outdated = having((review) => review?.outOfDate !== undefined).map(({ path }) => show(path));
  const unread = having((review) => review?.state !== "reviewed").filter(({ kind }) => DOCUMENT_KINDS.includes(kind));
  const inPart = unread.filter((artifact) => reviewed.has(artifact)).length;
  return [
    reviewed.size > 0 &&
      `A model reviewed ${counted(reviewed.size, "file")}${inPart > 0 ? `, ${inPart} for some providers only` : ""}.`,
    outdated.length > 0 &&
      `Reviews of ${shortCodeList(outdated.sort(), FILES_NAMED)} are out of date and no longer count.`,
    unread.length > inPart &&
      `The workflow was not read in ${counted(unread.length - inPart, "file")} (not reviewed by a model).`,
  ];
}

/** What reviewers said that no finding holds, as lines for a list. */
export function reviewerRemarks(artifact: ArtifactResult, only?: string): string[] {
  const inFindings = [...artifact.findings, ...artifact.suppressed].flatMap(({ rule, providers }) =>
    rule === "review-finding" ? providers : [],
  );
  const ids = reviewedFor(artifact).filter((id) => (!only || id === only) && !inFindings.includes(id));
  return linesFor(ids, (id) => {
    const { remarks = {}, reason } = artifact.providers[id]?.review ?? {};
    const said = Object.entries<string>(remarks).flatMap(([part, text]) =>
      saysSomething(text) ? `${part.toUpperCase()}: ${text}` : [],
    );
    return [
      ...(said.length > 0 ? ["a model remarks:", ...said] : []),
      ...(reason ? [`The script's verdict stands: ${reason}.`] : []),
    ].join(" ");
  });
}

function linesFor(ids: readonly string[], textOf: (id: string) => string): string[] {
  return [...groupBy(ids, textOf)].flatMap(([text, some]) => (text ? `${some.join(", ")}: ${text}` : []));
}
