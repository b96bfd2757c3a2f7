id: warp
name: Warp
default: false
sourcesReadOn: 2026-12-20
snapshot: references/providers/warp.md
docs:
  - https://docs.warp.dev/agents/capabilities/skills.md

sources:
  docs: { title: Skills and rules, url: https://github.com/warpdotdev/docs/tree/9d837ad1/src/content/docs/agent-platform/capabilities }
  mcp-page: { title: MCP, url: https://github.com/warpdotdev/docs/blob/35eda4dc/src/content/docs/agents/capabilities/mcp.mdx }

notes:
  - { text: "It reads ten tools' skill folders and shows every copy of a name, so synced copies appear more than once.", evidence: documented, source: docs }

kinds:
  skill:
    support: { value: true, evidence: documented, source: docs }
    locations:
      - { scope: project, path: .agents/skills, searchFrom: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .warp/skills, searchFrom: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .claude/skills, borrowed: true, searchFrom: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .codex/skills, borrowed: true, searchFrom: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .cursor/skills, borrowed: true, searchFrom: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .gemini/skills, borrowed: true, searchFrom: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .copilot/skills, borrowed: true, searchFrom: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .factory/skills, borrowed: true, searchFrom: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .github/skills, borrowed: true, searchFrom: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .opencode/skills, borrowed: true, searchFrom: up-to-root, evidence: documented, source: docs }
      - { scope: user, path: ~/.agents/skills, evidence: documented, source: docs }
      - { scope: user, path: ~/.warp/skills, evidence: documented, source: docs }
      - { scope: user, path: ~/.claude/skills, borrowed: true, evidence: documented, source: docs }
      - { scope: user, path: ~/.codex/skills, borrowed: true, evidence: documented, source: docs }
      - { scope: user, path: ~/.cursor/skills, borrowed: true, evidence: documented, source: docs }
      - { scope: user, path: ~/.gemini/skills, borrowed: true, evidence: documented, source: docs }
      - { scope: user, path: ~/.copilot/skills, borrowed: true, evidence: documented, source: docs }
      - { scope: user, path: ~/.factory/skills, borrowed: true, evidence: documented, source: docs }
      - { scope: user, path: ~/.github/skills, borrowed: true, evidence: documented, source: docs }
      - { scope: user, path: ~/.opencode/skills, borrowed: true, evidence: documented, source: docs }
    duplicates: { keeps: all, evidence: documented, source: docs }
    fields:
      name:
        use: honoured
        evidence: documented
        source: docs
        checks: &required
          - { must: exist, onFailure: unconfirmed, evidence: documented, source: docs }
      description: { use: honoured, checks: *required, evidence: documented, source: docs }
    body:
      syntax:
        arguments: { expanded: always, evidence: documented, source: docs }
        indexed-arguments: { expanded: always, firstIndex: 0, missing: literal, evidence: documented, source: docs }
        positional-arguments: { expanded: always, firstIndex: 0, missing: literal, evidence: documented, source: docs }

  command:
    support: { value: false, instead: "Make it a skill, which runs as /name.", evidence: documented, source: docs }

  rule:
    support: { value: false, instead: "Put the text in AGENTS.md, and say in words which files it is for.", evidence: documented, source: docs }

  instructions:
    support: { value: true, evidence: documented, source: docs }
    format: { accepts: [markdown], evidence: documented, source: docs }
    loader: { name: plain, evidence: documented, source: docs }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, nested: true, skippedIfExists: [WARP.md], evidence: documented, source: docs }
      - { scope: project, path: WARP.md, nested: true, evidence: documented, source: docs }

  mcp:
    support: { value: true, note: A project's servers are started by hand., evidence: documented, source: mcp-page }
    format: { accepts: [json, toml], note: TOML only in Codex's file., evidence: documented, source: mcp-page }
    locations:
      - { scope: project, path: .warp/.mcp.json, keys: [mcpServers], evidence: documented, source: mcp-page }
      - { scope: project, path: .agents/.mcp.json, keys: [mcpServers], evidence: documented, source: mcp-page }
      - { scope: project, path: .mcp.json, keys: [mcpServers], borrowed: true, evidence: documented, source: mcp-page }
      - { scope: project, path: .codex/config.toml, keys: [mcp_servers], shared: true, borrowed: true, evidence: documented, source: mcp-page }
      - { scope: user, path: ~/.warp/.mcp.json, keys: [mcpServers], evidence: documented, source: mcp-page }
    forms:
      - { key: command, transports: [stdio], needsArgs: true, evidence: documented, source: mcp-page }
      - { key: url, transports: [http, sse], evidence: documented, source: mcp-page }
    fields:
      - { keys: { args: args, env: env, working_directory: cwd, headers: headers }, note: A local server must have args., evidence: documented, source: mcp-page }
