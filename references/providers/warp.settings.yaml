sources:
  mcp-page: { title: MCP, url: https://github.com/warpdotdev/docs/blob/35eda4dc/src/content/docs/agents/capabilities/mcp.mdx }
kinds:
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
