sources:
  agent-workspace: { title: Agent workspace, url: https://github.com/openclaw/docs/blob/c0a8fa9a/docs/concepts/agent-workspace.md }
kinds:
  subagent:
    support: { value: false, instead: "Give it a workspace with SOUL.md, AGENTS.md and IDENTITY.md, and add that under `agents.entries`.", evidence: documented, source: gateway }
    workspace: { path: ".openclaw/workspace-{name}", files: { identity: IDENTITY.md, persona: SOUL.md, rules: AGENTS.md }, setup: "name this folder as the `workspace` of an agent under `agents.entries`", evidence: documented, source: [agent-workspace, gateway] }
