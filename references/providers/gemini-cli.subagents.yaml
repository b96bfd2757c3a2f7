sources:
  subagents: { title: Subagents, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafa/docs/core/subagents.md }
  extensions-source: { title: Extension loader in the source of release 0.72.0 }
  agent-loader: { title: Agent loader, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafa/packages/core/src/agents/agentLoader.ts }
plugin: { manifest: gemini-extension.json, folder: .gemini/extensions, evidence: documented, source: subagents }
kinds:
  subagent:
    support: { value: true, evidence: observed, source: subagents/clean }
    format: { accepts: [markdown], evidence: observed, source: subagents/clean }
    loader: { name: gemini-cli, evidence: observed, source: [subagents/byte-order-mark, subagents/utf-16, subagents/description-colon] }
    locations:
      - { scope: project, path: .gemini/agents, files: ["*.md"], reach: working-folder, rank: 1, note: They load once a person has approved them., evidence: documented, source: subagents }
      - { scope: user, path: ~/.gemini/agents, files: ["*.md"], rank: 2, evidence: observed, source: [subagents/in-home, subagents/in-subfolder, subagents/underscore-first] }
      - { scope: plugin, path: agents, files: ["*.md"], evidence: documented, source: subagents }
    fields:
      name:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: subagents/no-name }
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [subagents/name-number, subagents/name-list] }
          - { must: match, pattern: "^[a-z0-9_-]+$", wants: "lower-case letters, digits, `-` and `_`", otherwise: refused, evidence: observed, source: [subagents/name-spaces, subagents/name-upper-case, subagents/name-dot] }
          - { must: match, pattern: "^(?!(?:generalist|codebase_investigator|cli_help)$)", wants: a name that no built-in agent has, otherwise: refused, evidence: observed, source: subagents/name-generalist }
      description:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: subagents/no-description }
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [subagents/description-number, subagents/description-list] }
          - { must: match, pattern: '[\s\S]', wants: some text, otherwise: refused, evidence: observed, source: subagents/description-empty }
      kind:
        use: honoured
        evidence: documented
        source: agent-loader
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: documented, source: agent-loader }
          - { must: match, pattern: "^local$", wants: "`local`, or `remote` with an agent card", otherwise: refused, evidence: documented, source: agent-loader }
      display_name:
        use: honoured
        evidence: documented
        source: agent-loader
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: documented, source: agent-loader }
      tools:
        use: honoured
        role: allowed-tools
        evidence: observed
        source: [subagents/own-tools, subagents/no-tools]
        checks:
          - { must: have-type, types: [list], members: [string], otherwise: refused, evidence: observed, source: [subagents/tools-string, subagents/tools-map, subagents/tools-number-in-list] }
      model:
        use: honoured
        role: model
        evidence: observed
        source: subagents/foreign-model
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [subagents/model-list, subagents/model-null] }
      temperature:
        use: honoured
        role: temperature
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [number], otherwise: refused, evidence: observed, source: subagents/temperature-text }
      max_turns:
        use: honoured
        role: max-turns
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [number], otherwise: refused, evidence: observed, source: subagents/limits-zero }
          - { must: match, pattern: '^[1-9]\d*$', wants: a whole number above zero, otherwise: refused, evidence: observed, source: subagents/limits-zero }
      timeout_mins:
        use: honoured
        role: time-limit
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [number], otherwise: refused, evidence: documented, source: agent-loader }
          - { must: match, pattern: '^[1-9]\d*$', wants: a whole number above zero, otherwise: refused, evidence: documented, source: agent-loader }
      mcp_servers:
        use: honoured
        role: mcp-servers
        note: "The docs spell it `mcpServers`, which is refused."
        evidence: observed
        source: [subagents/servers-snake, subagents/servers-camel]
        checks:
          - { must: have-type, types: [map], members: [map], otherwise: refused, evidence: documented, source: agent-loader }
    skips: { links: true, prefix: "_", evidence: observed, source: [subagents/linked, subagents/underscore-first] }
    otherFields: { use: forbidden, evidence: observed, source: [subagents/unknown-key, subagents/colour-named] }
    toolNames:
      names: { read_file: [read], read_many_files: [read], write_file: [write], replace: [edit], run_shell_command: [shell], glob: [glob], list_directory: [glob], grep_search: [grep], web_fetch: [web-fetch], google_web_search: [web-search], write_todos: [todo], activate_skill: [skill] }
      aliases: { search_file_content: [grep], ask_user: [], invoke_agent: [], complete_task: [], update_topic: [], get_internal_docs: [], enter_plan_mode: [], exit_plan_mode: [], read_mcp_resource: [], list_mcp_resources: [], tracker_create_task: [], tracker_update_task: [], tracker_get_task: [], tracker_list_tasks: [], tracker_add_dependency: [], tracker_visualize: [] }
      all: "*"
      unknown: refused
      mcp: { pattern: '^(?:mcp|discovered(?=_tool_))_(?<server>[A-Za-z0-9.:-]+)_(?<tool>\*|(?!_+$)[\w.:-]+)$', naming: "mcp_{server}_{tool}", all: "mcp_*" }
      evidence: observed
      source: [subagents/own-tools, subagents/tools-list, subagents/tools-snake-case, subagents/tools-double-underscore]
    models: { takes: '^(?:inherit|auto\S*|pro|flash|flash-lite|gem(?:ini|ma)-\S+)$', wants: a Gemini model's id, resolves: '^gemini-\d[\w.-]*$', otherwise: sent, evidence: observed, source: [subagents/own-tools, subagents/foreign-model] }
    template: { pattern: '\$\{(\w+)\}', known: [query, cliVersion, activeModel, today], evidence: observed, source: subagents/template }
    body:
      variables: [{ token: "${extensionPath}", meaning: plugin-folder, pluginOnly: true, evidence: documented, source: extensions-source }]
      otherwiseLiteral: { evidence: observed, source: subagents/unrestricted }
