id: factory-droid
name: Factory Droid
default: false
sourcesReadOn: 2026-12-20
snapshot: references/providers/factory-droid.md
docs:
  - https://docs.factory.com/harness/skills.md

sources:
  docs: { title: CLI configuration (July 2026), url: https://github.com/Factory-AI/factory/tree/a80aa7c5/docs/cli/configuration }
  reference: { title: CLI and hooks reference (July 2026), url: https://github.com/Factory-AI/factory/tree/a80aa7c5/docs/reference }
  newer: { title: Third-party notes on the newer docs (CLI 1.8.0) }
  harness-notes: { title: Third-party notes on the harness pages }

notes:
  - { text: "Skills in .claude/skills are not discovered; /skills imports them on request.", evidence: documented, source: docs }

tools:
  capabilities:
    shell: { names: [Execute], evidence: documented, source: [docs, reference] }
    read: { names: [Read, LS], evidence: documented, source: [docs, reference] }
    write: { names: [Create], evidence: documented, source: [docs, reference] }
    edit: { names: [Edit, ApplyPatch], evidence: documented, source: [docs, reference] }
    glob: { names: [Glob], evidence: documented, source: [docs, reference] }
    grep: { names: [Grep], evidence: documented, source: [docs, reference] }
    web-fetch: { names: [FetchUrl], evidence: documented, source: [docs, reference] }
    web-search: { names: [WebSearch], evidence: documented, source: [docs, reference] }
    ask-user: { names: [AskUser], evidence: reported, source: newer }
    todo: { names: [TodoWrite], evidence: documented, source: [docs, reference] }
    subagent: { names: [Task], evidence: documented, source: [docs, reference] }
    skill: { names: [Skill], evidence: reported, source: newer }
  mcp: { naming: "mcp__{server}__{tool}", evidence: documented, source: reference }

kinds:
  skill:
    support: { value: true, evidence: documented, source: docs }
    locations:
      - { scope: project, path: .factory/skills, rank: 1, evidence: documented, source: docs }
      - { scope: project, path: .agent/skills, rank: 1, evidence: documented, source: docs }
      - { scope: project, path: .agents/skills, rank: 1, evidence: reported, source: newer }
      - { scope: user, path: ~/.factory/skills, rank: 2, evidence: documented, source: docs }
      - { scope: user, path: ~/.agents/skills, rank: 2, evidence: reported, source: newer }
    duplicates: { keeps: best-rank, evidence: reported, source: newer }
    discovery:
      groupingFolders: { value: true, evidence: reported, source: newer }
    fields:
      name:
        use: honoured
        evidence: documented
        source: docs
        checks:
          - { must: exist, onFailure: unconfirmed, evidence: reported, source: newer }
          - { must: match, pattern: "^[a-z0-9-]+$", expected: "lower-case letters, digits and hyphens", onFailure: unconfirmed, evidence: reported, source: newer }
      description:
        use: honoured
        evidence: documented
        source: docs
        checks:
          - { must: exist, onFailure: unconfirmed, evidence: reported, source: newer }
      user-invocable: { use: honoured, feature: model-only, when: [false], evidence: documented, source: docs }
      disable-model-invocation: { use: honoured, feature: manual-only, when: [true], evidence: documented, source: docs }
      enabled: { use: honoured, feature: disabled, when: [false], evidence: reported, source: newer }
      allowed-tools: { use: ignored, evidence: reported, source: newer }
    body:
      variables:
        - { token: "${DROID_PLUGIN_ROOT}", meaning: plugin-folder, pluginOnly: true, evidence: reported, source: newer }

  subagent:
    support: { value: true, evidence: documented, source: docs }
    format: { accepts: [markdown], evidence: documented, source: docs }
    locations:
      - { scope: project, path: .factory/droids, files: ["*.md"], rank: 1, evidence: documented, source: docs }
      - { scope: user, path: ~/.factory/droids, files: ["*.md"], rank: 2, evidence: documented, source: docs }
    duplicates: { keeps: best-rank, evidence: documented, source: docs }
    fields:
      name:
        use: honoured
        evidence: documented
        source: docs
        checks:
          - { must: exist, onFailure: refused, evidence: documented, source: docs }
          - { must: match, pattern: "^[a-z0-9_-]+$", expected: "lower-case letters, digits, `-` and `_`", onFailure: refused, evidence: documented, source: docs }
      description: { use: honoured, note: The docs ask for 500 characters at most., evidence: documented, source: docs }
      tools: { use: honoured, role: allowed-tools, evidence: documented, source: docs }
      model: { use: honoured, role: model, evidence: documented, source: docs }
      reasoningEffort: { use: honoured, role: effort, values: { low: low, medium: medium, high: high }, evidence: documented, source: docs }
      mcpServers: { use: honoured, role: mcp-servers, evidence: documented, source: docs }
    toolNames:
      names: { Read: [read], Create: [write], Edit: [edit], ApplyPatch: [edit], Execute: [shell], Glob: [glob], LS: [glob], Grep: [grep], FetchUrl: [web-fetch], WebSearch: [web-search] }
      aliases: { read-only: [read, glob, grep], edit: [write, edit], execute: [shell], web: [web-fetch, web-search], TodoWrite: [todo], Skill: [skill], Task: [subagent], AskUser: [ask-user] }
      unknown: refused
      mcp: { pattern: "^mcp__(?<server>(?:(?!__).)+)(?:__(?<tool>.+))?$", naming: "mcp__{server}__{tool}", all: mcp }
      evidence: documented
      source: docs
    models: { pattern: '^(?:inherit|custom:.+|\S*\d\S*)$', expected: "`inherit`, a model's id or `custom:<id>`", onUnknown: unknown, note: The docs count an unknown model as a validation error., evidence: documented, source: docs }
    body:
      required: { evidence: documented, source: docs }

  command:
    support: { value: true, evidence: documented, source: docs }
    format: { accepts: [markdown], evidence: documented, source: docs }
    locations:
      - { scope: project, path: .factory/commands, files: ["*.md"], rank: 1, evidence: documented, source: docs }
      - { scope: user, path: ~/.factory/commands, files: ["*.md"], rank: 2, evidence: documented, source: docs }
    duplicates: { keeps: best-rank, evidence: documented, source: docs }
    fields:
      description: { use: honoured, evidence: documented, source: docs }
      argument-hint: { use: honoured, feature: argument-hint, evidence: documented, source: docs }
    body:
      syntax:
        arguments: { expanded: always, evidence: documented, source: docs }
        positional-arguments: { expanded: never, evidence: documented, source: docs }

  instructions:
    support: { value: true, evidence: documented, source: docs }
    format: { accepts: [markdown], evidence: documented, source: docs }
    loader: { name: plain, evidence: documented, source: docs }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, searchFrom: up-to-root, nested: true, evidence: documented, source: docs }
      - { scope: project, path: CLAUDE.md, borrowed: true, searchFrom: up-to-root, nested: true, evidence: reported, source: newer }
      - { scope: project, path: .factory/AGENTS.md, searchFrom: up-to-root, evidence: reported, source: newer }
      - { scope: user, path: ~/.factory/AGENTS.md, evidence: documented, source: docs }
    limit: { max: 80000, unit: characters, onExceed: cut, shared: true, evidence: reported, source: newer }

  hooks:
    support: { value: true, evidence: documented, source: reference }
    format: { accepts: [json], evidence: documented, source: reference }
    locations:
      - { scope: project, path: .factory/hooks.json, keys: [], evidence: reported, source: harness-notes }
      - { scope: project, path: .factory/settings.json, keys: [hooks], shared: true, skippedIfExists: [.factory/hooks.json], evidence: documented, source: reference }
      - { scope: user, path: ~/.factory/hooks.json, keys: [], evidence: reported, source: harness-notes }
      - { scope: user, path: ~/.factory/settings.json, keys: [hooks], shared: true, skippedIfExists: [~/.factory/hooks.json], evidence: documented, source: reference }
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
      - { scope: project, path: .factory/mcp.json, keys: [mcpServers], searchFrom: up-to-root, evidence: documented, source: docs }
      - { scope: user, path: ~/.factory/mcp.json, keys: [mcpServers], evidence: documented, source: docs }
    forms:
      - { key: command, types: [stdio, null], transports: [stdio], evidence: documented, source: docs }
      - { key: url, types: [http], transports: [http], evidence: documented, source: docs }
      - { key: url, types: [sse], transports: [sse], evidence: documented, source: docs }
    fields:
      - { keys: { args: args, env: env, headers: headers, disabled: disabled, enabledTools: allowed-tools, disabledTools: blocked-tools, timeoutMs: timeout-milliseconds }, evidence: documented, source: docs }
    variables:
      - { syntaxes: [braced], in: [env, headers], note: Sources differ on defaults and on the other keys., evidence: documented, source: docs }
