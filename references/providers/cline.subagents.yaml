kinds:
  subagent:
    support: { value: true, evidence: observed, source: subagents/clean }
    format: { accepts: [markdown], note: "The file is named `.yml`, yet holds frontmatter and a prompt.", evidence: observed, source: [subagents/clean, subagents/plain-markdown] }
    loader: { name: cline, evidence: observed, source: [subagents/fence-trailing-space, subagents/description-colon] }
    locations:
      - { scope: project, path: .cline/agents, files: ["*.yml", "*.yaml"], reach: root, rank: 1, evidence: observed, source: [subagents/in-root, subagents/in-working-folder, subagents/in-subfolder] }
      - { scope: user, path: ~/.cline/agents, files: ["*.yml", "*.yaml"], rank: 2, evidence: observed, source: subagents/in-home }
    duplicates: { keeps: best-rank, evidence: observed, source: subagents/twin }
    skips: { links: true, evidence: observed, source: subagents/linked }
    fields:
      name:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: subagents/no-name }
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [subagents/name-number, subagents/name-list] }
          - { must: have-text, otherwise: refused, evidence: observed, source: subagents/name-empty }
      description:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: subagents/no-description }
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: subagents/description-number }
          - { must: have-text, otherwise: refused, evidence: observed, source: subagents/description-empty }
      tools:
        use: honoured
        role: allowed-tools
        evidence: observed
        source: [subagents/own-tools, subagents/no-tools]
        checks:
          - { must: have-type, types: [string, list], members: [string], otherwise: refused, evidence: observed, source: [subagents/tools-null, subagents/tools-map, subagents/tools-number-in-list] }
      skills:
        use: honoured
        role: skills
        note: "They are the ones that it may use; none is loaded beforehand."
        evidence: documented
        source: tools
        checks:
          - { must: have-type, types: [string, list], members: [string], otherwise: refused, evidence: documented, source: tools }
      modelId:
        use: honoured
        role: model
        evidence: observed
        source: subagents/own-tools
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: documented, source: tools }
          - { must: have-text, otherwise: refused, evidence: documented, source: tools }
      providerId:
        use: honoured
        evidence: documented
        source: tools
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: documented, source: tools }
          - { must: have-text, otherwise: refused, evidence: documented, source: tools }
      maxIterations:
        use: honoured
        role: max-turns
        evidence: documented
        source: tools
        checks:
          - { must: have-type, types: [number], otherwise: refused, evidence: observed, source: subagents/limits-zero }
          - { must: match, pattern: '^[1-9]\d*$', wants: a whole number above zero, otherwise: refused, evidence: observed, source: subagents/limits-zero }
    otherFields: { use: ignored, evidence: observed, source: [subagents/unknown-key, subagents/denied-tools] }
    toolNames:
      names: { read_files: [read], editor: [write, edit], apply_patch: [write, edit], run_commands: [shell], search_codebase: [grep], fetch_web_content: [web-fetch], ask_question: [ask-user], skills: [skill] }
      aliases: { read_file: [read], apply_diff: [write, edit], replace_in_file: [write, edit], write_to_file: [write, edit], bash: [shell], execute_command: [shell], list_files: [shell], search_files: [grep], list_code_definition_names: [grep], use_skill: [skill] }
      anyCase: true
      unknown: ignored
      evidence: observed
      source: [subagents/own-tools, subagents/foreign-tools, subagents/no-tools]
    body:
      required: { evidence: observed, source: subagents/empty-body }
      otherwiseLiteral: { evidence: observed, source: subagents/unrestricted }
