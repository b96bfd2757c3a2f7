sources:
  apothem-notes: { title: The Apothem project's notes on the vendor's pages }
kinds:
  hooks:
    support: { value: true, evidence: reported, source: [agnostic, rulesync] }
    format: { accepts: [json], evidence: reported, source: agnostic }
    locations:
      - { scope: project, path: .devin/hooks.v1.json, keys: [], evidence: reported, source: [agnostic, rulesync] }
      - { scope: project, path: .devin/config.json, keys: [hooks], shared: true, evidence: reported, source: [agnostic, rulesync] }
      - { scope: user, path: ~/.config/devin/config.json, keys: [hooks], shared: true, evidence: reported, source: [agnostic, rulesync] }
    families:
      - shapes: { accepts: [grouped], evidence: reported, source: agnostic }
        events:
          - { names: { SessionStart: session-start, SessionEnd: session-end, UserPromptSubmit: prompt, PreToolUse: before-tool, PermissionRequest: permission, PostToolUse: after-tool, PreCompact: before-compact, PostCompaction: after-compact, PostCompact: after-compact, Stop: stop }, evidence: reported, source: agnostic }
        matcher: { regex: anywhere, evidence: reported, source: agnostic }
    handlers: { types: [command, prompt], evidence: reported, source: agnostic }
    fields:
      - { keys: { command: command, prompt: prompt, timeout: timeout }, evidence: reported, source: agnostic }
    timeout: { unit: seconds, evidence: reported, source: agnostic }
  mcp:
    support: { value: true, evidence: reported, source: [apothem-notes, agnostic] }
    format: { accepts: [json], evidence: reported, source: apothem-notes }
    locations:
      - { scope: project, path: .devin/mcp_config.json, keys: [mcpServers], evidence: reported, source: apothem-notes }
      - { scope: project, path: .devin/mcp_config.local.json, keys: [mcpServers], evidence: reported, source: apothem-notes }
      - { scope: user, path: ~/.config/devin/mcp_config.json, keys: [mcpServers], evidence: reported, source: apothem-notes }
    typeKey: transport
    forms:
      - { key: command, transports: [stdio], evidence: reported, source: agnostic }
      - { key: url, types: [http], transports: [http], evidence: reported, source: agnostic }
      - { key: url, types: [sse], transports: [sse], evidence: reported, source: agnostic }
    fields:
      - { keys: { args: args, env: env, headers: headers, disabled: disabled, disabledTools: blocked-tools }, evidence: reported, source: agnostic }
    variables:
      - { syntaxes: [env-prefix], in: [env, headers], evidence: reported, source: agnostic }
