sources:
  mcp-page: { title: MCP, url: https://github.com/continuedev/continue/blob/d0a3c0b6/docs/customize/deep-dives/mcp.mdx }
  mcp-json: { title: Reading of JSON MCP files, url: https://github.com/continuedev/continue/blob/d0a3c0b6/packages/config-yaml/src/schemas/mcp/convertJson.ts }
kinds:
  mcp:
    support: { value: true, evidence: documented, source: mcp-page }
    format: { accepts: [json, yaml], evidence: documented, source: [mcp-page, core] }
    locations:
      - { scope: project, path: .continue/mcpServers, files: ["*.json", "*.yaml"], keys: [mcpServers], evidence: documented, source: [mcp-page, core] }
      - { scope: user, path: ~/.continue/mcpServers, files: ["*.json", "*.yaml"], keys: [mcpServers], evidence: documented, source: [mcp-page, core] }
    forms:
      - { key: command, transports: [stdio], evidence: documented, source: mcp-page }
      - { key: url, types: [http, streamable-http], transports: [http], note: In JSON the type is http; in YAML it is streamable-http., evidence: documented, source: [mcp-page, mcp-json] }
      - { key: url, types: [sse], transports: [sse], evidence: documented, source: mcp-page }
    fields:
      - { keys: { args: args, env: env, headers: headers }, evidence: documented, source: [mcp-page, mcp-json] }
    variables:
      - { syntaxes: [braced], in: [env], evidence: documented, source: mcp-json }
      - { syntaxes: [secrets], in: [args, env], evidence: documented, source: mcp-page }
