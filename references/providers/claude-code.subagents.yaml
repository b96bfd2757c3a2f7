sources:
  subagents: { title: Subagents, url: https://code.claude.com/docs/en/sub-agents }
kinds:
  subagent:
    support: { value: true, evidence: observed, source: subagents/clean }
    format: { accepts: [markdown], evidence: observed, source: subagents/clean }
    loader: { name: claude-code, evidence: observed, source: [subagents/byte-order-mark, subagents/crlf-and-colon, subagents/description-loose-examples, subagents/hooks-flat-guard] }
    locations:
      - { scope: project, path: .claude/agents, files: ["**/*.md"], reach: up-to-root, rank: 1, evidence: observed, source: [subagents/in-root, subagents/in-subfolder, subagents/above-root] }
      - { scope: user, path: ~/.claude/agents, files: ["**/*.md"], rank: 2, evidence: observed, source: subagents/in-home }
      - { scope: plugin, path: agents, files: ["**/*.md"], manifestKey: agents, evidence: documented, source: subagents }
    duplicates: { keeps: best-rank, evidence: observed, source: subagents/twin }
    fields:
      name:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: subagents/no-name }
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [subagents/name-number, subagents/name-list] }
          - { must: match, pattern: "^[^:：-][^:：]*$", wants: text with no colon and no hyphen at its start, otherwise: refused, evidence: observed, source: [subagents/name-colon, subagents/name-leading-hyphen, subagents/name-empty] }
          - { must: fit, max: 256, unit: utf16-units, otherwise: refused, evidence: observed, source: subagents/name-257 }
      description:
        use: honoured
        lineBreak: '\n'
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: subagents/no-description }
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [subagents/description-number, subagents/description-list] }
          - { must: match, pattern: '[\s\S]', wants: some text, otherwise: refused, evidence: observed, source: subagents/description-empty }
      tools: { use: honoured, role: allowed-tools, commas: true, evidence: observed, source: [subagents/own-tools, subagents/no-tools] }
      disallowedTools: { use: honoured, role: denied-tools, commas: true, evidence: observed, source: subagents/denied-tools }
      model: { use: honoured, role: model, evidence: observed, source: subagents/own-tools }
      effort: { use: honoured, role: effort, values: { low: low, medium: medium, high: high, xhigh: xhigh, max: max }, evidence: documented, source: subagents }
      permissionMode: { use: honoured, role: approval, values: { default: ask, acceptEdits: accept-edits, plan: plan, auto: auto, dontAsk: deny-unlisted, bypassPermissions: bypass }, when: [plan], withholds: [write, edit, notebook], evidence: documented, source: subagents }
      maxTurns: { use: honoured, role: max-turns, evidence: documented, source: subagents }
      skills: { use: honoured, role: skills, evidence: documented, source: subagents }
      mcpServers: { use: honoured, role: mcp-servers, evidence: documented, source: subagents }
      hooks: { use: honoured, role: hooks, evidence: documented, source: subagents }
      memory: { use: honoured, role: memory, evidence: documented, source: subagents }
      background: { use: honoured, role: background, when: [true], evidence: documented, source: subagents }
      isolation: { use: honoured, role: isolation, evidence: documented, source: subagents }
      color: { use: honoured, role: color, values: { red: red, blue: blue, green: green, yellow: yellow, purple: purple, orange: orange, pink: pink, cyan: cyan }, evidence: documented, source: subagents }
      initialPrompt: { use: honoured, evidence: documented, source: subagents }
      omitClaudeMd: { use: honoured, evidence: documented, source: subagents }
      autoCompactWindow: { use: honoured, evidence: documented, source: subagents }
      experimental: { use: honoured, evidence: documented, source: subagents }
    otherFields: { use: ignored, evidence: observed, source: subagents/unknown-key }
    inPlugin: { optional: [name, description], ignored: [hooks, mcpServers, permissionMode, initialPrompt], evidence: documented, source: subagents }
    toolNames:
      names: { Read: [read], Write: [write], Edit: [edit], Bash: [shell], Glob: [glob], Grep: [grep], WebFetch: [web-fetch], WebSearch: [web-search], NotebookEdit: [notebook], TodoWrite: [todo], Agent: [subagent], Skill: [skill] }
      aliases: { Task: [subagent], PowerShell: [], Monitor: [], TaskCreate: [todo], TaskGet: [todo], TaskList: [todo], TaskUpdate: [todo], TaskStop: [], KillShell: [], SendMessage: [], ListAgents: [], ToolSearch: [], LSP: [] }
      spaces: true
      specifiers: true
      all: "*"
      unknown: ignored-unless-all
      mcp: { pattern: "^mcp__(?<server>(?:(?!__).)+)(?:__(?<tool>.+))?$", naming: "mcp__{server}__{tool}" }
      note: "A pattern, as in `Bash(git diff:*)`, does not narrow the tool."
      evidence: observed
      source: [subagents/own-tools, subagents/foreign-tools, subagents/no-tools, subagents/narrowed-shell]
    models: { takes: '^(?:inherit|default|best|(?:sonnet|opus|opusplan|haiku|fable)(?:\[1m\])?|\S*claude-\S+|arn:\S+)$', wants: "`sonnet`, `opus`, `haiku`, `fable` or a full id", resolves: '^(?:sonnet|opus|haiku|fable|claude-[a-z]+-\d+(?:-\d+)+)$', otherwise: sent, evidence: observed, source: [subagents/own-tools, subagents/foreign-model] }
    body:
      variables: [{ token: "${CLAUDE_PLUGIN_ROOT}", meaning: plugin-folder, pluginOnly: true, evidence: observed, source: subagents/plugin-root }, { token: "${CLAUDE_PLUGIN_DATA}", meaning: plugin-data, pluginOnly: true, evidence: observed, source: subagents/plugin-root }]
      otherwiseLiteral: { evidence: observed, source: subagents/unrestricted }
