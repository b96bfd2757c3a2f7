sources:
  mcp-page: { title: MCP, url: https://github.com/life-is-blue/agy-cli-docs-mirror/blob/02ad0d36/docs/antigravity/mcp.md }
kinds:
  hooks:
    support: { value: true, note: "Before a tool call, a hook has to print a decision.", evidence: documented, source: hooks }
    format: { accepts: [json], evidence: documented, source: hooks }
    locations:
      - { scope: project, path: .agents/hooks.json, keys: [], evidence: documented, source: hooks }
      - { scope: user, path: ~/.gemini/config/hooks.json, keys: [], evidence: documented, source: hooks }
    families:
      - shapes: { accepts: [named], evidence: documented, source: hooks }
        events:
          - { names: { SessionStart: session-start, PreToolUse: before-tool, PostToolUse: after-tool, PreInvocation: before-model, PostInvocation: after-model, Stop: stop }, evidence: documented, source: hooks }
        matcher: { regex: whole, ignoredOn: [session-start], evidence: documented, source: hooks }
        input: { argumentsKey: toolCall.args, evidence: documented, source: hooks }
    handlers: { types: [command], evidence: documented, source: hooks }
    fields:
      - { keys: { command: command, timeout: timeout }, evidence: documented, source: hooks }
    timeout: { unit: seconds, evidence: documented, source: hooks }
  mcp:
    support: { value: true, evidence: documented, source: mcp-page }
    format: { accepts: [json], evidence: documented, source: mcp-page }
    locations:
      - { scope: project, path: .agents/mcp_config.json, keys: [mcpServers], evidence: documented, source: mcp-page }
      - { scope: user, path: ~/.gemini/config/mcp_config.json, keys: [mcpServers], evidence: documented, source: mcp-page }
    forms:
      - { key: command, transports: [stdio], evidence: documented, source: mcp-page }
      - { key: serverUrl, transports: [http, sse, websocket], evidence: documented, source: mcp-page }
    invalid: { damage: entry, note: The keys url and httpUrl are not supported., evidence: documented, source: mcp-page }
    fields:
      - { keys: { args: args, env: env, cwd: cwd, headers: headers, disabled: disabled, disabledTools: blocked-tools, oauth: needed, authProviderType: needed }, evidence: documented, source: mcp-page }
