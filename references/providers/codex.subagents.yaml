sources:
  subagents: { title: Subagents, url: https://learn.chatgpt.com/docs/agent-configuration/subagents }
kinds:
  subagent:
    support: { value: true, evidence: observed, source: subagents/clean }
    format: { accepts: [toml], bodyKey: developer_instructions, evidence: observed, source: [subagents/clean, subagents/plain-markdown] }
    loader: { name: codex, evidence: observed, source: [subagents/byte-order-mark, subagents/cp1252, subagents/unknown-key, subagents/servers-incomplete] }
    locations:
      - { scope: project, path: .codex/agents, files: ["**/*.toml"], reach: up-to-root, rank: 1, evidence: observed, source: [subagents/in-root, subagents/in-subfolder, subagents/above-root] }
      - { scope: user, path: ~/.codex/agents, files: ["**/*.toml"], rank: 2, evidence: observed, source: subagents/in-home }
    duplicates: { keeps: best-rank, evidence: observed, source: subagents/twin }
    fields:
      name:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: subagents/no-name }
          - { must: have-type, types: [string], otherwise: refused, evidence: documented, source: subagents }
          - { must: have-text, otherwise: refused, evidence: documented, source: subagents }
      description:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: subagents/no-description }
          - { must: have-type, types: [string], otherwise: refused, evidence: documented, source: subagents }
          - { must: have-text, otherwise: refused, evidence: documented, source: subagents }
      developer_instructions:
        use: honoured
        evidence: observed
        source: subagents/unrestricted
        checks:
          - { must: exist, otherwise: refused, evidence: documented, source: subagents }
          - { must: have-type, types: [string], otherwise: refused, evidence: documented, source: subagents }
          - { must: have-text, otherwise: refused, evidence: observed, source: subagents/empty-body }
      model:
        use: honoured
        role: model
        evidence: observed
        source: subagents/foreign-model
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: subagents/model-list }
      model_reasoning_effort: { use: honoured, role: effort, values: { low: low, medium: medium, high: high, xhigh: xhigh, max: max }, evidence: documented, source: subagents }
      sandbox_mode:
        use: ignored
        when: [read-only]
        withholds: [write, edit, notebook]
        note: "The docs offer it as the way to restrict an agent, yet the session's sandbox applies."
        evidence: observed
        source: subagents/narrowed-shell
        checks:
          - { must: match, pattern: "^(?:read-only|workspace-write|danger-full-access)$", wants: "`read-only`, `workspace-write` or `danger-full-access`", otherwise: refused, evidence: observed, source: subagents/approval-unknown }
      features.shell_tool: { use: honoured, when: [false], withholds: [shell, read, grep, glob], note: Files are read through the shell., evidence: observed, source: subagents/own-tools }
      mcp_servers:
        use: ignored
        role: mcp-servers
        note: "The docs offer it, yet no server is started."
        evidence: observed
        source: subagents/own-servers
        checks:
          - { must: have-type, types: [map], members: [map], otherwise: refused, evidence: documented, source: subagents }
      skills:
        use: honoured
        note: "It turns skills on and off, and loads none."
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [map], otherwise: refused, evidence: observed, source: subagents/skills-list }
      tools:
        use: ignored
        note: "It is a table of settings, and no list of tools."
        evidence: observed
        source: subagents/tools-list
        checks:
          - { must: have-type, types: [map], otherwise: refused, evidence: observed, source: [subagents/tools-list, subagents/tools-string] }
    otherFields: { use: ignored, note: "That holds for the keys of config.toml, some of which may apply; any other keeps the file from loading.", evidence: observed, source: [subagents/unknown-key, subagents/narrowed-shell] }
    models: { takes: '^(?:gpt-|o\d|codex-)\S*$', wants: an OpenAI model's id, resolves: '^gpt-[5-9][\w.-]*$', otherwise: sent, evidence: observed, source: subagents/foreign-model }
    body:
      otherwiseLiteral: { evidence: observed, source: subagents/unrestricted }
