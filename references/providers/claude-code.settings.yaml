docs:
  - https://code.claude.com/docs/en/hooks.md
  - https://code.claude.com/docs/en/mcp.md
sources:
  hooks-page: { title: Hooks reference, url: https://code.claude.com/docs/en/hooks }
  mcp-page: { title: MCP, url: https://code.claude.com/docs/en/mcp }
  permissions-page: { title: Permissions, url: https://code.claude.com/docs/en/permissions }
kinds:
  hooks:
    support: { value: true, evidence: observed, source: settings/hooks-events }
    format: { accepts: [json], evidence: observed, source: settings/hooks-events }
    json: { tolerates: [byte-order-mark], otherwise: file, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    locations:
      - { scope: project, path: .claude/settings.json, keys: [hooks], shared: true, reach: working-folder, evidence: observed, source: [settings/hooks-claude, settings/subfolder] }
      - { scope: project, path: .claude/settings.local.json, keys: [hooks], shared: true, evidence: observed, source: settings/hooks-claude-local }
      - { scope: user, path: ~/.claude/settings.json, keys: [hooks], shared: true, evidence: observed, source: settings/hooks-user }
      - { scope: plugin, path: hooks/hooks.json, keys: [hooks], manifestKey: hooks, evidence: observed, source: [settings/hooks-plugin, settings/hooks-manifest] }
    duplicates: { keeps: all, evidence: observed, source: [settings/hooks-claude, settings/hooks-user] }
    repeats: { value: false, evidence: observed, source: settings/hooks-twice }
    offSwitch: { key: disableAllHooks, value: true, evidence: documented, source: hooks-page }
    families:
      - shapes: { accepts: [grouped], evidence: observed, source: [settings/hooks-events, settings/hooks-flat] }
        events:
          - { names: { SessionStart: session-start, UserPromptSubmit: prompt, PreToolUse: before-tool, PostToolUse: after-tool, Stop: stop }, evidence: observed, source: settings/hooks-events }
          - names: { SessionEnd: session-end, PermissionRequest: permission, PostToolUseFailure: tool-failure, SubagentStart: subagent-start, SubagentStop: subagent-stop, PreCompact: before-compact, PostCompact: after-compact, Notification: notification }
            others: [Setup, UserPromptExpansion, PermissionDenied, PostToolBatch, MessageDisplay, TaskCreated, TaskCompleted, StopFailure, Interrupt, TeammateIdle, InstructionsLoaded, ConfigChange, CwdChanged, DirectoryAdded, FileChanged, WorktreeCreate, WorktreeRemove, PreModelSwitch, PostModelSwitch, Elicitation, ElicitationResult]
            evidence: documented
            source: hooks-page
        matcher: { regex: anywhere, listsBy: "|,", tools: { subagent: [Agent] }, aliases: { subagent: [Task] }, evidence: observed, source: [settings/hooks-matchers, settings/hooks-matchers-session] }
        input: { argumentsKey: tool_input, evidence: observed, source: settings/hooks-input }
    handlers: { types: [command, http, mcp_tool, prompt, agent], typeRequired: true, evidence: documented, source: hooks-page }
    invalid: { shape: entry, type: entry, guarded: [before-tool, permission], evidence: observed, source: [settings/hooks-flat, settings/hooks-flat-guard, settings/hooks-no-type, settings/hooks-unknown-type] }
    fields:
      - { keys: { command: command, timeout: timeout, if: condition }, evidence: observed, source: [settings/hooks-timeout, settings/hooks-fields] }
      - { keys: { args: args, url: url, prompt: prompt, async: background, asyncRewake: needed, shell: needed, once: needed, headers: needed, allowedEnvVars: needed, model: needed, server: needed, tool: needed, input: needed, statusMessage: optional }, evidence: documented, source: hooks-page }
    otherFieldsIgnored: { evidence: observed, source: settings/hooks-fields }
    timeout: { unit: seconds, evidence: observed, source: settings/hooks-timeout }
    folders:
      - { names: { CLAUDE_PROJECT_DIR: project }, evidence: observed, source: settings/hooks-folders }
      - { names: { CLAUDE_PLUGIN_ROOT: plugin }, pluginOnly: true, evidence: observed, source: [settings/hooks-plugin, settings/hooks-folders] }
      - { names: { CLAUDE_PLUGIN_DATA: plugin-data }, pluginOnly: true, evidence: documented, source: hooks-page }
    otherFoldersUnset: { evidence: observed, source: settings/hooks-folders }
  mcp:
    support: { value: true, evidence: observed, source: settings/mcp-local }
    format: { accepts: [json], evidence: observed, source: settings/mcp-local }
    json: { tolerates: [byte-order-mark], otherwise: file, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    locations:
      - { scope: project, path: .mcp.json, keys: [mcpServers], reach: up-to-root, rank: 1, evidence: observed, source: [settings/mcp-claude, settings/subfolder] }
      - { scope: user, path: ~/.claude.json, keys: [mcpServers], shared: true, rank: 2, evidence: observed, source: settings/mcp-user }
      - { scope: plugin, path: .mcp.json, keys: [mcpServers], manifestKey: mcpServers, evidence: documented, source: mcp-page }
    duplicates: { keeps: best-rank, evidence: observed, source: [settings/mcp-twice-project, settings/mcp-twice-user] }
    wrappers:
      - { keys: [], pluginOnly: true, evidence: observed, source: [settings/mcp-plugin, settings/mcp-no-wrapper] }
    forms:
      - { key: command, types: [null, stdio], transports: [stdio], evidence: observed, source: [settings/mcp-command, settings/mcp-type-stdio] }
      - { key: url, types: [http, streamable-http], transports: [http, sse], evidence: observed, source: [settings/mcp-type-http, settings/mcp-type-streamable] }
      - { key: url, types: [sse], transports: [sse], evidence: observed, source: settings/mcp-type-sse }
      - { key: url, types: [ws], transports: [websocket], evidence: documented, source: mcp-page }
    invalid: { damage: entry, evidence: observed, source: [settings/mcp-url, settings/mcp-type-local, settings/mcp-http-url] }
    textOnly: { damage: entry, evidence: observed, source: settings/mcp-number }
    fields:
      - { keys: { args: args, env: env, headers: headers }, evidence: observed, source: settings/mcp-variables }
      - { keys: { timeout: timeout-milliseconds, oauth: needed, headersHelper: needed, alwaysLoad: optional }, evidence: documented, source: mcp-page }
    otherFieldsIgnored: { evidence: observed, source: [settings/mcp-unknown-key, settings/mcp-switches, settings/mcp-local] }
    variables:
      - { syntaxes: [braced, braced-default], in: [command, args, env, url, headers], evidence: observed, source: settings/mcp-variables }
    otherwiseLiteral: { evidence: observed, source: [settings/mcp-variables, settings/mcp-folders] }
    folders:
      - { names: { CLAUDE_PLUGIN_ROOT: plugin, CLAUDE_PROJECT_DIR: project }, pluginOnly: true, evidence: observed, source: [settings/mcp-plugin, settings/mcp-folders] }
      - { names: { CLAUDE_PLUGIN_DATA: plugin-data }, pluginOnly: true, evidence: documented, source: mcp-page }
    inheritsEnvironment: { value: true, evidence: observed, source: settings/mcp-local }
