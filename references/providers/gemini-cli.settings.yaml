docs:
  - https://raw.githubusercontent.com/google-gemini/gemini-cli/main/docs/hooks/reference.md
  - https://raw.githubusercontent.com/google-gemini/gemini-cli/main/docs/tools/mcp-server.md
sources:
  hooks-page: { title: Hooks reference, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafae26161b4969b0237b8e1e024e2c2/docs/hooks/reference.md }
  mcp-page: { title: MCP servers, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafae26161b4969b0237b8e1e024e2c2/docs/tools/mcp-server.md }
  extension-page: { title: Extension reference, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafae26161b4969b0237b8e1e024e2c2/docs/extensions/reference.md }
  configuration-page: { title: Configuration, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafae26161b4969b0237b8e1e024e2c2/docs/reference/configuration.md }
kinds:
  hooks:
    support: { value: true, evidence: observed, source: settings/hooks-events }
    format: { accepts: [json], evidence: observed, source: settings/hooks-events }
    json: { tolerates: [comments], otherwise: host, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    locations:
      - { scope: project, path: .gemini/settings.json, keys: [hooks], shared: true, reach: working-folder, evidence: observed, source: [settings/hooks-events, settings/subfolder] }
      - { scope: user, path: ~/.gemini/settings.json, keys: [hooks], shared: true, evidence: observed, source: settings/hooks-user }
      - { scope: plugin, path: hooks/hooks.json, keys: [hooks], evidence: documented, source: extension-page }
    duplicates: { keeps: all, evidence: observed, source: [settings/hooks-events, settings/hooks-user] }
    repeats: { value: false, evidence: observed, source: settings/hooks-twice }
    offSwitch: { key: hooksConfig.enabled, value: false, evidence: documented, source: hooks-page }
    families:
      - shapes: { accepts: [grouped], evidence: observed, source: [settings/hooks-events, settings/hooks-flat] }
        events:
          - { names: { SessionStart: session-start, BeforeAgent: prompt, BeforeModel: before-model, AfterModel: after-model, BeforeTool: before-tool, AfterTool: after-tool, AfterAgent: stop }, evidence: observed, source: settings/hooks-events }
          - { names: { SessionEnd: session-end, PreCompress: before-compact, Notification: notification }, others: [BeforeToolSelection], evidence: documented, source: hooks-page }
        matcher: { regex: anywhere, oneWordElsewhere: true, evidence: observed, source: [settings/hooks-matchers, settings/hooks-matchers-session] }
        input: { argumentsKey: tool_input, evidence: observed, source: settings/hooks-input }
    handlers: { types: [command], typeRequired: true, evidence: observed, source: [settings/hooks-no-type, settings/hooks-prompt-type] }
    invalid: { shape: entry, type: entry, evidence: observed, source: [settings/hooks-flat, settings/hooks-no-type, settings/hooks-unknown-type] }
    fields:
      - { keys: { command: command, timeout: timeout, env: env }, evidence: observed, source: [settings/hooks-timeout, settings/hooks-fields] }
      - { keys: { name: optional, description: optional, sequential: needed }, evidence: documented, source: hooks-page }
    otherFieldsIgnored: { evidence: observed, source: settings/hooks-fields }
    timeout: { unit: milliseconds, evidence: observed, source: settings/hooks-timeout }
    folders:
      - { names: { GEMINI_PROJECT_DIR: project, CLAUDE_PROJECT_DIR: project }, evidence: observed, source: settings/hooks-folders }
      - { names: { extensionPath: plugin, workspacePath: project }, pluginOnly: true, evidence: documented, source: extension-page }
    otherFoldersUnset: { evidence: observed, source: settings/hooks-folders }
  mcp:
    support: { value: true, evidence: observed, source: settings/mcp-local }
    format: { accepts: [json], evidence: observed, source: settings/mcp-local }
    json: { tolerates: [comments], otherwise: host, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    locations:
      - { scope: project, path: .gemini/settings.json, keys: [mcpServers], shared: true, reach: working-folder, rank: 1, evidence: observed, source: [settings/mcp-local, settings/subfolder] }
      - { scope: user, path: ~/.gemini/settings.json, keys: [mcpServers], shared: true, rank: 2, evidence: observed, source: settings/mcp-user }
      - { scope: plugin, path: gemini-extension.json, keys: [mcpServers], shared: true, evidence: documented, source: extension-page }
    duplicates: { keeps: best-rank, evidence: observed, source: [settings/mcp-twice-project, settings/mcp-twice-user] }
    forms:
      - { key: command, transports: [stdio], evidence: observed, source: [settings/mcp-command, settings/mcp-type-local] }
      - { key: url, types: [http], transports: [http], evidence: observed, source: settings/mcp-type-http }
      - { key: url, types: [sse], transports: [sse], evidence: observed, source: settings/mcp-type-sse }
      - { key: url, types: [null], transports: [http, sse], evidence: observed, source: settings/mcp-url }
      - { key: url, transports: [http], evidence: observed, source: [settings/mcp-type-remote, settings/mcp-type-streamable] }
      - { key: httpUrl, transports: [http], evidence: observed, source: settings/mcp-http-url }
    invalid: { damage: entry, evidence: observed, source: settings/mcp-command-list }
    textOnly: { damage: entry, evidence: observed, source: settings/mcp-number }
    fields:
      - { keys: { args: args, env: env, cwd: cwd, headers: headers }, evidence: observed, source: [settings/mcp-local, settings/mcp-variables] }
      - { keys: { timeout: timeout-milliseconds, includeTools: allowed-tools, excludeTools: blocked-tools, oauth: needed, authProviderType: needed, targetAudience: needed, targetServiceAccount: needed, trust: optional, description: optional }, evidence: documented, source: mcp-page }
    otherFieldsIgnored: { note: It warns of each at every start., evidence: observed, source: [settings/mcp-unknown-key, settings/mcp-switches] }
    variables:
      - { syntaxes: [braced, braced-default, bare], in: [command, args, cwd, env, url, headers], evidence: observed, source: settings/mcp-variables }
    otherwiseLiteral: { note: "Under env and headers, an unknown one in braces becomes empty.", evidence: observed, source: [settings/mcp-variables, settings/mcp-folders] }
    folders:
      - { names: { extensionPath: plugin, workspacePath: project }, pluginOnly: true, evidence: documented, source: extension-page }
    inheritsEnvironment: { value: false, note: Variables that look like secrets are withheld., evidence: documented, source: mcp-page }
