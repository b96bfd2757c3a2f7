import { expect, test } from "vitest";
import { readPasted } from "../../scripts/artifacts/read.ts";
import { auditArtifact } from "../../scripts/audit/audit.ts";
import { renderCompat } from "../../scripts/report/compat.ts";
import { renderHtml } from "../../scripts/report/html/page.ts";
import { toJson } from "../../scripts/report/json.ts";
import { renderPrompt } from "../../scripts/report/prompt.ts";
import { readSnapshots } from "../../scripts/report/provider-docs/store.ts";
import { summarize } from "../../scripts/report/summary/summary.ts";
import { terminalOf } from "../../scripts/report/terminal.ts";
import { renderText } from "../../scripts/report/text.ts";
import { skill } from "../support/files.ts";
import { REGISTRY } from "../support/registry.ts";

const providers = REGISTRY.select();
const { snapshots } = readSnapshots(REGISTRY, providers);
const [artifact] = readPasted(REGISTRY, Buffer.from(skill()));
const needs = [
  { name: "mcp", items: ["linear"], file: artifact.path, line: 5, isCertain: true },
  { name: "subagent", items: [], file: artifact.path, line: 5, isCertain: false },
];
const result = { ...auditArtifact(artifact, { providers }), needs };

test.for([
  ["text", () => renderText(summarize([result]), terminalOf(80, false))],
  ["COMPAT.md", () => renderCompat(summarize([result]), { registry: REGISTRY, snapshots, show: (path) => path })],
  ["HTML", () => renderHtml(summarize([result]))],
])("%s gives the certain needs once", ([, render]) => {
  expect(render().match(/an MCP server \(`linear`\)|subagents/g)).toEqual(["an MCP server (`linear`)"]);
});

test("the JSON and a prompt give those in doubt too", () => {
  expect(toJson([result]).artifacts[0].needs).toEqual(needs);
  const [provider] = providers;
  const prompt = renderPrompt({
    template: "{{needs}}",
    provider,
    snapshot: snapshots.get(provider.id),
    artifact,
    result,
  });
  expect(prompt).toContain("found SKILL.md:5 an MCP server (linear)\nin doubt SKILL.md:5 subagents");
});
