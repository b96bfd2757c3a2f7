sources:
  subagents: { title: Agent configuration reference, url: https://kiro.dev/docs/custom-agents/configuration-reference/ }
kinds:
  subagent:
    support: { value: true, evidence: documented, source: subagents }
    format: { accepts: [markdown, json], bodyKey: prompt, evidence: documented, source: subagents }
    locations:
      - { scope: project, path: .kiro/agents, files: ["*.md", "*.json"], evidence: documented, source: subagents }
      - { scope: user, path: ~/.kiro/agents, files: ["*.md", "*.json"], evidence: documented, source: subagents }
    fields:
      name: { use: honoured, note: Defaults to the file's name., evidence: documented, source: subagents }
      description: { use: honoured, evidence: documented, source: subagents }
      tools: { use: honoured, role: allowed-tools, evidence: documented, source: subagents }
      excludedTools: { use: honoured, role: denied-tools, evidence: documented, source: subagents }
      model: { use: honoured, role: model, evidence: documented, source: subagents }
      permissions: { use: honoured, role: own-permissions, evidence: documented, source: subagents }
      mcpServers: { use: honoured, role: mcp-servers, evidence: documented, source: subagents }
      hooks: { use: honoured, role: hooks, evidence: documented, source: subagents }
      resources: { use: honoured, evidence: documented, source: subagents }
      includeMcpJson: { use: honoured, evidence: documented, source: subagents }
      includePowers: { use: honoured, evidence: documented, source: subagents }
      welcomeMessage: { use: honoured, evidence: documented, source: subagents }
    toolNames:
      names: { read: [read, glob, grep], write: [write, edit, notebook], shell: [shell], web: [web-fetch, web-search], subagent: [subagent] }
      aliases: { "@builtin": [read, glob, grep, write, edit, notebook, shell, web-fetch, web-search, subagent] }
      all: "*"
      mcp: { pattern: "^@(?<server>[^/]+)(?:/(?<tool>.+))?$", naming: "@{server}/{tool}", whole: "@{server}", all: "@mcp" }
      evidence: documented
      source: subagents
