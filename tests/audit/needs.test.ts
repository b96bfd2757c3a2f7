import { expect, test } from "vitest";
import { auditSkill, problems } from "../support/audit.ts";
import { skill } from "../support/files.ts";

const audit = (body, files) => auditSkill(skill(body), { files });
const needsIn = (body, files) => Object.keys(audit(body, files).providers.pi.needs);
const findingOf = (result, rule) => result.findings.find((finding) => finding.rule === rule);
const withFields = (fields) => `---\nname: demo\ndescription: Sorts notes\n${fields}\n---\nGo.\n`;

test.for([
  ["Dispatch parallel agents.", "subagent"],
  ["1. Launch three reviewer agents, one for each file.", "subagent"],
  ["Use the `Explore` subagent to map the code.", "subagent"],
  ["Do both steps using haiku agents.", "subagent"],
  ["If the diff is large, spawn a sub-agent for each part.", "subagent"],
  ["Dispatch\u00a0a\u00a0subagent for each file.", "subagent"],
  ["This review requires subagents.", "subagent"],
  ["Create three subagents, one for each layer.", "subagent"],
  ["Each part is checked by a fresh subagent.", "subagent"],
  ["For each guess spawn two subagents.", "subagent"],
  ["Do not guess, and spawn a subagent for each file.", "subagent"],
  ['```python\nTask(subagent_type="general-purpose")\n```', "subagent"],
  ["Look up the current release online.", "web-search"],
  ["Do web research on the vendor.", "web-search"],
  ["Open https://example.com/news and summarise it.", "web-fetch"],
  ["File the ticket with the Tracker MCP server.", "mcp"],
  ["Load `notes:glossary` first.", "skill"],
  ["You must use the `lint` and `format` skills.", "skill"],
  ["Load the following skills first.\n\n- `make-plan`\n- `find-bugs`", "skill"],
  ["Search the web for recent advisories.", "web-search"],
  ["First fetch and read https://example.com/docs.", "web-fetch"],
  ["Fetch the current documentation before you answer.", "web-fetch"],
  ["Needs the GitHub MCP server.", "mcp"],
  ["## Prerequisites\n\n- Tracker MCP server, signed in", "mcp"],
  ["Check with `search_issues`, then call `create_issue`.", "mcp"],
  ["Find the page with `Wiki:wiki-search`.", "mcp"],
  ["Invoke the `make-plan` skill.", "skill"],
  ["**REQUIRED SUB-SKILL:** Use tools:finish-branch", "skill"],
  ["Then run `$find-bugs` on it.", "skill"],
  ["Run `/notes:sort` at the end.", "skill"],
  ["Summarise the specification at `${file}`.", "host-specific"],
  ["Find the script with `find ~/.copilot/installed-plugins -name run.py`.", "host-specific"],
  ["```sh\nclaude -p 'check it'\n```", "host-specific"],
  ["Run `/compact` first.", "host-specific"],
  ["Run `curl https://example.com/starter.zip -o s.zip`.", "network"],
  ["```bash\ngit add . && git push origin main\n```", "network"],
  ["Save the result to `~/Desktop/out.docx`.", "outside-write"],
  ["Append it to `.git/info/exclude`.", "outside-write"],
  ["```sh\necho done >> ~/.notes/log\n```", "outside-write"],
])("%j needs %s", ([body, need]) => expect(needsIn(body)).toEqual([need]));

test.for([
  "Never spawn subagents for this.",
  "Do not use WebFetch, WebSearch, or any other network tool.",
  "**Never:**\n\n- Dispatch a subagent for one file\n- Run `git push`",
  "The framework lets a model use tools, and an agent can launch other agents.",
  "Deploy the monitoring agent to each node.",
  "Launch the Datadog agent, then spawn an ssh agent.",
  "Use subagent transcripts as evidence.",
  "Do not edit files, or spawn a subagent.",
  "Group the rows with `by_subagent_type`.",
  "The host runs these tools: `Bash`, `Edit`, `WebFetch`.",
  "For more information, read https://example.com/docs.",
  "- **Read replicas**: https://example.com/docs",
  "Fetch the documentation using Docfinder.",
  "Call `get_user` from the test.",
  "Call the `/mcp` endpoint.",
  "```python\nagent = spawn_agent()\n# dispatch parallel agents\n```",
  "```markdown\nDispatch a subagent, then search the web.\n```",
  "<!-- Search the web for this later. -->",
  "## Related skills\n\n- Use the `make-plan` skill",
  "For slides, use the `make-slides` skill instead.",
  "Read more in https://example.com/docs.",
  "## Examples\n\nDispatch a subagent for each file.",
  "Call `get_user` first.\n\n```python\ndef get_user(): ...\n```",
  "Set `max_items` and use `page_size` to page.",
  "```sh\ncurl http://localhost:3000/health\nfor file in *; do echo ${file}; done\n```",
  "```sh\ncp ~/.notes/log ./log\n```",
  "It is installed in `~/.claude/skills/demo`.",
])("%j needs nothing", (body) => expect(needsIn(body)).toEqual([]));

test("a skill that dispatches agents is not universal, and is partial only where there are none", () => {
  const result = audit("Dispatch parallel agents.");
  expect(result.tier).toBe("portable-with-loss");
  expect(result.providers.pi).toMatchObject({ verdict: "partial", evidence: "observed", needs: { subagent: "lost" } });
  expect(result.providers["claude-code"]).toMatchObject({ verdict: "compatible", needs: { subagent: "met" } });
});

