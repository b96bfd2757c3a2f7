id: openclaw
name: OpenClaw
default: false
sourcesReadOn: 2026-12-20
snapshot: references/providers/openclaw.md
docs:
  - https://docs.openclaw.ai/tools/skills.md

sources:
  skills: { title: Skills, url: https://github.com/openclaw/openclaw/blob/0057506f/docs/tools/skills.md }
  gateway: { title: Gateway configuration, url: https://github.com/openclaw/docs/tree/c0a8fa9a/docs/gateway }
  workspace: { title: "The agent's workspace", url: https://github.com/openclaw/docs/tree/c0a8fa9a/docs/concepts }
  hooks-page: { title: Hooks, url: https://github.com/openclaw/docs/blob/c0a8fa9a/docs/automation/hooks.md }
  mcp-page: { title: MCP, url: https://github.com/openclaw/docs/blob/c0a8fa9a/docs/tools/mcp.md }
  agent-workspace: { title: Agent workspace, url: https://github.com/openclaw/docs/blob/c0a8fa9a/docs/concepts/agent-workspace.md }

notes:
  - { text: "A repository's skills count only when a session runs in it, and rank below those of the agent's own workspace.", evidence: documented, source: skills }

tools:
  capabilities:
    shell: { names: [exec, bash], evidence: documented, source: gateway }
    read: { names: [read], evidence: documented, source: gateway }
    write: { names: [write], evidence: documented, source: gateway }
    edit: { names: [edit, apply_patch], evidence: documented, source: gateway }
    glob: { names: [], evidence: documented, source: gateway }
    grep: { names: [], evidence: documented, source: gateway }
    web-fetch: { names: [web_fetch], evidence: documented, source: gateway }
    web-search: { names: [web_search], evidence: documented, source: gateway }
    ask-user: { names: [ask_user], evidence: documented, source: gateway }
    subagent: { names: [sessions_spawn], evidence: documented, source: gateway }

kinds:
  skill:
    support: { value: true, evidence: documented, source: skills }
    locations:
      - { scope: project, path: .agents/skills, searchFrom: working-folder, rank: 2, evidence: documented, source: skills }
      - { scope: project, path: skills, genericName: true, searchFrom: working-folder, rank: 1, evidence: documented, source: skills }
      - { scope: user, path: ~/.agents/skills, rank: 3, evidence: documented, source: skills }
      - { scope: user, path: ~/.openclaw/skills, rank: 4, evidence: documented, source: skills }
    duplicates: { keeps: best-rank, evidence: documented, source: skills }
    discovery:
      groupingFolders: { value: true, evidence: documented, source: skills }
      linkedFolder: { value: false, note: A link that leaves the skills folder needs a setting., evidence: documented, source: skills }
      depth: { max: 6, evidence: documented, source: skills }
    fields:
      name: { use: honoured, note: Defaults to the folder's name., evidence: documented, source: skills }
      description:
        use: honoured
        evidence: documented
        source: skills
        checks:
          - { must: exist, onFailure: unconfirmed, evidence: documented, source: skills }
      homepage: { use: honoured, evidence: documented, source: skills }
      user-invocable: { use: honoured, feature: model-only, when: [false], evidence: documented, source: skills }
      disable-model-invocation: { use: honoured, feature: manual-only, when: [true], evidence: documented, source: skills }
      command-dispatch: { use: honoured, feature: direct-dispatch, when: [tool], evidence: documented, source: skills }
      command-tool: { use: honoured, evidence: documented, source: skills }
      command-arg-mode: { use: honoured, evidence: documented, source: skills }
      metadata.openclaw.requires: { use: honoured, feature: requirements, evidence: documented, source: skills }
      metadata.openclaw.os: { use: honoured, feature: requirements, evidence: documented, source: skills }
    body:
      variables:
        - { token: "{baseDir}", meaning: skill-folder, evidence: documented, source: skills }
    listing:
      budget: { rule: the setting skills.limits.maxSkillsPromptChars, evidence: documented, source: skills }

  subagent:
    support: { value: false, instead: "Give it a workspace with SOUL.md, AGENTS.md and IDENTITY.md, and add that under `agents.entries`.", evidence: documented, source: gateway }
    workspace: { path: ".openclaw/workspace-{name}", files: { identity: IDENTITY.md, persona: SOUL.md, rules: AGENTS.md }, setup: "name this folder as the `workspace` of an agent under `agents.entries`", evidence: documented, source: [agent-workspace, gateway] }

  command:
    support: { value: false, instead: "Make it a skill with disable-model-invocation set to true.", evidence: documented, source: skills }

  rule:
    support: { value: false, instead: "Put the text in AGENTS.md, and say in words which files it is for.", evidence: documented, source: workspace }

  instructions:
    support: { value: true, evidence: documented, source: workspace }
    format: { accepts: [markdown], evidence: documented, source: workspace }
    loader: { name: plain, evidence: documented, source: workspace }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, evidence: documented, source: workspace }
      - { scope: user, path: ~/.openclaw/workspace/AGENTS.md, evidence: documented, source: workspace }
      - { scope: user, path: ~/.openclaw/workspace/SOUL.md, evidence: documented, source: workspace }
      - { scope: user, path: ~/.openclaw/workspace/IDENTITY.md, evidence: documented, source: workspace }
    limit: { max: 20000, unit: characters, onExceed: cut, evidence: documented, source: workspace }

  hooks:
    support: { value: false, instead: "A folder in hooks with HOOK.md and handler.ts, or a plugin for tool calls.", evidence: documented, source: hooks-page }

  mcp:
    support: { value: true, evidence: documented, source: mcp-page }
    format: { accepts: [json], note: "The file is JSON5, of which only comments and trailing commas are read here.", evidence: documented, source: mcp-page }
    json: { tolerates: [comments, trailing-commas, byte-order-mark], failureScope: file, evidence: documented, source: mcp-page }
    locations:
      - { scope: user, path: ~/.openclaw/openclaw.json, keys: [mcp, servers], shared: true, evidence: documented, source: mcp-page }
    typeKey: transport
    forms:
      - { key: command, transports: [stdio], evidence: documented, source: mcp-page }
      - { key: url, types: [streamable-http], transports: [http], evidence: documented, source: mcp-page }
      - { key: url, types: [sse], transports: [sse], evidence: documented, source: mcp-page }
    fields:
      - { keys: { args: args, env: env, headers: headers, enabled: enabled, toolFilter: needed }, evidence: documented, source: mcp-page }
    variables:
      - { syntaxes: [braced], in: [command, args, env, url, headers], note: Only names in upper case., evidence: documented, source: gateway }
