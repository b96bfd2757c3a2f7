sources:
  hook-files: { title: Hook files, url: https://github.com/cline/cline/blob/21cb8d25/sdk/packages/core/src/hooks/hook-file-config.ts }
kinds:
  hooks:
    support: { value: false, instead: "A script named for its event, such as .cline/hooks/PreToolUse.", evidence: documented, source: hook-files }
  mcp:
    support: { value: true, evidence: observed, source: settings/mcp-local }
    format: { accepts: [json], evidence: observed, source: settings/mcp-local }
    json: { tolerates: [], otherwise: file, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    locations:
      - { scope: user, path: ~/.cline/data/settings/cline_mcp_settings.json, keys: [mcpServers], note: The CLI reads neither of the mcp.json files that the docs name., evidence: observed, source: [settings/mcp-user, settings/mcp-cline-docs] }
    forms:
      - { key: command, types: [null, stdio], transports: [stdio], evidence: observed, source: [settings/mcp-command, settings/mcp-type-stdio] }
      - { key: url, types: [streamableHttp], transports: [http], evidence: observed, source: settings/mcp-type-camel }
      - { key: url, types: [sse, null], transports: [sse], evidence: observed, source: [settings/mcp-type-sse, settings/mcp-url] }
    nestedUnder: { key: transport, evidence: observed, source: settings/mcp-nested }
    invalid: { damage: file, evidence: observed, source: [settings/mcp-type-http, settings/mcp-type-local] }
    textOnly: { damage: file, evidence: observed, source: settings/mcp-number }
    fields:
      - { keys: { args: args, env: env, cwd: cwd, headers: headers, disabled: disabled }, evidence: observed, source: [settings/mcp-local, settings/mcp-variables, settings/mcp-switches] }
      - { keys: { timeout: timeout-seconds, oauthClient: needed, autoApprove: optional }, evidence: documented, source: docs }
    otherFieldsIgnored: { evidence: observed, source: [settings/mcp-unknown-key, settings/mcp-switches] }
    otherwiseLiteral: { note: "The editor extension is said to expand ${env:NAME}; the CLI does not.", evidence: observed, source: [settings/mcp-variables, settings/mcp-folders] }
    inheritsEnvironment: { value: true, evidence: observed, source: settings/mcp-local }
