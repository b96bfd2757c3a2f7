docs:
  - https://raw.githubusercontent.com/github/docs/main/content/copilot/reference/hooks-reference.md
sources:
  hooks-page: { title: Hooks reference, url: https://github.com/github/docs/blob/05da5bc3c140/content/copilot/reference/hooks-reference.md }
  vscode-mcp: { title: MCP configuration in VS Code, url: https://github.com/microsoft/vscode-docs/blob/00878d38fa11/docs/agents/reference/mcp-configuration.md }
kinds:
  hooks:
    support: { value: true, note: "Before a tool call, a hook that fails in any way denies the call.", evidence: observed, source: settings/hooks-events }
    format: { accepts: [json], evidence: observed, source: settings/hooks-events }
    json: { tolerates: [], otherwise: file, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    header: { keys: { version: 1 }, evidence: documented, source: hooks-page }
    locations:
      - { scope: project, path: .github/hooks, files: ["*.json"], keys: [hooks], reach: root, note: Only in a trusted folder., evidence: observed, source: [settings/hooks-events, settings/subfolder] }
      - { scope: project, path: .github/copilot/settings.json, keys: [hooks], shared: true, evidence: observed, source: settings/hooks-copilot-settings }
      - { scope: project, path: .github/copilot/settings.local.json, keys: [hooks], shared: true, evidence: documented, source: hooks-page }
      - { scope: project, path: .claude/settings.json, keys: [hooks], shared: true, borrowed: true, evidence: observed, source: settings/hooks-claude }
      - { scope: project, path: .claude/settings.local.json, keys: [hooks], shared: true, borrowed: true, evidence: observed, source: settings/hooks-claude-local }
      - { scope: user, path: ~/.copilot/hooks, files: ["*.json"], keys: [hooks], evidence: observed, source: settings/hooks-user }
      - { scope: user, path: ~/.copilot/settings.json, keys: [hooks], shared: true, evidence: documented, source: hooks-page }
    duplicates: { keeps: all, evidence: observed, source: [settings/hooks-claude, settings/hooks-user] }
    repeats: { value: true, evidence: observed, source: [settings/hooks-twice, settings/hooks-claude-twice] }
    offSwitch: { key: disableAllHooks, value: true, evidence: documented, source: hooks-page }
    families:
      - shapes: { accepts: [flat, grouped], evidence: observed, source: [settings/hooks-events, settings/hooks-matchers-lower] }
        events:
          - { names: { sessionStart: session-start, userPromptSubmitted: prompt, preToolUse: before-tool, postToolUse: after-tool, agentStop: stop }, evidence: observed, source: settings/hooks-events }
          - { names: { sessionEnd: session-end, permissionRequest: permission, postToolUseFailure: tool-failure, subagentStart: subagent-start, subagentStop: subagent-stop, preCompact: before-compact, notification: notification }, others: [userPromptTransformed, errorOccurred], evidence: documented, source: hooks-page }
        matcher: { regex: whole, noWildcard: true, ignoredOn: [session-start, session-end, subagent-stop], evidence: observed, source: settings/hooks-matchers-lower }
        input: { argumentsKey: toolArgs, evidence: observed, source: settings/hooks-input }
      - shapes: { accepts: [flat, grouped], evidence: observed, source: [settings/hooks-events, settings/hooks-flat] }
        events:
          - { names: { SessionStart: session-start, UserPromptSubmit: prompt, PreToolUse: before-tool, PostToolUse: after-tool, Stop: stop }, evidence: observed, source: settings/hooks-events }
          - { names: { SessionEnd: session-end, PermissionRequest: permission, PostToolUseFailure: tool-failure, SubagentStop: subagent-stop, PreCompact: before-compact }, others: [ErrorOccurred], evidence: documented, source: hooks-page }
        matcher:
          regex: whole
          tools: { shell: [Bash], read: [Read], write: [Write], edit: [Edit], glob: [Glob], grep: [Grep], web-fetch: [WebFetch], web-search: [WebSearch], ask-user: [AskUserQuestion], todo: [TodoWrite], subagent: [Agent] }
          aliases: { shell: [bash, powershell], read: [view], write: [create], edit: [edit, apply_patch], glob: [glob], grep: [grep, rg], web-fetch: [web_fetch], web-search: [web_search], ask-user: [ask_user], todo: [update_todo], subagent: [task, Task] }
          ignoredOn: [session-start, session-end, subagent-stop]
          evidence: observed
          source: [settings/hooks-matchers, settings/hooks-matchers-after, settings/hooks-matchers-session]
        input: { argumentsKey: tool_input, evidence: observed, source: settings/hooks-input }
    handlers: { types: [command, http], own: [prompt], note: "Its own prompt type asks no model: it submits a text when an interactive session starts.", evidence: documented, source: hooks-page }
    invalid: { shape: entry, type: entry, evidence: observed, source: settings/hooks-unknown-type }
    fields:
      - { keys: { command: command, bash: posix-command, env: env, cwd: cwd }, evidence: observed, source: [settings/hooks-bash-key, settings/hooks-fields] }
      - { keys: { timeoutSec: timeout, timeout: timeout, powershell: windows-command, exec: program, args: args, url: url, prompt: prompt, headers: needed, allowedEnvVars: needed }, evidence: documented, source: hooks-page }
    otherFieldsIgnored: { evidence: observed, source: settings/hooks-fields }
    timeout: { unit: seconds, evidence: observed, source: settings/hooks-timeout }
    folders:
      - { names: { COPILOT_PROJECT_DIR: project, CLAUDE_PROJECT_DIR: project }, evidence: observed, source: settings/hooks-folders }
    otherFoldersUnset: { evidence: observed, source: settings/hooks-folders }
  mcp:
    support: { value: true, evidence: observed, source: settings/mcp-local }
    format: { accepts: [json], evidence: observed, source: settings/mcp-local }
    json: { tolerates: [], otherwise: file, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    locations:
      - { scope: project, path: .mcp.json, keys: [mcpServers], borrowed: true, reach: up-to-root, rank: 1, note: Only in a trusted folder., evidence: observed, source: [settings/mcp-claude, settings/subfolder] }
      - { scope: project, path: .github/mcp.json, keys: [mcpServers], unless: [.mcp.json], rank: 1, evidence: observed, source: [settings/mcp-github, settings/mcp-github-beside] }
      - { scope: user, path: ~/.copilot/mcp-config.json, keys: [mcpServers], rank: 2, evidence: observed, source: settings/mcp-user }
    duplicates: { keeps: best-rank, evidence: observed, source: [settings/mcp-twice-project, settings/mcp-twice-user] }
    wrappers:
      - { keys: [], evidence: observed, source: settings/mcp-no-wrapper }
      - { keys: [servers], edition: VS Code, note: "That is the form of .vscode/mcp.json, which the CLI does not read.", evidence: documented, source: vscode-mcp }
    forms:
      - { key: command, types: [null, stdio, local], transports: [stdio], evidence: observed, source: [settings/mcp-command, settings/mcp-type-stdio, settings/mcp-type-local] }
      - { key: url, types: [http, streamable-http, null], transports: [http], evidence: observed, source: [settings/mcp-type-http, settings/mcp-type-streamable, settings/mcp-url] }
      - { key: url, types: [sse], transports: [sse], evidence: observed, source: settings/mcp-type-sse }
    invalid: { damage: entry, evidence: observed, source: [settings/mcp-type-remote, settings/mcp-http-url] }
    textOnly: { damage: entry, evidence: observed, source: settings/mcp-number }
    fields:
      - { keys: { args: args, env: env, cwd: cwd, headers: headers, disabled: disabled }, evidence: observed, source: [settings/mcp-local, settings/mcp-variables, settings/mcp-switches] }
      - { keys: { timeout: timeout-milliseconds, tools: allowed-tools, oauthClientId: needed, oauthPublicClient: needed, oauthGrantType: needed, deferTools: optional }, evidence: documented, source: reference }
    otherFieldsIgnored: { evidence: observed, source: [settings/mcp-unknown-key, settings/mcp-switches] }
    variables:
      - { syntaxes: [braced, braced-default, bare], in: [command, args, env, url, headers], evidence: observed, source: settings/mcp-variables }
    otherwiseLiteral: { evidence: observed, source: [settings/mcp-variables, settings/mcp-folders] }
    inheritsEnvironment: { value: true, evidence: observed, source: settings/mcp-local }
