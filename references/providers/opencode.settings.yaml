sources:
  plugins-page: { title: Plugins, url: https://github.com/anomalyco/opencode/blob/704df147081f/services/site/src/docs/content/build/plugins/migrate-v1.mdx }
  mcp-page: { title: MCP servers, url: https://github.com/anomalyco/opencode/blob/0081ffabb4b5/services/site/src/docs/content/mcp-servers.mdx }
kinds:
  hooks:
    support: { value: false, instead: "A JavaScript or TypeScript plugin in .opencode/plugins, with tool.execute.before and the like.", evidence: documented, source: plugins-page }
  mcp:
    support: { value: true, evidence: observed, source: settings/mcp-local }
    format: { accepts: [json], evidence: observed, source: settings/mcp-local }
    json: { tolerates: [comments, trailing-commas, byte-order-mark], otherwise: host, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    locations:
      - { scope: project, path: opencode.json, keys: [mcp], shared: true, reach: up-to-root, rank: 1, evidence: observed, source: [settings/mcp-local, settings/subfolder] }
      - { scope: project, path: opencode.jsonc, keys: [mcp], shared: true, evidence: documented, source: mcp-page }
      - { scope: project, path: .opencode/opencode.json, keys: [mcp], shared: true, evidence: documented, source: mcp-page }
      - { scope: project, path: .opencode/opencode.jsonc, keys: [mcp], shared: true, evidence: observed, source: settings/mcp-opencode-folder }
      - { scope: user, path: ~/.config/opencode/opencode.json, keys: [mcp], shared: true, rank: 2, evidence: observed, source: settings/mcp-user }
      - { scope: user, path: ~/.config/opencode/opencode.jsonc, keys: [mcp], shared: true, evidence: documented, source: mcp-page }
    duplicates: { keeps: best-rank, evidence: observed, source: [settings/mcp-twice-project, settings/mcp-twice-user] }
    wrappers:
      - { keys: [mcp, servers], note: The form of version 2., evidence: observed, source: settings/mcp-opencode-folder }
    forms:
      - { key: command, types: [local], list: true, transports: [stdio], evidence: observed, source: settings/mcp-command-list }
      - { key: url, types: [remote], transports: [http, sse], evidence: observed, source: settings/mcp-type-remote }
    invalid: { damage: host, evidence: observed, source: [settings/mcp-command, settings/mcp-type-http] }
    textOnly: { damage: host, evidence: observed, source: settings/mcp-number }
    fields:
      - { keys: { environment: env, cwd: cwd, headers: headers, enabled: enabled, disabled: disabled }, evidence: observed, source: [settings/mcp-local, settings/mcp-variables, settings/mcp-switches] }
      - { keys: { timeout: timeout-milliseconds, oauth: needed }, evidence: documented, source: mcp-page }
    otherFieldsIgnored: { evidence: observed, source: settings/mcp-unknown-key }
    variables:
      - { syntaxes: [env-braces], in: [command, args, cwd, env, url, headers], evidence: observed, source: settings/mcp-variables }
    otherwiseLiteral: { evidence: observed, source: [settings/mcp-variables, settings/mcp-folders] }
    inheritsEnvironment: { value: true, evidence: observed, source: settings/mcp-local }
