sources:
  subagents: { title: Custom agents configuration, url: https://github.com/github/docs/blob/03e038c5a490/content/copilot/reference/custom-agents-configuration.md }
  vscode-agents: { title: Custom agent files in VS Code, url: https://github.com/microsoft/vscode-docs/blob/001555694e04/docs/agents/reference/custom-agent-file-reference.md }
kinds:
  subagent:
    support: { value: true, evidence: observed, source: subagents/clean }
    format: { accepts: [markdown], evidence: observed, source: subagents/clean }
    loader: { name: copilot, evidence: observed, source: [subagents/byte-order-mark, subagents/cp1252, subagents/description-colon, subagents/servers-incomplete, subagents/hooks-unknown-event] }
    locations:
      - { scope: project, path: .github/agents, files: ["**/*.agent.md", "**/*.md"], reach: up-to-root, rank: 2, evidence: observed, source: [subagents/in-root, subagents/in-subfolder, subagents/plain-markdown, subagents/above-root] }
      - { scope: project, path: .claude/agents, files: ["**/*.md"], borrowed: true, reach: up-to-root, rank: 3, evidence: observed, source: subagents/in-claude-folder }
      - { scope: user, path: ~/.copilot/agents, files: ["**/*.agent.md", "**/*.md"], rank: 1, evidence: observed, source: [subagents/in-home, subagents/twin] }
    duplicates: { keeps: best-rank, evidence: observed, source: subagents/twin }
    fields:
      name:
        use: honoured
        note: Defaults to the file's name.
        evidence: observed
        source: subagents/no-name
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [subagents/name-number, subagents/name-list] }
          - { must: match, pattern: "^(?!general-purpose$)", wants: a name that no built-in agent has, otherwise: refused, evidence: observed, source: subagents/name-general-purpose }
      description:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: subagents/no-description }
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [subagents/description-number, subagents/description-list] }
      tools:
        use: honoured
        role: allowed-tools
        evidence: observed
        source: [subagents/own-tools, subagents/no-tools]
        checks:
          - { must: have-type, types: [string, list], members: [string], otherwise: refused, evidence: observed, source: [subagents/tools-map, subagents/tools-null, subagents/tools-number-in-list] }
      model:
        use: honoured
        role: model
        evidence: observed
        source: subagents/foreign-model
        checks:
          - { must: have-type, types: [string, list], members: [string], otherwise: refused, evidence: observed, source: [subagents/model-null, subagents/model-number] }
      model-policy:
        use: honoured
        evidence: documented
        source: reference
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: subagents/model-policy-unknown }
          - { must: match, pattern: "^(?:preferred|required)$", wants: "`preferred` or `required`", otherwise: refused, evidence: observed, source: subagents/model-policy-unknown }
      reasoning-effort:
        use: honoured
        role: effort
        values: { low: low, medium: medium, high: high, xhigh: xhigh }
        evidence: documented
        source: reference
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: subagents/effort-number }
      disable-model-invocation:
        use: honoured
        role: manual-only
        when: [true]
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [boolean], otherwise: refused, evidence: observed, source: subagents/manual-only-as-text }
      infer:
        use: honoured
        role: manual-only
        when: [false]
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [boolean], otherwise: refused, evidence: observed, source: subagents/infer-as-text }
      user-invocable:
        use: honoured
        role: model-only
        when: [false]
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [boolean], otherwise: refused, evidence: observed, source: subagents/flags-as-text }
      skills:
        use: honoured
        role: skills
        evidence: documented
        source: reference
        checks:
          - { must: have-type, types: [list], members: [string], otherwise: refused, evidence: observed, source: subagents/skills-string }
      mcp-servers:
        use: honoured
        role: mcp-servers
        note: "Each server needs `tools`, and a local one `args`."
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [map, "null"], otherwise: refused, evidence: observed, source: subagents/servers-list }
      hooks:
        use: honoured
        role: hooks
        evidence: documented
        source: reference
        checks:
          - { must: have-type, types: [map], otherwise: refused, evidence: observed, source: subagents/hooks-list }
      github:
        use: honoured
        evidence: documented
        source: reference
        checks:
          - { must: have-type, types: [map], otherwise: refused, evidence: observed, source: subagents/github-as-text }
      deferred-tool-loading:
        use: honoured
        evidence: documented
        source: reference
        checks:
          - { must: have-type, types: [boolean], otherwise: refused, evidence: observed, source: subagents/deferred-tool-loading-as-text }
      strict-tools-list:
        use: honoured
        evidence: documented
        source: reference
        checks:
          - { must: have-type, types: [boolean], otherwise: refused, evidence: observed, source: subagents/strict-tools-list-as-text }
      include-custom-instructions:
        use: honoured
        evidence: documented
        source: reference
        checks:
          - { must: have-type, types: [boolean], otherwise: refused, evidence: observed, source: subagents/include-custom-instructions-as-text }
      target: { use: honoured, evidence: documented, source: subagents }
      agents: { use: honoured, role: delegates, note: In VS Code only., evidence: documented, source: vscode-agents }
      handoffs: { use: honoured, role: handoffs, note: In VS Code only., evidence: documented, source: vscode-agents }
      argument-hint: { use: honoured, evidence: documented, source: vscode-agents }
    skips: { links: false, prefix: ., evidence: observed, source: [subagents/linked, subagents/dot-first] }
    otherFields: { use: ignored, evidence: observed, source: [subagents/unknown-key, subagents/denied-tools] }
    toolNames:
      names: { read: [read], edit: [write, edit, notebook], create: [write], edit/editFiles: [edit], search: [grep, glob], grep: [grep], glob: [glob], execute: [shell], web: [web-fetch, web-search], web_fetch: [web-fetch], web_search: [web-search], agent: [subagent], todo: [todo], skill: [skill] }
      aliases: { view: [read], NotebookRead: [read], readFile: [read], read/readFile: [read], Write: [write, edit], MultiEdit: [write, edit], NotebookEdit: [write, edit, notebook], editFiles: [edit], createFile: [write], edit/createFile: [write], edit/createDirectory: [write], codebase: [grep, glob], search/codebase: [grep, glob], textSearch: [grep], search/textSearch: [grep], fileSearch: [glob], search/fileSearch: [glob], shell: [shell], bash: [shell], powershell: [shell], runCommands: [shell], runInTerminal: [shell], execute/runInTerminal: [shell], runCommands/runInTerminal: [shell], WebFetch: [web-fetch], fetch: [web-fetch], web/fetch: [web-fetch], WebSearch: [web-search], task: [subagent], custom-agent: [subagent], runSubagent: [subagent], agent/runSubagent: [subagent], todos: [todo], TodoWrite: [todo], update_todo: [todo] }
      anyCase: true
      all: "*"
      unknown: ignored
      mcp: { pattern: '^(?!(?:vscode|read|edit|search|execute|web|agent|browser|runCommands|runTasks)/)(?<server>[^\s(]+)/(?<tool>[^/\s]+)$', naming: "{server}/{tool}" }
      note: "VS Code has more names, which the CLI ignores."
      evidence: observed
      source: [subagents/own-tools, subagents/foreign-tools, subagents/no-tools]
    models: { takes: '^(?:inherit|auto)$|\d', wants: "a model's id, such as `claude-sonnet-4.5`", resolves: '^(?:gpt-\d[\w.-]*|claude-[a-z]+-\d+(?:\.\d+)?)$', otherwise: sent, note: Seen with the user's own model provider., evidence: observed, source: [subagents/own-tools, subagents/foreign-model] }
    body:
      otherwiseLiteral: { evidence: observed, source: subagents/unrestricted }
