sources: {}
kinds:
  hooks:
    support: { value: true, note: "A project's hooks have to be switched on, and so does the import of Claude Code's.", evidence: reported, source: [digest, agnostic] }
    format: { accepts: [json], evidence: reported, source: digest }
    header: { keys: { version: 1 }, evidence: reported, source: [digest, agnostic] }
    locations:
      - { scope: project, path: .trae/hooks.json, keys: [hooks], evidence: reported, source: [digest, agnostic] }
      - { scope: user, path: ~/.trae/hooks.json, keys: [hooks], evidence: reported, source: [digest, agnostic] }
    families:
      - shapes: { accepts: [grouped], evidence: reported, source: [digest, agnostic] }
        events:
          - { names: { SessionStart: session-start, UserPromptSubmit: prompt, PreToolUse: before-tool, PostToolUse: after-tool, Notification: notification, Stop: stop }, evidence: reported, source: agnostic }
        matcher: { regex: anywhere, tools: { shell: [RunCommand], ask-user: [AskUserQuestion], todo: [] }, evidence: reported, source: agnostic }
    handlers: { types: [command], evidence: reported, source: [digest, agnostic] }
    fields:
      - { keys: { command: command, timeout: timeout, loop_limit: needed }, evidence: reported, source: [digest, agnostic] }
    timeout: { unit: seconds, evidence: reported, source: [digest, agnostic] }
    folders:
      - { names: { TRAE_PROJECT_DIR: project }, evidence: reported, source: [digest, agnostic] }
  mcp:
    support: { value: true, note: A project's servers have to be switched on., evidence: reported, source: [digest, agnostic] }
    format: { accepts: [json], evidence: reported, source: digest }
    locations:
      - { scope: project, path: .trae/mcp.json, keys: [mcpServers], evidence: reported, source: [digest, agnostic] }
    forms:
      - { key: command, transports: [stdio], evidence: reported, source: [digest, agnostic] }
      - { key: url, transports: [http], evidence: reported, source: [digest, agnostic] }
    fields:
      - { keys: { args: args, env: env, headers: headers }, evidence: reported, source: [digest, agnostic] }