test.for([
  "Dispatch parallel agents.",
  "Search the web for recent advisories.",
  "First fetch and read https://example.com/docs.",
  "Read the sessions in `~/.claude/projects`.",
  "Run `codex exec review`.",
])("pasting the remedy for %j clears the warning", (body) => {
  const warning = audit(body).findings.find(
    ({ severity, providers }) => severity === "warning" && providers.includes("pi"),
  );
  const [, sentence] = /^Add this sentence: "(.*)"$/.exec(warning.suggestion);
  expect(audit(`${body}\n\n${sentence}`).findings.filter(({ severity }) => severity !== "note")).toEqual([]);
});

test.for([
  "If your host supports subagents, dispatch one subagent for each file.",
  "Dispatch a subagent for each file, or do it yourself.",
  "Dispatch a subagent for each file.\n\n## Notes\n\nWithout subagents, work through the files in order.",
  "Use the Task tool for each file. When subagents are unavailable, read the files in turn.",
])("%j has a way on, so it is a note on Pi", (body) => {
  const result = audit(body);
  expect(problems(result, "pi")).toEqual([]);
  expect(result.providers.pi.needs).toHaveProperty("subagent");
});

test("being told to stop is no fallback", () =>
  expect(problems(audit("Dispatch a subagent. If subagents are not available, stop."), "pi")).toEqual([
    "need-lacking 5:1",
  ]));

test.for([
  "Dispatch a subagent to find missing tests.",
  "Dispatch a subagent. If the subagent fails, retry.",
  "Dispatch a subagent with the diff and nothing else.",
  "Fetch the current documentation. If fetching fails, report the error.",
  "Read the sessions in `~/.claude/projects`. In other tools the output looks different.",
])("%j gives no way on", (body) => expect(problems(audit(body), "pi")).toHaveLength(1));

test("a skill that is there to ask another tool may start it", () => {
  const text = "---\nname: demo\ndescription: Gets a second opinion from Codex\n---\nRun `codex exec review`.\n";
  expect(problems(auditSkill(text), "pi")).toEqual([]);
});

test("a tool that is called by name is reported once", () =>
  expect(problems(audit("Launch three agents with the Task tool."), "pi")).toEqual(["foreign-tool 5:30"]));

test("what the user can supply or approve is a note", () => {
  const result = audit("Use the Tracker MCP server, invoke the `make-plan` skill, then run `gh pr create`.");
  expect(result.tier).toBe("universal");
  const onCodex = result.findings.filter(({ providers }) => providers.includes("codex"));
  expect(onCodex.map(({ rule, severity }) => `${rule} ${severity}`)).toEqual([
    "need-setup note",
    "need-setup note",
    "need-approval note",
  ]);
  expect(findingOf(result, "need-approval").providers).not.toContain("pi");
});

test("one tool's folder is fine on that tool, and so is a path for each of several", () => {
  const result = audit("Read the sessions in `~/.claude/projects`.");
  expect([problems(result, "claude-code"), problems(result, "codex")]).toEqual([[], ["host-specific 5:23"]]);
  expect(problems(audit("Read `~/.claude/projects`, or read `~/.codex/sessions`."), "pi")).toEqual([]);
});

test("a bundled script that makes requests needs the network", () => {
  const script = 'import requests\nrequests.get("https://example.com/api")\n';
  expect(needsIn("Run `python3 scripts/get.py`.", { "scripts/get.py": script })).toEqual(["network"]);
  expect(needsIn("Run `python3 scripts/get.py`.", { "scripts/get.py": "print(1)\n" })).toEqual([]);
});

test.for([
  ["requires:\n  mcp: [tracker]", "mcp"],
  ["metadata:\n  mcp-server: tracker", "mcp"],
  ["dependencies:\n  skills: [make-plan]", "skill"],
  ["compatibility: Requires git and internet access.", "network"],
])("%j declares %s", ([fields, need]) =>
  expect(auditSkill(withFields(fields)).providers.pi.needs).toHaveProperty(need),
);

test.for(["dependencies: [torch]", "compatibility: Needs no network access.", "requires: 7", "mcp: [[1], null]"])(
  "%j declares nothing",
  (fields) => expect(auditSkill(withFields(fields)).findings.filter(({ rule }) => /^need-/.test(rule))).toEqual([]),
);

test("a sidecar declares a server", () => {
  const sidecar = "interface: {}\ndependencies:\n  tools:\n    - type: mcp\n      value: tracker\n";
  const finding = findingOf(audit("Go.", { "agents/openai.yaml": sidecar }), "need-setup");
  expect(finding).toMatchObject({ file: "demo/agents/openai.yaml", line: 2 });
  expect(finding.message).toContain("`tracker`");
});

test("a need is met only where a fact says so", () => {
  const { providers } = audit("Use the Tracker MCP server, then run `gh pr create`.");
  expect(providers.cursor.needs).toEqual({ mcp: "met", network: "unknown" });
  expect(providers.codex.needs).toEqual({ mcp: "met", network: "adaptable" });
});

test.for([
  "Skip AskUserQuestion, and go on.",
  "Ask in plain words (no `AskUserQuestion` menu).",
  "## During plan mode\n\nCall ExitPlanMode after the last step.",
  "Check it with the documentation server or WebSearch.",
])("%j does not rely on the tool", (body) => expect(problems(audit(body), "pi")).toEqual([]));

test("a linked page for one host may name that host's tools, and another page may not", () => {
  const on = (page) => problems(audit(`See [notes](${page}).`, { [page]: "Use WebFetch to read it.\n" }), "pi");
  expect([on("claude-tools.md").length, on("steps.md").length]).toEqual([0, 1]);
});
