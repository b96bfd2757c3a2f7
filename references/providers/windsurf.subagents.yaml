kinds:
  subagent:
    support: { value: true, evidence: reported, source: [digest, agnostic] }
    format: { accepts: [markdown], evidence: reported, source: [digest, agnostic] }
    locations:
      - { scope: project, path: .devin/agents, files: ["*.md", "*/AGENT.md"], evidence: reported, source: [digest, agnostic] }
      - { scope: project, path: .agents/agents, files: ["*.md", "*/AGENT.md"], borrowed: true, evidence: reported, source: [digest, agnostic] }
      - { scope: user, path: ~/.config/devin/agents, files: ["*.md", "*/AGENT.md"], evidence: reported, source: [digest, agnostic] }
    fields:
      name: { use: honoured, evidence: reported, source: [digest, agnostic] }
      description: { use: honoured, evidence: reported, source: [digest, agnostic] }
      allowed-tools: { use: honoured, role: allowed-tools, evidence: reported, source: [digest, agnostic] }
      tools: { use: honoured, role: allowed-tools, evidence: reported, source: [digest, agnostic] }
      model: { use: honoured, role: model, evidence: reported, source: [digest, agnostic] }
      max-nesting: { use: honoured, evidence: reported, source: [digest, agnostic] }
    toolNames:
      names: { read: [read], write: [write], edit: [edit], exec: [shell], glob: [glob], grep: [grep], webfetch: [web-fetch], web_search: [web-search] }
      aliases: { apply_patch: [edit], ask_user_question: [ask-user] }
      mcp: { pattern: "^mcp__(?<server>(?:(?!__).)+)(?:__(?<tool>.+))?$", naming: "mcp__{server}__{tool}" }
      evidence: reported
      source: [digest, agnostic]
