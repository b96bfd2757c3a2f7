docs:
  - https://cursor.com/docs/hooks.md
  - https://cursor.com/docs/mcp.md
sources:
  hooks-page: { title: Hooks, url: https://cursor.com/docs/hooks }
  hook-notes: { title: Several third-party notes on the environment of hooks }
  third-party-hooks: { title: Third-party hooks, url: https://cursor.com/docs/reference/third-party-hooks }
  mcp-page: { title: MCP, url: https://cursor.com/docs/mcp }
kinds:
  hooks:
    support: { value: true, evidence: documented, source: hooks-page }
    format: { accepts: [json], evidence: documented, source: hooks-page }
    header: { keys: { version: 1 }, evidence: documented, source: hooks-page }
    locations:
      - { scope: project, path: .cursor/hooks.json, keys: [hooks], evidence: documented, source: hooks-page }
      - { scope: project, path: .claude/settings.json, keys: [hooks], shared: true, borrowed: true, evidence: documented, source: third-party-hooks }
      - { scope: project, path: .claude/settings.local.json, keys: [hooks], shared: true, borrowed: true, evidence: documented, source: third-party-hooks }
      - { scope: user, path: ~/.cursor/hooks.json, keys: [hooks], evidence: documented, source: hooks-page }
      - { scope: user, path: ~/.claude/settings.json, keys: [hooks], shared: true, borrowed: true, evidence: documented, source: third-party-hooks }
    duplicates: { keeps: all, evidence: documented, source: third-party-hooks }
    repeats: { value: true, evidence: documented, source: third-party-hooks }
    families:
      - shapes: { accepts: [flat], evidence: documented, source: hooks-page }
        events:
          - names: { sessionStart: session-start, sessionEnd: session-end, beforeSubmitPrompt: prompt, preToolUse: before-tool, postToolUse: after-tool, postToolUseFailure: tool-failure, subagentStart: subagent-start, subagentStop: subagent-stop, preCompact: before-compact, stop: stop }
            others: [beforeMCPExecution, afterMCPExecution, afterAgentResponse, afterAgentThought, beforeTabFileRead, afterTabFileEdit, workspaceOpen]
            evidence: documented
            source: hooks-page
          - { names: { beforeShellExecution: before-tool, afterShellExecution: after-tool }, onlyFor: [shell], evidence: documented, source: hooks-page }
          - { names: { beforeReadFile: before-tool }, onlyFor: [read], evidence: documented, source: hooks-page }
          - { names: { afterFileEdit: after-tool }, onlyFor: [write, edit], evidence: documented, source: hooks-page }
        matcher: { regex: anywhere, tools: { shell: [Shell], read: [Read], write: [Write], edit: [Write], glob: [], grep: [Grep], web-fetch: [WebFetch], web-search: [WebSearch], subagent: [Task] }, mcpNaming: "MCP:{tool}", evidence: documented, source: [hooks-page, third-party-hooks] }
        input: { argumentsKey: tool_input, evidence: documented, source: third-party-hooks }
      - shapes: { accepts: [grouped], evidence: documented, source: third-party-hooks }
        borrowed: true
        events:
          - { names: { SessionStart: session-start, SessionEnd: session-end, UserPromptSubmit: prompt, PreToolUse: before-tool, PostToolUse: after-tool, SubagentStop: subagent-stop, PreCompact: before-compact, Stop: stop }, evidence: documented, source: third-party-hooks }
        matcher: { regex: anywhere, tools: { shell: [Bash, Shell], read: [Read], write: [Write], edit: [Edit, Write], glob: [], grep: [Grep], web-fetch: [WebFetch], web-search: [WebSearch], subagent: [Task] }, evidence: documented, source: third-party-hooks }
        input: { argumentsKey: tool_input, evidence: documented, source: third-party-hooks }
    handlers: { types: [command, prompt], evidence: documented, source: hooks-page }
    fields:
      - { keys: { command: command, prompt: prompt, timeout: timeout, loop_limit: needed, failClosed: needed }, evidence: documented, source: hooks-page }
    timeout: { unit: seconds, evidence: documented, source: hooks-page }
    folders:
      - { names: { CURSOR_PROJECT_DIR: project, CLAUDE_PROJECT_DIR: project }, evidence: reported, source: hook-notes }
  mcp:
    support: { value: true, evidence: documented, source: mcp-page }
    format: { accepts: [json], evidence: documented, source: mcp-page }
    locations:
      - { scope: project, path: .cursor/mcp.json, keys: [mcpServers], evidence: documented, source: mcp-page }
      - { scope: user, path: ~/.cursor/mcp.json, keys: [mcpServers], evidence: documented, source: mcp-page }
    forms:
      - { key: command, transports: [stdio], evidence: documented, source: mcp-page }
      - { key: url, transports: [http, sse], evidence: documented, source: mcp-page }
    fields:
      - { keys: { args: args, env: env, headers: headers, envFile: needed, auth: needed }, evidence: documented, source: mcp-page }
    variables:
      - { syntaxes: [env-prefix], in: [command, args, env, url, headers], note: "The CLI also expands ${NAME}.", evidence: documented, source: mcp-page }
    folders:
      - { names: { workspaceFolder: project, userHome: home }, evidence: documented, source: mcp-page }
