import { posix } from "node:path";
import { type Artifact, pagesOf } from "../artifacts/artifact.ts";
import type { Position } from "../artifacts/source.ts";
import { defineMessages, verbatim } from "../util/message.ts";
import { oneLine } from "../util/prose.ts";
import { assess } from "./claims/assess.ts";
import { fileFinding, sortFindings } from "./findings.ts";
import {
  type ArtifactResult,
  type Finding,
  LAYERS,
  type Layer,
  type ProviderResult,
  VERDICTS,
  type Verdict,
} from "./result.ts";
import { defineRules } from "./rule.ts";

export const rules = defineRules({
  "review-finding": {
    layer: "body",
    cause: "A subagent read the skill and found something that the script cannot.",
    remedy: "See the subagent's remark.",
    mayBeBeyondRepair: true,
  },
});

const say = defineMessages("review", {
  checkIt: "This is a model's judgement: check the line, and reword it if you agree.",
});

interface Reply {
  verdict: Verdict;
  remarks: Record<Layer | "notes", string>;
}

// Models dress labels up as headings, bold text or list items.
const LABEL = /^[ \t>#*_-]{0,12}(VERDICT|FORMAT|BODY|TOOLS|NOTES)[*_]{0,3}[ \t]*(?::[*_]{0,3}|$)/gim;
const CITATION = /([\w./-]{1,200}\.\w{1,8})[`*]?(?::|,? \(?lines? |#L)(\d+)|\b(?:lines? |L)(\d+)/gi;
const LONGEST_REMARK = 1500;

/** Adds the subagents' replies, by provider id. A reply can only lower a verdict, and only by citing a real line. */
export function withReviews(
  artifact: Artifact,
  result: ArtifactResult,
  replies: ReadonlyMap<string, string>,
): ArtifactResult {
  const findings = [...result.findings];
  const providers = Object.entries(result.providers).map(([id, scripted]): [string, ProviderResult] => {
    const text = replies.get(id);
    const reply = text === undefined ? "there is no reply" : parseReply(text);
    if (typeof reply === "string") return [id, { ...scripted, review: { state: "not-reviewed", reason: reply } }];

    const review = { state: "reviewed", remarks: reply.remarks } as const;
    const keep = (reason: string): [string, ProviderResult] => [id, { ...scripted, review: { ...review, reason } }];
    if (reply.verdict === scripted.verdict) return [id, { ...scripted, review }];
    const isLower = VERDICTS.indexOf(reply.verdict) < VERDICTS.indexOf(scripted.verdict);
    if (!isLower || scripted.verdict === "unknown" || reply.verdict === "unknown") {
      return keep(`the reply says ${reply.verdict}, but a review can only lower a known verdict`);
    }
    const finding = citedFinding(artifact, reply, id);
    if (!finding) return keep(`the reply says ${reply.verdict}, but cites no line that exists`);
    findings.push(finding);
    // The subagent reasoned from the snapshot; nobody saw this happen.
    const evidence = scripted.evidence === "reported" ? "reported" : "documented";
    return [id, { ...scripted, verdict: reply.verdict, evidence, review }];
  });
  const reviewed = {
    ...result,
    providers: Object.fromEntries(providers),
    findings: sortFindings(findings, result.path),
  };
  assess(artifact, reviewed);
  return reviewed;
}

/** The reply, or what is wrong with it. */
function parseReply(text: string): Reply | string {
  const body = text.replace(/^[ \t]*(?:```|~~~)\w*[ \t]*$/gm, "");
  const labels = [...body.matchAll(LABEL)];
  const parts = new Map<string, string>();
  for (const [index, label] of labels.entries()) {
    const name = label[1]?.toLowerCase() ?? "";
    if (parts.has(name)) return `the reply has ${name.toUpperCase()} twice`;
    parts.set(
      name,
      oneLine(body.slice(label.index + label[0].length, labels[index + 1]?.index)).slice(0, LONGEST_REMARK),
    );
  }
  const absent = ["verdict", ...LAYERS].find((name) => !parts.has(name));
  if (absent) return `the reply has no ${absent.toUpperCase()}`;
  const word = /^[*_`]*([a-z]+)[*_`]*(?:\.?$|\.? ?[-–—(,:;])/.exec(parts.get("verdict")?.toLowerCase() ?? "")?.[1];
  const verdict = VERDICTS.find((one) => one === word);
  if (!verdict) return "the reply's VERDICT is not one verdict";
  const remark = (name: string): string => parts.get(name) ?? "";
  return {
    verdict,
    remarks: { format: remark("format"), body: remark("body"), tools: remark("tools"), notes: remark("notes") },
  };
}

function citedFinding(artifact: Artifact, { verdict, remarks }: Reply, providerId: string): Finding | undefined {
  for (const part of [...LAYERS, "notes"] as const) {
    const at = citationIn(artifact, remarks[part]);
    if (!at) continue;
    const severity = verdict === "incompatible" ? "error" : "warning";
    const finding = fileFinding({
      rule: "review-finding",
      severity,
      at,
      message: verbatim(remarks[part]),
      suggestion: say.checkIt,
    });
    return { ...finding, layer: part === "notes" ? "body" : part, providers: [providerId] };
  }
  return undefined;
}

function citationIn(artifact: Artifact, remark: string): Position | undefined {
  for (const { 1: file, 2: lineInFile, 3: bareLine } of remark.matchAll(CITATION)) {
    const isCited = (path: string): boolean => !file || `/${path}`.endsWith(`/${posix.normalize(file)}`);
    const page = pagesOf(artifact).find(
      (one) => isCited(one.source.path) || (one === artifact.body && file === artifact.file.fileName),
    );
    const line = Number(lineInFile ?? bareLine);
    if (page && line >= 1 && line <= page.source.lines().length) return { file: page.source.path, line, column: 1 };
  }
  return undefined;
}
