sources:
  second-notes: { title: A second set of notes that quote the vendor's docs }
kinds:
  hooks:
    support: { value: true, evidence: reported, source: [notes, second-notes] }
    format: { accepts: [json], evidence: reported, source: notes }
    locations:
      - { scope: project, path: .bob/settings.json, keys: [hooks], shared: true, evidence: reported, source: [notes, second-notes] }
      - { scope: user, path: ~/.bob/settings/settings.json, keys: [hooks], shared: true, evidence: reported, source: [notes, second-notes] }
    families:
      - shapes: { accepts: [grouped], evidence: reported, source: notes }
        events:
          - { names: { SessionStart: session-start, UserPromptSubmit: prompt, PreToolUse: before-tool, PostToolUse: after-tool, Stop: stop, PreCompact: before-compact, PostCompact: after-compact }, note: The last two only in Bob Shell., evidence: reported, source: notes }
        matcher: { regex: anywhere, evidence: reported, source: notes }
        input: { argumentsKey: input, evidence: reported, source: notes }
    handlers: { types: [command, https], evidence: reported, source: notes }
    fields:
      - { keys: { command: command, timeout: timeout }, evidence: reported, source: notes }
    timeout: { unit: seconds, evidence: reported, source: [notes, second-notes] }
  mcp:
    support: { value: true, evidence: reported, source: [second-notes, rulesync] }
    format: { accepts: [json], evidence: reported, source: second-notes }
    locations:
      - { scope: project, path: .bob/mcp.json, keys: [mcpServers], evidence: reported, source: [second-notes, rulesync] }
    forms:
      - { key: command, transports: [stdio], evidence: reported, source: second-notes }
      - { key: url, types: [streamable-http], transports: [http], evidence: reported, source: second-notes }
      - { key: httpURL, transports: [http], note: Only in Bob Shell., evidence: reported, source: second-notes }
    fields:
      - { keys: { args: args, env: env, cwd: cwd, disabled: disabled, alwaysAllow: optional }, evidence: reported, source: second-notes }
