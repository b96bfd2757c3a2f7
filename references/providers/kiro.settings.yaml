sources:
  agnostic-page: { title: Notes of agnostic-ai, url: https://github.com/Chemaclass/agnostic-ai/blob/017ee163/docs/site/content/docs/targets/kiro.md }
  rulesync-formats: { title: File formats of rulesync, url: https://github.com/dyoshikawa/rulesync/blob/cfebcd75/docs/reference/file-formats.md }
kinds:
  hooks:
    support: { value: true, evidence: reported, source: [agnostic-page, rulesync-formats] }
    format: { accepts: [json], evidence: reported, source: agnostic-page }
    header: { keys: { version: v1 }, evidence: reported, source: agnostic-page }
    locations:
      - { scope: project, path: .kiro/hooks, files: ["*.json"], keys: [hooks], evidence: reported, source: [agnostic-page, rulesync-formats] }
      - { scope: user, path: ~/.kiro/hooks, files: ["*.json"], keys: [hooks], evidence: reported, source: [agnostic-page, rulesync-formats] }
    families:
      - shapes: { accepts: [listed], evidence: reported, source: [agnostic-page, rulesync-formats] }
        events:
          - { names: { SessionStart: session-start, UserPromptSubmit: prompt, PreToolUse: before-tool, PostToolUse: after-tool, Stop: stop }, others: [PostFileSave, PostFileCreate, PostFileDelete, PreTaskExec, PostTaskExec], evidence: reported, source: [agnostic-page, rulesync-formats, community] }
        matcher: { regex: anywhere, evidence: reported, source: agnostic-page }
    handlers: { types: [command], own: [agent], note: Its own agent type hands a prompt to the running agent., evidence: reported, source: agnostic-page }
    fields:
      - { keys: { command: command, prompt: prompt, timeout: timeout, description: optional }, evidence: reported, source: agnostic-page }
    timeout: { unit: seconds, evidence: reported, source: agnostic-page }
  mcp:
    support: { value: true, evidence: reported, source: [agnostic-page, rulesync-formats] }
    format: { accepts: [json], evidence: reported, source: agnostic-page }
    locations:
      - { scope: project, path: .kiro/settings/mcp.json, keys: [mcpServers], evidence: reported, source: [agnostic-page, rulesync-formats] }
      - { scope: user, path: ~/.kiro/settings/mcp.json, keys: [mcpServers], evidence: reported, source: [agnostic-page, rulesync-formats] }
    forms:
      - { key: command, transports: [stdio], evidence: reported, source: agnostic-page }
      - { key: url, transports: [http], evidence: reported, source: agnostic-page }
    fields:
      - { keys: { args: args, env: env, headers: headers, disabled: disabled, disabledTools: blocked-tools, oauth: needed, autoApprove: optional }, evidence: reported, source: [agnostic-page, rulesync-formats] }
    variables:
      - { syntaxes: [braced], in: [env, headers], note: Only variables that are approved in the settings., evidence: reported, source: agnostic-page }
