sources:
  configuration-page: { title: Configuration, url: https://github.com/earendil-works/pi/blob/28835a955f5f/packages/coding-agent/docs/configuration.md }
kinds:
  hooks:
    support: { value: false, instead: "A TypeScript extension in .pi/extensions, with tool_call and the like.", evidence: documented, source: configuration-page }
  mcp:
    support: { value: true, evidence: observed, source: settings/mcp-local }
    format: { accepts: [json], evidence: observed, source: settings/mcp-local }
    json: { tolerates: [byte-order-mark], otherwise: file, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    locations:
      - { scope: project, path: .pi/mcp.json, keys: [mcpServers], reach: working-folder, rank: 1, note: Only in a trusted project., evidence: observed, source: [settings/mcp-local, settings/subfolder] }
      - { scope: user, path: ~/.pi/agent/mcp.json, keys: [mcpServers], rank: 2, evidence: observed, source: settings/mcp-user }
    duplicates: { keeps: best-rank, evidence: observed, source: [settings/mcp-twice-project, settings/mcp-twice-user] }
    forms:
      - { key: command, types: [null, stdio], transports: [stdio], evidence: observed, source: [settings/mcp-command, settings/mcp-type-stdio] }
      - { key: url, types: [null, http, streamable-http], transports: [http], evidence: observed, source: [settings/mcp-url, settings/mcp-type-http, settings/mcp-type-streamable] }
    invalid: { damage: entry, evidence: observed, source: [settings/mcp-type-sse, settings/mcp-type-local, settings/mcp-http-url] }
    textOnly: { damage: entry, evidence: observed, source: settings/mcp-number }
    serverName: { allows: "A-Za-z0-9_-", evidence: observed, source: settings/mcp-name }
    fields:
      - { keys: { args: args, env: env, cwd: cwd, headers: headers, enabled: enabled }, evidence: observed, source: [settings/mcp-local, settings/mcp-variables, settings/mcp-switches] }
      - { keys: { timeout: timeout-seconds, oauth: needed, auth: needed, exposure: needed, toolExposure: needed, protocol: optional, description: optional }, evidence: documented, source: mcp }
    otherFieldsIgnored: { evidence: observed, source: [settings/mcp-unknown-key, settings/mcp-switches] }
    variables:
      - { syntaxes: [braced, bare], in: [env, headers], evidence: observed, source: settings/mcp-variables }
    otherwiseLiteral: { evidence: observed, source: [settings/mcp-variables, settings/mcp-folders] }
    inheritsEnvironment: { value: true, evidence: observed, source: settings/mcp-local }
    commandPrefix: { prefix: "!", evidence: observed, source: settings/mcp-command-value }
