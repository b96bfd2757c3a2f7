sources:
  hooks-page: { title: Hooks, url: https://github.com/openclaw/docs/blob/c0a8fa9a/docs/automation/hooks.md }
  mcp-page: { title: MCP, url: https://github.com/openclaw/docs/blob/c0a8fa9a/docs/tools/mcp.md }
kinds:
  hooks:
    support: { value: false, instead: "A folder in hooks with HOOK.md and handler.ts, or a plugin for tool calls.", evidence: documented, source: hooks-page }
  mcp:
    support: { value: true, evidence: documented, source: mcp-page }
    format: { accepts: [json], note: "The file is JSON5, of which only comments and trailing commas are read here.", evidence: documented, source: mcp-page }
    json: { tolerates: [comments, trailing-commas, byte-order-mark], otherwise: file, evidence: documented, source: mcp-page }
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
