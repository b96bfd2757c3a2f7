id: trae
name: Trae
default: false
sourcesReadOn: 2026-12-20
snapshot: references/providers/trae.md
docs:
  - https://docs.trae.ai/ide/skills?_lang=en

sources:
  digest: { title: "Third-party digests of the skills, rules and settings pages" }
  agnostic: { title: The agnostic-ai project's notes, url: https://github.com/Chemaclass/agnostic-ai }

notes:
  - { text: "Many features sit behind a switch in the settings, .agents/skills among them, so a valid file may still not load.", evidence: reported, source: digest }
  - { text: The China edition uses ~/.trae-cn in place of ~/.trae., evidence: reported, source: digest }

tools:
  capabilities:
    shell: { names: [Bash], aliases: [RunCommand], evidence: reported, source: agnostic }
    read: { names: [Read], evidence: reported, source: agnostic }
    write: { names: [Write], evidence: reported, source: agnostic }
    edit: { names: [Edit], evidence: reported, source: agnostic }
    glob: { names: [Glob], evidence: reported, source: agnostic }
    grep: { names: [Grep], evidence: reported, source: agnostic }
    web-fetch: { names: [WebFetch], evidence: reported, source: agnostic }
    web-search: { names: [WebSearch], evidence: reported, source: agnostic }
    ask-user: { names: [AskUserQuestion], evidence: reported, source: agnostic }
    todo: { names: [TodoWrite], evidence: reported, source: agnostic }
    skill: { names: [Skill], evidence: reported, source: agnostic }
  mcp: { naming: "mcp__{server}__{tool}", evidence: reported, source: agnostic }

kinds:
  skill:
    support: { value: true, evidence: reported, source: digest }
    locations:
      - { scope: project, path: .trae/skills, evidence: reported, source: digest }
      - { scope: user, path: ~/.trae/skills, evidence: reported, source: digest }
    fields:
      name: { use: honoured, evidence: reported, source: digest }
      description: { use: honoured, evidence: reported, source: digest }

  subagent:
    support: { value: true, evidence: reported, source: agnostic }
    format: { accepts: [markdown], evidence: reported, source: agnostic }
    locations:
      - { scope: project, path: .trae/agents, files: ["*.md"], note: The beta Subagents directory must be switched on., evidence: reported, source: agnostic }
    fields:
      name:
        use: honoured
        evidence: reported
        source: agnostic
        checks:
          - { must: exist, onFailure: refused, evidence: reported, source: agnostic }
          - { must: match, pattern: "^[A-Za-z](?:[A-Za-z0-9-]*[A-Za-z0-9])?$", expected: "letters, digits and hyphens, with a letter first and no hyphen last", onFailure: refused, evidence: reported, source: agnostic }
          - { must: not-exceed, max: 50, unit: utf16-units, onFailure: refused, evidence: reported, source: agnostic }
      description:
        use: honoured
        evidence: reported
        source: agnostic
        checks:
          - { must: exist, onFailure: refused, evidence: reported, source: agnostic }
      tools: { use: honoured, role: allowed-tools, commas: true, evidence: reported, source: agnostic }
      disallowedTools: { use: honoured, role: denied-tools, commas: true, evidence: reported, source: agnostic }
      model: { use: honoured, role: model, note: Built-in ids only., evidence: reported, source: agnostic }
      mcpServers: { use: honoured, role: mcp-servers, evidence: reported, source: agnostic }
    toolNames:
      names: { Read: [read], Write: [write], Edit: [edit], Bash: [shell], Glob: [glob], Grep: [grep], WebFetch: [web-fetch], WebSearch: [web-search], TodoWrite: [todo], Skill: [skill] }
      aliases: { LSP: [] }
      mcp: { pattern: "^mcp__(?<server>(?:(?!__).)+)(?:__(?<tool>.+))?$", naming: "mcp__{server}__{tool}" }
      evidence: reported
      source: agnostic

  command:
    support: { value: true, evidence: reported, source: agnostic }
    format: { accepts: [markdown], evidence: reported, source: agnostic }
    locations:
      - { scope: project, path: .trae/commands, files: ["*.md", "*/*.md", "*/*/*.md"], evidence: reported, source: agnostic }
      - { scope: user, path: ~/.trae/commands, files: ["*.md"], evidence: reported, source: agnostic }
    fields:
      name: { use: honoured, evidence: reported, source: agnostic }
      description: { use: honoured, evidence: reported, source: agnostic }

  rule:
    support: { value: true, evidence: reported, source: digest }
    format: { accepts: [markdown], evidence: reported, source: digest }
    loader: { name: lines, evidence: reported, source: digest }
    locations:
      - { scope: project, path: .trae/rules, files: ["*.md", "*/*.md", "*/*/*.md"], nested: true, evidence: reported, source: digest }
    fields:
      description: { use: honoured, evidence: reported, source: digest }
      globs: { use: honoured, evidence: reported, source: digest }
      alwaysApply: { use: honoured, evidence: reported, source: digest }
    activation:
      evidence: reported
      source: digest
      modes:
        - { mode: always, is: { alwaysApply: true } }
        - { mode: glob, is: { alwaysApply: false }, has: [globs] }
        - { mode: on-request, is: { alwaysApply: false }, has: [description] }
        - { mode: manual, is: { alwaysApply: false } }
      globs: { keys: [globs], form: bare-commas, splitsCommas: true, evidence: reported, source: digest }

  instructions:
    support: { value: true, evidence: reported, source: digest }
    format: { accepts: [markdown], evidence: reported, source: digest }
    loader: { name: plain, evidence: reported, source: digest }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, searchFrom: root, evidence: reported, source: digest }
      - { scope: project, path: CLAUDE.md, borrowed: true, searchFrom: root, evidence: reported, source: digest }
      - { scope: project, path: CLAUDE.local.md, borrowed: true, searchFrom: root, evidence: reported, source: digest }
    optIn: { how: "Switch the file on under Settings > Rules", evidence: reported, source: digest }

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
