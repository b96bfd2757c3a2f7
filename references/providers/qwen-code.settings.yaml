docs:
  - https://raw.githubusercontent.com/QwenLM/qwen-code/main/docs/users/features/hooks.md
  - https://raw.githubusercontent.com/QwenLM/qwen-code/main/docs/users/features/mcp.md
sources:
  hooks-page: { title: "Hooks, as bundled with 0.24.4", url: https://github.com/QwenLM/qwen-code/blob/main/docs/users/features/hooks.md }
  mcp-page: { title: "MCP, as bundled with 0.24.4", url: https://github.com/QwenLM/qwen-code/blob/main/docs/users/features/mcp.md }
  approval-page: { title: "Approval mode, as bundled with 0.24.4", url: https://github.com/QwenLM/qwen-code/blob/main/docs/users/features/approval-mode.md }
kinds:
  hooks:
    support: { value: true, evidence: observed, source: settings/hooks-events }
    format: { accepts: [json], evidence: observed, source: settings/hooks-events }
    json: { tolerates: [comments, byte-order-mark], otherwise: file, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    locations:
      - { scope: project, path: .qwen/settings.json, keys: [hooks], shared: true, reach: working-folder, evidence: observed, source: [settings/hooks-events, settings/subfolder] }
      - { scope: user, path: ~/.qwen/settings.json, keys: [hooks], shared: true, evidence: observed, source: settings/hooks-user }
    duplicates: { keeps: all, evidence: observed, source: [settings/hooks-events, settings/hooks-user] }
    repeats: { value: false, evidence: observed, source: settings/hooks-twice }
    offSwitch: { key: disableAllHooks, value: true, evidence: documented, source: hooks-page }
    families:
      - shapes: { accepts: [grouped], evidence: observed, source: [settings/hooks-events, settings/hooks-flat] }
        events:
          - { names: { SessionStart: session-start, UserPromptSubmit: prompt, PreToolUse: before-tool, PostToolUse: after-tool, Stop: stop }, evidence: observed, source: settings/hooks-events }
          - names: { SessionEnd: session-end, PermissionRequest: permission, PostToolUseFailure: tool-failure, SubagentStart: subagent-start, SubagentStop: subagent-stop, PreCompact: before-compact, PostCompact: after-compact, Notification: notification }
            others: [PostToolBatch, UserPromptExpansion, SessionDelete, MessageDisplay, StopFailure, PermissionDenied, TodoCreated, TodoCompleted, InstructionsLoaded]
            evidence: documented
            source: hooks-page
        matcher:
          regex: anywhere
          tools: { notebook: [notebook_edit] }
          aliases: { shell: [Bash, Shell], read: [Read, ReadFile], write: [Write, WriteFile], edit: [Edit], glob: [Glob], grep: [Grep], web-fetch: [WebFetch], web-search: [WebSearch], ask-user: [AskUserQuestion], todo: [TodoWrite, TodoList], subagent: [Agent, Task], skill: [Skill], notebook: [NotebookEdit] }
          mcpNaming: "mcp__{server}__{tool}"
          evidence: observed
          source: [settings/hooks-matchers, settings/hooks-matchers-session]
        input: { argumentsKey: tool_input, evidence: observed, source: settings/hooks-input }
    handlers: { types: [command, http, prompt], typeRequired: true, evidence: documented, source: hooks-page }
    invalid: { shape: entry, type: entry, evidence: observed, source: [settings/hooks-flat, settings/hooks-no-type, settings/hooks-unknown-type] }
    fields:
      - { keys: { command: command, timeout: timeout, env: env }, evidence: observed, source: [settings/hooks-timeout, settings/hooks-fields] }
      - { keys: { url: url, prompt: prompt, async: background, shell: needed, once: needed, headers: needed, allowedEnvVars: needed, model: needed, sequential: needed, name: optional, description: optional, statusMessage: optional }, evidence: documented, source: hooks-page }
    otherFieldsIgnored: { evidence: observed, source: settings/hooks-fields }
    timeout: { unit: seconds, millisecondsFrom: 1000, evidence: observed, source: settings/hooks-timeout }
    folders:
      - { names: { QWEN_PROJECT_DIR: project, CLAUDE_PROJECT_DIR: project, GEMINI_PROJECT_DIR: project }, evidence: observed, source: settings/hooks-folders }
    otherFoldersUnset: { evidence: observed, source: settings/hooks-folders }
  mcp:
    support: { value: true, evidence: observed, source: settings/mcp-local }
    format: { accepts: [json], evidence: observed, source: settings/mcp-local }
    json: { tolerates: [comments, byte-order-mark], otherwise: file, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    locations:
      - { scope: project, path: .qwen/settings.json, keys: [mcpServers], shared: true, reach: working-folder, rank: 1, evidence: observed, source: [settings/mcp-local, settings/subfolder] }
      - { scope: project, path: .mcp.json, keys: [mcpServers], borrowed: true, rank: 2, note: No variable is expanded in this file., evidence: observed, source: [settings/mcp-claude, settings/mcp-twice-claude] }
      - { scope: user, path: ~/.qwen/settings.json, keys: [mcpServers], shared: true, rank: 3, evidence: observed, source: settings/mcp-user }
    duplicates: { keeps: best-rank, evidence: observed, source: [settings/mcp-twice-project, settings/mcp-twice-user, settings/mcp-twice-claude] }
    forms:
      - { key: command, transports: [stdio], evidence: observed, source: [settings/mcp-command, settings/mcp-type-local] }
      - { key: httpUrl, transports: [http], evidence: observed, source: settings/mcp-http-url }
      - { key: url, transports: [sse], evidence: observed, source: [settings/mcp-url, settings/mcp-type-http] }
    invalid: { damage: entry, evidence: observed, source: settings/mcp-command-list }
    fields:
      - { keys: { args: args, env: env, cwd: cwd, headers: headers }, evidence: observed, source: [settings/mcp-local, settings/mcp-variables] }
      - { keys: { timeout: timeout-milliseconds, includeTools: allowed-tools, excludeTools: blocked-tools, oauth: needed, authProviderType: needed, targetAudience: needed, targetServiceAccount: needed, trust: optional, description: optional }, evidence: documented, source: mcp-page }
    otherFieldsIgnored: { evidence: observed, source: [settings/mcp-unknown-key, settings/mcp-switches] }
    variables:
      - { syntaxes: [braced, bare], in: [command, args, cwd, env, url, headers], evidence: observed, source: settings/mcp-variables }
    otherwiseLiteral: { evidence: observed, source: [settings/mcp-variables, settings/mcp-folders] }
    inheritsEnvironment: { value: true, evidence: observed, source: settings/mcp-local }
