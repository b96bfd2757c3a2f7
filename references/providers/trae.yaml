# yaml-language-server: $schema=../schemas/provider.schema.json
# docs/registry.md explains each key. A fact without `evidence` or `source` has those of the block around it.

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
  - text: >-
      Many features sit behind a switch in the settings, .agents/skills among them, so a valid file may still not load.
    evidence: reported
    source: digest
  - { text: The China edition uses ~/.trae-cn in place of ~/.trae., evidence: reported, source: digest }

tools:
  evidence: reported
  source: agnostic
  capabilities:
    shell: { names: [Bash], aliases: [RunCommand] }
    read: { names: [Read] }
    write: { names: [Write] }
    edit: { names: [Edit] }
    glob: { names: [Glob] }
    grep: { names: [Grep] }
    web-fetch: { names: [WebFetch] }
    web-search: { names: [WebSearch] }
    ask-user: { names: [AskUserQuestion] }
    todo: { names: [TodoWrite] }
    skill: { names: [Skill] }
  mcp: { naming: "mcp__{server}__{tool}" }

kinds:
  skill:
    evidence: reported
    source: digest
    support: { value: true }
    locations:
      - { scope: project, path: .trae/skills }
      - { scope: user, path: ~/.trae/skills }
    fields:
      name: { use: honoured }
      description: { use: honoured }

  subagent:
    evidence: reported
    source: agnostic
    support: { value: true }
    format: { accepts: [markdown] }
    locations:
      - { scope: project, path: .trae/agents, files: ["*.md"], note: The beta Subagents directory must be switched on. }
    fields:
      name:
        use: honoured
        checks:
          - { must: exist, onFailure: refused }
          - must: match
            pattern: "^[A-Za-z](?:[A-Za-z0-9-]*[A-Za-z0-9])?$"
            expected: letters, digits and hyphens, with a letter first and no hyphen last
            onFailure: refused
          - { must: not-exceed, max: 50, unit: utf16-units, onFailure: refused }
      description:
        use: honoured
        checks:
          - { must: exist, onFailure: refused }
      tools: { use: honoured, role: allowed-tools, commas: true }
      disallowedTools: { use: honoured, role: denied-tools, commas: true }
      model: { use: honoured, role: model, note: Built-in ids only. }
      mcpServers: { use: honoured, role: mcp-servers }
    toolNames:
      names:
        { Read: [read], Write: [write], Edit: [edit], Bash: [shell], Glob: [glob], Grep: [grep],
          WebFetch: [web-fetch], WebSearch: [web-search], TodoWrite: [todo], Skill: [skill] }
      aliases: { LSP: [] }
      mcp: { pattern: "^mcp__(?<server>(?:(?!__).)+)(?:__(?<tool>.+))?$", naming: "mcp__{server}__{tool}" }

  command:
    evidence: reported
    source: agnostic
    support: { value: true }
    format: { accepts: [markdown] }
    locations:
      - { scope: project, path: .trae/commands, files: ["*.md", "*/*.md", "*/*/*.md"] }
      - { scope: user, path: ~/.trae/commands, files: ["*.md"] }
    fields:
      name: { use: honoured }
      description: { use: honoured }

  rule:
    evidence: reported
    source: digest
    support: { value: true }
    format: { accepts: [markdown] }
    loader: { name: lines }
    locations:
      - { scope: project, path: .trae/rules, files: ["*.md", "*/*.md", "*/*/*.md"], nested: true }
    fields:
      description: { use: honoured }
      globs: { use: honoured }
      alwaysApply: { use: honoured }
    activation:
      modes:
        - { mode: always, is: { alwaysApply: true } }
        - { mode: glob, is: { alwaysApply: false }, has: [globs] }
        - { mode: on-request, is: { alwaysApply: false }, has: [description] }
        - { mode: manual, is: { alwaysApply: false } }
      globs: { keys: [globs], form: bare-commas, splitsCommas: true }

  instructions:
    evidence: reported
    source: digest
    support: { value: true }
    format: { accepts: [markdown] }
    loader: { name: plain }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, searchFrom: root }
      - { scope: project, path: CLAUDE.md, borrowed: true, searchFrom: root }
      - { scope: project, path: CLAUDE.local.md, borrowed: true, searchFrom: root }
    optIn: { how: Switch the file on under Settings > Rules }

  hooks:
    evidence: reported
    source: [digest, agnostic]
    support: { value: true, note: "A project's hooks have to be switched on, and so does the import of Claude Code's." }
    format: { accepts: [json], source: digest }
    header: { keys: { version: 1 } }
    locations:
      - { scope: project, path: .trae/hooks.json, keys: [hooks] }
      - { scope: user, path: ~/.trae/hooks.json, keys: [hooks] }
    families:
      - shapes: { accepts: [grouped] }
        events:
          - names:
              { SessionStart: session-start, UserPromptSubmit: prompt, PreToolUse: before-tool,
                PostToolUse: after-tool, Notification: notification, Stop: stop }
            source: agnostic
        matcher:
          regex: anywhere
          tools: { shell: [RunCommand], ask-user: [AskUserQuestion], todo: [] }
          source: agnostic
    handlers: { types: [command] }
    fields:
      - { keys: { command: command, timeout: timeout, loop_limit: needed } }
    timeout: { unit: seconds }
    folders:
      - { names: { TRAE_PROJECT_DIR: project } }

  mcp:
    evidence: reported
    source: [digest, agnostic]
    support: { value: true, note: A project's servers have to be switched on. }
    format: { accepts: [json], source: digest }
    locations:
      - { scope: project, path: .trae/mcp.json, keys: [mcpServers] }
    forms:
      - { key: command, transports: [stdio] }
      - { key: url, transports: [http] }
    fields:
      - { keys: { args: args, env: env, headers: headers } }
