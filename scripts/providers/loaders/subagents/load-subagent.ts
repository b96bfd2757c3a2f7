import { memoize } from "../../../util/memoize.ts";
import { defineMessages } from "../../../util/message.ts";
import { code, codeList } from "../../../util/prose.ts";
import type { SubagentFacts } from "../../schema/subagent.ts";
import { unknownTools } from "../../subagent-tools.ts";
import type { FileFormat } from "../../vocabulary.ts";
import { loadDocument, loadsDespite } from "../load-document.ts";
import type { LoadOutcome, Obstacle, SkillFile } from "../outcome.ts";
import type { Loader } from "../reading.ts";
import { unobserved } from "../skills/documented.ts";
import { claudeCode } from "./claude-code.ts";
import { cline } from "./cline.ts";
import { codex } from "./codex.ts";
import { copilot } from "./copilot.ts";
import { fieldFault } from "./faults.ts";
import { geminiCli } from "./gemini-cli.ts";
import { json } from "./json.ts";
import type { SubagentLoaderName } from "./names.ts";
import { opencode } from "./opencode.ts";
import { qwenCode } from "./qwen-code.ts";

const say = defineMessages("refused-tools", {
  unknown: (names: string[]) => `names ${codeList(names)}, which the host does not have`,
  ownNames: (names: string[]) => `Use the host's own names: ${names.map((name) => code(name)).join(", ")}.`,
});

const LOADERS: Record<SubagentLoaderName, Loader> = {
  "claude-code": claudeCode,
  cline,
  codex,
  copilot,
  "gemini-cli": geminiCli,
  opencode,
  "qwen-code": qwenCode,
};

/** What a provider makes of a subagent's file, which is in a format that it takes. */
export function loadSubagent(file: SkillFile, stem: string, format: FileFormat, facts: SubagentFacts): LoadOutcome {
  const loader = facts.loader ? LOADERS[facts.loader.name] : format === "json" ? json : unobserved;
  const outcome = loadDocument(file.bytes, stem, facts, loader, skipped(file, facts));
  const obstacles = [...outcome.obstacles, ...refusedTools(outcome.fields, facts)];
  return { ...outcome, obstacles, loads: loadsDespite(obstacles) };
}

/** The facts as they hold for a subagent in one of the provider's own plugins. */
export const inPlugin = memoize((facts: SubagentFacts): SubagentFacts => {
  const { optional = [], ignored = [] } = facts.inPlugin ?? {};
  const fields = Object.entries(facts.fields).map(([key, field]) => [
    key,
    { ...field, ...(optional.includes(key) && { checks: [] }), ...(ignored.includes(key) && { use: "ignored" }) },
  ]);
  return { ...facts, fields: Object.fromEntries(fields) };
});

function skipped({ isLink, fileName }: SkillFile, { linkedFile, skippedPrefix }: SubagentFacts): Obstacle[] {
  const obstacles: Obstacle[] = [];
  if (isLink && linkedFile?.value === false) {
    obstacles.push({ cause: { type: "linked-file" }, effect: "refused", evidence: linkedFile.evidence });
  }
  if (skippedPrefix && fileName.startsWith(skippedPrefix.value)) {
    const { value: prefix, evidence } = skippedPrefix;
    obstacles.push({ cause: { type: "file-prefix", prefix }, effect: "refused", evidence });
  }
  return obstacles;
}

function refusedTools(fields: Record<string, unknown>, facts: SubagentFacts): Obstacle[] {
  const { toolNames } = facts;
  if (toolNames?.unknown !== "refused") return [];
  return unknownTools(fields, facts).map(({ key, names }) => {
    return {
      ...fieldFault(key, say.unknown(names), say.ownNames(Object.keys(toolNames.names))),
      evidence: toolNames.evidence,
    };
  });
}
