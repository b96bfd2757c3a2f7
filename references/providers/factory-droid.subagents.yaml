kinds:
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
          - { must: exist, otherwise: refused, evidence: documented, source: docs }
          - { must: match, pattern: "^[a-z0-9_-]+$", wants: "lower-case letters, digits, `-` and `_`", otherwise: refused, evidence: documented, source: docs }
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
    models: { takes: '^(?:inherit|custom:.+|\S*\d\S*)$', wants: "`inherit`, a model's id or `custom:<id>`", otherwise: unknown, note: The docs count an unknown model as a validation error., evidence: documented, source: docs }
    body:
      required: { evidence: documented, source: docs }
