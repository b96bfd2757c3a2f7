import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { testBedHost } from "../../../scripts/dev/test-bed.ts";
import { toolResultsOf } from "../../../scripts/hosts/model/protocol.ts";
import { inTurn, runSession } from "../../../scripts/hosts/session.ts";
import { pathIn, withWorkspace } from "../../../scripts/hosts/workspace.ts";

test("a scripted model drives Claude Code through the shell, a batch of subagents and a write", () =>
  withWorkspace(async (workspace) => {
    const report = pathIn(workspace, "report.txt");
    const main = inTurn(
      [{ name: "Bash", input: { command: "echo red blue" } }],
      ([colors]) =>
        colors.split(" ").map((color) => ({
          name: "Agent",
          input: { description: "Review", prompt: `Review the color ${color}`, run_in_background: false },
        })),
      (results) => [{ name: "Write", input: { file_path: report, content: results.join("\n") } }],
    );
    const { code, requests } = await runSession(testBedHost("claude-code"), workspace, {
      input: "Review the colors",
      script: (request) => {
        const asked = request.messages.filter(({ role }) => role === "user").map(({ text }) => text);
        const color = /Review the color (\w+)/.exec(asked.join("\n"))?.[1];
        return color ? `Verdict on ${color}` : main(request);
      },
    });
    expect(code).toBe(0);
    expect(toolResultsOf(requests.at(-1))).toHaveLength(4);
    // The results of a batch come in the order in which the subagents finish.
    const verdicts = readFileSync(report, "utf8").match(/Verdict on \w+/g);
    expect(verdicts.sort()).toEqual(["Verdict on blue", "Verdict on red"]);
  }));
