docs:
  - https://learn.chatgpt.com/docs/hooks.md
  - https://learn.chatgpt.com/docs/extend/mcp.md
sources:
  hooks-page: { title: Hooks, url: https://learn.chatgpt.com/docs/hooks }
  mcp-page: { title: MCP, url: https://learn.chatgpt.com/docs/extend/mcp }
  approvals-page: { title: Approvals and security, url: https://learn.chatgpt.com/docs/agent-approvals-security }
kinds:
  hooks:
    support: { value: true, note: "A hook is skipped until it is approved in /hooks, and again after each edit.", evidence: observed, source: settings/hooks-events }
    format: { accepts: [json, toml], evidence: observed, source: [settings/hooks-events, settings/hooks-codex-config] }
    json: { tolerates: [], otherwise: file, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    soleKeys: { keys: [hooks, description], evidence: observed, source: [settings/hooks-top-keys, settings/hooks-description] }
    locations:
      - { scope: project, path: .codex/hooks.json, keys: [hooks], reach: up-to-root, evidence: observed, source: [settings/hooks-events, settings/subfolder] }
      - { scope: project, path: .codex/config.toml, keys: [hooks], shared: true, reach: up-to-root, evidence: observed, source: [settings/hooks-codex-config, settings/subfolder] }
      - { scope: user, path: ~/.codex/hooks.json, keys: [hooks], evidence: observed, source: settings/hooks-user }
      - { scope: user, path: ~/.codex/config.toml, keys: [hooks], shared: true, evidence: documented, source: hooks-page }
    duplicates: { keeps: all, evidence: observed, source: [settings/hooks-codex-config, settings/hooks-user] }
    repeats: { value: true, evidence: observed, source: settings/hooks-twice }
    offSwitch: { key: features.hooks, value: false, evidence: documented, source: hooks-page }
    families:
      - shapes: { accepts: [grouped], evidence: observed, source: [settings/hooks-events, settings/hooks-flat] }
        events:
          - { names: { SessionStart: session-start, UserPromptSubmit: prompt, PreToolUse: before-tool, PostToolUse: after-tool, Stop: stop }, evidence: observed, source: settings/hooks-events }
          - { names: { SessionEnd: session-end, PermissionRequest: permission, SubagentStart: subagent-start, SubagentStop: subagent-stop, PreCompact: before-compact, PostCompact: after-compact }, others: [Interrupt], evidence: documented, source: hooks-page }
        matcher: { regex: anywhere, listsBy: "|", tools: { shell: [Bash], edit: [apply_patch, Edit, Write], write: [apply_patch, Edit, Write], subagent: [spawn_agent, Agent], web-search: [] }, evidence: observed, source: [settings/hooks-matchers, settings/hooks-matchers-session] }
        input: { argumentsKey: tool_input, evidence: observed, source: settings/hooks-input }
    handlers: { types: [command, mcp_tool], skipped: [prompt, agent], typeRequired: true, evidence: observed, source: [settings/hooks-prompt-type, settings/hooks-no-type] }
    invalid: { shape: entry, type: file, evidence: observed, source: [settings/hooks-flat, settings/hooks-no-type, settings/hooks-unknown-type, settings/hooks-bash-key] }
    fields:
      - { keys: { command: command, timeout: timeout }, evidence: observed, source: settings/hooks-timeout }
      - { keys: { commandWindows: windows-command, async: background, statusMessage: optional, additionalContextLimit: optional }, evidence: documented, source: hooks-page }
    otherFieldsIgnored: { evidence: observed, source: settings/hooks-fields }
    timeout: { unit: seconds, evidence: observed, source: settings/hooks-timeout }
    otherFoldersUnset: { evidence: observed, source: settings/hooks-folders }
  mcp:
    support: { value: true, evidence: observed, source: settings/mcp-local }
    format: { accepts: [toml], evidence: observed, source: [settings/mcp-local, settings/mcp-claude] }
    locations:
      - { scope: project, path: .codex/config.toml, keys: [mcp_servers], shared: true, reach: up-to-root, rank: 1, note: Only in a trusted project., evidence: observed, source: [settings/mcp-local, settings/subfolder] }
      - { scope: user, path: ~/.codex/config.toml, keys: [mcp_servers], shared: true, rank: 2, evidence: observed, source: settings/mcp-user }
    duplicates: { keeps: best-rank, evidence: observed, source: [settings/mcp-twice-project, settings/mcp-twice-user] }
    forms:
      - { key: command, transports: [stdio], evidence: observed, source: [settings/mcp-command, settings/mcp-type-local] }
      - { key: url, transports: [http], evidence: observed, source: [settings/mcp-url, settings/mcp-type-sse] }
    invalid: { damage: host, evidence: observed, source: [settings/mcp-http-url, settings/mcp-command-list] }
    textOnly: { damage: host, evidence: observed, source: settings/mcp-number }
    fields:
      - { keys: { args: args, env: env, cwd: cwd, http_headers: headers, enabled: enabled, env_vars: env-names, env_http_headers: header-names, bearer_token_env_var: bearer-name }, evidence: observed, source: [settings/mcp-local, settings/mcp-variables, settings/mcp-switches, settings/mcp-by-name] }
      - { keys: { tool_timeout_sec: timeout-seconds, enabled_tools: allowed-tools, disabled_tools: blocked-tools, auth: needed, startup_timeout_sec: optional, required: optional, default_tools_approval_mode: needed, tools: needed }, evidence: documented, source: mcp-page }
    otherFieldsIgnored: { evidence: observed, source: [settings/mcp-unknown-key, settings/mcp-switches] }
    otherwiseLiteral: { evidence: observed, source: [settings/mcp-variables, settings/mcp-folders] }
    inheritsEnvironment: { value: false, evidence: observed, source: settings/mcp-local }
