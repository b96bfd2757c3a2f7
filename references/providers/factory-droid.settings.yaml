sources:
  harness-notes: { title: Third-party notes on the harness pages }
kinds:
  hooks:
    support: { value: true, evidence: documented, source: reference }
    format: { accepts: [json], evidence: documented, source: reference }
    locations:
      - { scope: project, path: .factory/hooks.json, keys: [], evidence: reported, source: harness-notes }
      - { scope: project, path: .factory/settings.json, keys: [hooks], shared: true, unless: [.factory/hooks.json], evidence: documented, source: reference }
      - { scope: user, path: ~/.factory/hooks.json, keys: [], evidence: reported, source: harness-notes }
      - { scope: user, path: ~/.factory/settings.json, keys: [hooks], shared: true, unless: [~/.factory/hooks.json], evidence: documented, source: reference }
    families:
      - shapes: { accepts: [grouped], evidence: documented, source: reference }
        events:
          - { names: { SessionStart: session-start, SessionEnd: session-end, UserPromptSubmit: prompt, PreToolUse: before-tool, PostToolUse: after-tool, SubagentStop: subagent-stop, PreCompact: before-compact, Notification: notification, Stop: stop }, evidence: documented, source: reference }
        matcher: { regex: anywhere, evidence: documented, source: reference }
    handlers: { types: [command], evidence: documented, source: reference }
    fields:
      - { keys: { command: command, timeout: timeout }, evidence: documented, source: reference }
      - { keys: { commandRegex: condition }, evidence: reported, source: harness-notes }
    timeout: { unit: seconds, evidence: documented, source: reference }
    folders:
      - { names: { FACTORY_PROJECT_DIR: project }, evidence: documented, source: reference }
  mcp:
    support: { value: true, evidence: documented, source: docs }
    format: { accepts: [json], evidence: documented, source: docs }
    locations:
      - { scope: project, path: .factory/mcp.json, keys: [mcpServers], reach: up-to-root, evidence: documented, source: docs }
      - { scope: user, path: ~/.factory/mcp.json, keys: [mcpServers], evidence: documented, source: docs }
    forms:
      - { key: command, types: [stdio, null], transports: [stdio], evidence: documented, source: docs }
      - { key: url, types: [http], transports: [http], evidence: documented, source: docs }
      - { key: url, types: [sse], transports: [sse], evidence: documented, source: docs }
    fields:
      - { keys: { args: args, env: env, headers: headers, disabled: disabled, enabledTools: allowed-tools, disabledTools: blocked-tools, timeoutMs: timeout-milliseconds }, evidence: documented, source: docs }
    variables:
      - { syntaxes: [braced], in: [env, headers], note: Sources differ on defaults and on the other keys., evidence: documented, source: docs }
