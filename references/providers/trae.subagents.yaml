kinds:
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
          - { must: exist, otherwise: refused, evidence: reported, source: agnostic }
          - { must: match, pattern: "^[A-Za-z](?:[A-Za-z0-9-]*[A-Za-z0-9])?$", wants: "letters, digits and hyphens, with a letter first and no hyphen last", otherwise: refused, evidence: reported, source: agnostic }
          - { must: fit, max: 50, unit: utf16-units, otherwise: refused, evidence: reported, source: agnostic }
      description:
        use: honoured
        evidence: reported
        source: agnostic
        checks:
          - { must: exist, otherwise: refused, evidence: reported, source: agnostic }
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
