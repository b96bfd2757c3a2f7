sources:
  agents-notes: { title: The agnostic-ai project's notes, url: https://github.com/Chemaclass/agnostic-ai/blob/01b4bdc1/docs/site/content/docs/targets/kilo.md }
kinds:
  subagent:
    support: { value: true, evidence: documented, source: config }
    format: { accepts: [markdown], evidence: documented, source: config }
    locations:
      - { scope: project, path: .kilo/agents, files: ["*.md"], evidence: documented, source: config }
      - { scope: project, path: .kilo/agent, files: ["*.md"], evidence: documented, source: config }
      - { scope: user, path: ~/.config/kilo/agents, files: ["*.md"], evidence: documented, source: config }
    fields:
      description: { use: honoured, evidence: documented, source: config }
      mode:
        use: honoured
        role: primary-only
        when: [primary]
        evidence: documented
        source: config
        checks:
          - { must: match, pattern: "^(?:subagent|primary|all)$", wants: "`subagent`, `primary` or `all`", otherwise: unconfirmed, evidence: documented, source: config }
      permission: { use: honoured, role: permissions, evidence: documented, source: config }
      tools: { use: ignored, note: "Access goes through `permission`.", evidence: reported, source: agents-notes }
      model: { use: honoured, role: model, evidence: documented, source: config }
      steps: { use: honoured, role: max-turns, evidence: documented, source: config }
      hidden: { use: honoured, role: model-only, when: [true], evidence: documented, source: config }
      color: { use: honoured, role: color, evidence: documented, source: config }
      temperature: { use: honoured, role: temperature, evidence: reported, source: agents-notes }
      top_p: { use: honoured, evidence: reported, source: agents-notes }
      disable: { use: honoured, role: disabled, when: [true], evidence: reported, source: agents-notes }
    marker: { key: mode, value: subagent, otherwise: it may be offered as a main agent, evidence: documented, source: config }
    toolNames:
      names: { read: [read], edit: [write, edit, notebook], bash: [shell], glob: [glob], list: [glob], grep: [grep], webfetch: [web-fetch], websearch: [web-search], todowrite: [todo], task: [subagent], skill: [skill] }
      aliases: { question: [], semantic_search: [], external_directory: [] }
      all: "*"
      mcp: { pattern: "^(?<server>[^_*]+)_(?<tool>.+)$", naming: "{server}_{tool}", all: "*_*" }
      spared: { external_directory: ask }
      evidence: documented
      source: config
    models: { takes: '^[^\s/]+/\S+$', wants: "`provider/model`", otherwise: unknown, evidence: documented, source: config }
