# yaml-language-server: $schema=../schemas/provider.schema.json
# docs/registry.md explains each key. A fact without `evidence` or `source` has those of the block around it.

id: warp
name: Warp
default: false
sourcesReadOn: 2026-12-20
snapshot: references/providers/warp.md
docs:
  - https://docs.warp.dev/agents/capabilities/skills.md

sources:
  docs:
    title: Skills and rules
    url: https://github.com/warpdotdev/docs/tree/9d837ad1/src/content/docs/agent-platform/capabilities
  mcp-page:
    title: MCP
    url: https://github.com/warpdotdev/docs/blob/35eda4dc/src/content/docs/agents/capabilities/mcp.mdx

notes:
  - text: It reads ten tools' skill folders and shows every copy of a name, so synced copies appear more than once.
    evidence: documented
    source: docs

kinds:
  skill:
    evidence: documented
    source: docs
    support: { value: true }
    locations:
      - { scope: project, path: .agents/skills, searchFrom: up-to-root }
      - { scope: project, path: .warp/skills, searchFrom: up-to-root }
      - { scope: project, path: .claude/skills, borrowed: true, searchFrom: up-to-root }
      - { scope: project, path: .codex/skills, borrowed: true, searchFrom: up-to-root }
      - { scope: project, path: .cursor/skills, borrowed: true, searchFrom: up-to-root }
      - { scope: project, path: .gemini/skills, borrowed: true, searchFrom: up-to-root }
      - { scope: project, path: .copilot/skills, borrowed: true, searchFrom: up-to-root }
      - { scope: project, path: .factory/skills, borrowed: true, searchFrom: up-to-root }
      - { scope: project, path: .github/skills, borrowed: true, searchFrom: up-to-root }
      - { scope: project, path: .opencode/skills, borrowed: true, searchFrom: up-to-root }
      - { scope: user, path: ~/.agents/skills }
      - { scope: user, path: ~/.warp/skills }
      - { scope: user, path: ~/.claude/skills, borrowed: true }
      - { scope: user, path: ~/.codex/skills, borrowed: true }
      - { scope: user, path: ~/.cursor/skills, borrowed: true }
      - { scope: user, path: ~/.gemini/skills, borrowed: true }
      - { scope: user, path: ~/.copilot/skills, borrowed: true }
      - { scope: user, path: ~/.factory/skills, borrowed: true }
      - { scope: user, path: ~/.github/skills, borrowed: true }
      - { scope: user, path: ~/.opencode/skills, borrowed: true }
    duplicates: { keeps: all }
    fields:
      name:
        use: honoured
        checks:
          - { must: exist, onFailure: unconfirmed }
      description:
        use: honoured
        checks:
          - { must: exist, onFailure: unconfirmed }
    body:
      syntax:
        arguments: { expanded: always }
        indexed-arguments: { expanded: always, firstIndex: 0, missing: literal }
        positional-arguments: { expanded: always, firstIndex: 0, missing: literal }

  command:
    support: { value: false, instead: "Make it a skill, which runs as /name.", evidence: documented, source: docs }

  rule:
    support:
      value: false
      instead: Put the text in AGENTS.md, and say in words which files it is for.
      evidence: documented
      source: docs

  instructions:
    evidence: documented
    source: docs
    support: { value: true }
    format: { accepts: [markdown] }
    loader: { name: plain }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, nested: true, skippedIfExists: [WARP.md] }
      - { scope: project, path: WARP.md, nested: true }

  mcp:
    evidence: documented
    source: mcp-page
    support: { value: true, note: A project's servers are started by hand. }
    format: { accepts: [json, toml], note: TOML only in Codex's file. }
    locations:
      - { scope: project, path: .warp/.mcp.json, keys: [mcpServers] }
      - { scope: project, path: .agents/.mcp.json, keys: [mcpServers] }
      - { scope: project, path: .mcp.json, keys: [mcpServers], borrowed: true }
      - { scope: project, path: .codex/config.toml, keys: [mcp_servers], shared: true, borrowed: true }
      - { scope: user, path: ~/.warp/.mcp.json, keys: [mcpServers] }
    forms:
      - { key: command, transports: [stdio], needsArgs: true }
      - { key: url, transports: [http, sse] }
    fields:
      - keys: { args: args, env: env, working_directory: cwd, headers: headers }
        note: A local server must have args.
