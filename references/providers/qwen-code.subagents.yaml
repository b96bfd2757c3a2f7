sources:
  subagents: { title: Subagents, url: https://github.com/QwenLM/qwen-code/blob/04232668/docs/users/features/sub-agents.md }
  agent-parser: { title: Agent parser in the source of release 0.24.4 }
kinds:
  subagent:
    support: { value: true, evidence: observed, source: subagents/clean }
    format: { accepts: [markdown], evidence: observed, source: subagents/clean }
    loader: { name: qwen-code, evidence: observed, source: [subagents/description-loose-examples, subagents/fence-trailing-space, subagents/short-body] }
    locations:
      - { scope: project, path: .qwen/agents, files: ["*.md"], reach: working-folder, rank: 1, evidence: observed, source: [subagents/in-working-folder, subagents/in-root, subagents/in-subfolder] }
      - { scope: user, path: ~/.qwen/agents, files: ["*.md"], rank: 2, evidence: observed, source: subagents/in-home }
    duplicates: { keeps: best-rank, evidence: observed, source: subagents/twin }
    fields:
      name:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: subagents/no-name }
          - { must: have-type, types: [string], otherwise: refused, evidence: documented, source: agent-parser }
          - { must: match, pattern: '^[\p{L}\p{N}][\p{L}\p{N}_-]*[\p{L}\p{N}]$', wants: "two or more letters and digits, with `-` or `_` between them", otherwise: refused, evidence: observed, source: [subagents/name-spaces, subagents/name-dot, subagents/name-leading-hyphen] }
          - { must: fit, max: 50, unit: utf16-units, otherwise: refused, evidence: observed, source: subagents/name-51 }
          - { must: match, pattern: "^(?!(?:[Ss]elf|[Ss]ystem|[Uu]ser|[Mm]odel|[Tt]ool|[Cc]onfig|[Dd]efault|[Mm]ain)$)", wants: a word that the host does not reserve, otherwise: refused, evidence: observed, source: subagents/name-reserved }
      description:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: subagents/no-description }
          - { must: have-type, types: [string], otherwise: refused, evidence: documented, source: agent-parser }
          - { must: have-text, otherwise: refused, evidence: observed, source: subagents/description-empty }
      tools: { use: honoured, role: allowed-tools, evidence: observed, source: [subagents/own-tools, subagents/no-tools] }
      disallowedTools: { use: honoured, role: denied-tools, evidence: observed, source: subagents/denied-tools }
      model:
        use: honoured
        role: model
        evidence: observed
        source: subagents/foreign-model
        checks:
          - { must: have-type, types: [string, number, boolean, list], members: [string, number, boolean], otherwise: refused, evidence: observed, source: subagents/model-map }
      approvalMode:
        use: honoured
        role: approval
        values: { default: ask, auto-edit: accept-edits, plan: plan, auto: auto, yolo: bypass }
        when: [plan]
        withholds: [write, edit, notebook]
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: documented, source: agent-parser }
          - { must: match, pattern: "^(?:default|plan|auto-edit|auto|yolo|bubble|)$", wants: "`default`, `plan`, `auto-edit`, `auto`, `yolo` or `bubble`", otherwise: refused, evidence: observed, source: subagents/approval-unknown }
      permissionMode: { use: honoured, role: approval, values: { default: ask, acceptEdits: accept-edits, plan: plan, bypassPermissions: bypass }, when: [plan], withholds: [write, edit, notebook], evidence: documented, source: agent-parser }
      maxTurns: { use: honoured, role: max-turns, evidence: documented, source: agent-parser }
      background: { use: honoured, role: background, when: [true], evidence: documented, source: agent-parser }
      mcpServers: { use: honoured, role: mcp-servers, evidence: documented, source: agent-parser }
      hooks: { use: honoured, role: hooks, evidence: documented, source: agent-parser }
      color: { use: honoured, role: color, values: { red: red, blue: blue, green: green, yellow: yellow, purple: purple, orange: orange, pink: pink, cyan: cyan }, evidence: documented, source: agent-parser }
    otherFields: { use: ignored, evidence: observed, source: subagents/unknown-key }
    toolNames:
      names: { read_file: [read], write_file: [write], edit: [edit], run_shell_command: [shell], monitor: [shell], glob: [glob], grep_search: [grep], web_fetch: [web-fetch], web_search: [web-search], notebook_edit: [notebook], todo_write: [todo], agent: [subagent], skill: [skill] }
      aliases: { ReadFile: [read], WriteFile: [write], Edit: [edit], Shell: [shell], Glob: [glob], FindFiles: [glob], list_directory: [], ListFiles: [], Grep: [grep], SearchFiles: [grep], WebFetch: [web-fetch], WebSearch: [web-search], NotebookEdit: [notebook], TodoList: [todo], TodoWrite: [todo], Agent: [subagent], Task: [subagent], Skill: [skill], Monitor: [shell] }
      all: "*"
      emptyList: all-tools
      unknown: ignored
      mcp: { pattern: "^mcp__(?<server>(?:(?!__).)+)(?:__(?<tool>.+))?$", naming: "mcp__{server}__{tool}" }
      evidence: observed
      source: [subagents/own-tools, subagents/foreign-tools, subagents/no-tools, subagents/denied-tools]
    models: { takes: '^(?:inherit|fast)$|^\S*[\d:/-]\S*$', wants: "`fast`, a model's id, or `authType:id`", resolves: '^qwen[\w.-]+$', otherwise: sent, evidence: observed, source: [subagents/own-tools, subagents/foreign-model] }
    template: { pattern: '\$\{([A-Za-z_]\w*)\}', known: [task_prompt, hook_context], evidence: observed, source: subagents/template }
    body:
      required: { evidence: observed, source: subagents/empty-body }
      otherwiseLiteral: { evidence: observed, source: subagents/unrestricted }
