sources:
  subagents: { title: Custom subagents, url: https://antigravity.google/docs/subagents }
kinds:
  subagent:
    support: { value: true, evidence: documented, source: subagents }
    format: { accepts: [markdown], evidence: documented, source: subagents }
    locations:
      - { scope: project, path: .agents/agents, files: ["*.md", "*/agent.md"], evidence: documented, source: subagents }
      - { scope: user, path: ~/.gemini/config/agents, files: ["*.md", "*/agent.md"], evidence: documented, source: subagents }
    fields:
      name:
        use: honoured
        evidence: documented
        source: subagents
        checks:
          - { must: exist, otherwise: unconfirmed, evidence: documented, source: subagents }
      description:
        use: honoured
        evidence: documented
        source: subagents
        checks:
          - { must: exist, otherwise: unconfirmed, evidence: documented, source: subagents }
      tools:
        use: honoured
        role: allowed-tools
        note: The default is an empty list.
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [list], members: [string], otherwise: unconfirmed, evidence: documented, source: subagents }
      model: { use: honoured, role: model, evidence: documented, source: subagents }
      subagent: { use: honoured, role: primary-only, when: [false], evidence: documented, source: subagents }
      mainAgent: { use: honoured, evidence: documented, source: subagents }
      commandExecutionPolicy: { use: honoured, role: own-permissions, evidence: documented, source: subagents }
      mcpServers: { use: honoured, role: mcp-servers, evidence: documented, source: subagents }
      skills: { use: honoured, note: They are paths., evidence: documented, source: subagents }
      plugins: { use: honoured, evidence: documented, source: subagents }
    marker: { key: mainAgent, value: false, otherwise: it is offered as a main agent too, evidence: documented, source: subagents }
    toolNames:
      names: { view_file: [read], write_to_file: [write], replace_file_content: [edit], multi_replace_file_content: [edit], run_command: [shell], find_by_name: [glob], list_dir: [glob], grep_search: [grep], read_url_content: [web-fetch], search_web: [web-search], invoke_subagent: [subagent] }
      aliases: { ask_question: [ask-user], define_subagent: [subagent] }
      unknown: hangs
      needsList: true
      evidence: documented
      source: [subagents, hooks]
    models: { takes: "^(?:inherit|flash|pro)$", wants: "`inherit`, `flash` or `pro`", resolves: "^(?:flash|pro)$", otherwise: unknown, evidence: documented, source: subagents }
