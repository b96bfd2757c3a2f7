id: gemini-cli
name: Gemini CLI
default: true
host: { package: "@google/gemini-cli", version: 0.72.0, command: gemini }
sourcesReadOn: 2026-12-20
snapshot: references/providers/gemini-cli.md
docs:
  - https://raw.githubusercontent.com/google-gemini/gemini-cli/main/docs/cli/skills.md
  - https://raw.githubusercontent.com/google-gemini/gemini-cli/main/docs/reference/tools.md
  - https://raw.githubusercontent.com/google-gemini/gemini-cli/main/docs/hooks/reference.md
  - https://raw.githubusercontent.com/google-gemini/gemini-cli/main/docs/tools/mcp-server.md

sources:
  skills: { title: Agent skills, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafa/docs/cli/skills.md }
  loader: { title: Skill loader, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafa/packages/core/src/skills/skillLoader.ts }
  activate: { title: Skill activation, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafa/packages/core/src/tools/activate-skill.ts }
  tools: { title: Tools reference, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafa/docs/reference/tools.md }
  custom-commands: { title: "Custom commands", url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafae26161b4969b0237b8e1e024e2c2/docs/cli/custom-commands.md }
  hooks-page: { title: Hooks reference, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafae26161b4969b0237b8e1e024e2c2/docs/hooks/reference.md }
  mcp-page: { title: MCP servers, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafae26161b4969b0237b8e1e024e2c2/docs/tools/mcp-server.md }
  extension-page: { title: Extension reference, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafae26161b4969b0237b8e1e024e2c2/docs/extensions/reference.md }
  configuration-page: { title: Configuration, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafae26161b4969b0237b8e1e024e2c2/docs/reference/configuration.md }
  subagents: { title: Subagents, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafa/docs/core/subagents.md }
  extensions-source: { title: Extension loader in the source of release 0.72.0 }
  agent-loader: { title: Agent loader, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafa/packages/core/src/agents/agentLoader.ts }

notes:
  - { text: "Project skills load only in a trusted folder, and the user is asked before the model activates one.", evidence: documented, source: skills }

plugin: { manifest: gemini-extension.json, folder: .gemini/extensions, evidence: documented, source: subagents }

approval: { format: json, files: { project: .gemini/settings.json, user: ~/.gemini/settings.json }, modes: { strict: {general.defaultApprovalMode: default }, normal: {general.defaultApprovalMode: auto_edit } }, note: Only a command-line flag turns all questions off., evidence: documented, source: configuration-page }

tools:
  capabilities:
    shell: { names: [run_shell_command], evidence: observed, source: tools/offered }
    read: { names: [read_file, read_many_files, list_directory], evidence: documented, source: tools }
    write: { names: [write_file], evidence: observed, source: tools/offered }
    edit: { names: [replace], evidence: observed, source: tools/offered }
    glob: { names: [glob], evidence: observed, source: tools/offered }
    grep: { names: [grep_search], aliases: [search_file_content], evidence: observed, source: tools/offered }
    web-fetch: { names: [web_fetch], evidence: observed, source: tools/offered }
    web-search: { names: [google_web_search], evidence: observed, source: tools/offered }
    ask-user: { names: [ask_user], evidence: documented, source: tools }
    todo: { names: [write_todos], evidence: observed, source: tools/offered }
    subagent: { names: [invoke_agent], evidence: observed, source: tools/offered }
    skill: { names: [activate_skill], evidence: observed, source: tools/offered }
    plan-mode: { names: [enter_plan_mode, exit_plan_mode], evidence: documented, source: tools }
  mcp: { naming: "mcp_{server}_{tool}", evidence: observed, source: tools/mcp-naming }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader:
      name: gemini-cli
      evidence: observed
      source: [description-unindented, utf16-le]
      limits:
        refusedFolders: [{ pattern: '^\.', evidence: observed, source: .folder-hidden }, { pattern: ^node_modules$, evidence: observed, source: search/packages }]
    locations:
      - { scope: project, path: .agents/skills, searchFrom: working-folder, rank: 1, evidence: observed, source: [discovery/.agents/skills, search/precedence] }
      - { scope: project, path: .gemini/skills, searchFrom: working-folder, rank: 2, evidence: observed, source: [discovery/.gemini/skills, search/precedence] }
      - { scope: user, path: ~/.agents/skills, rank: 3, evidence: observed, source: [discovery/~/.agents/skills, search/precedence] }
      - { scope: user, path: ~/.gemini/skills, rank: 4, evidence: observed, source: [discovery/~/.gemini/skills, search/precedence] }
      - { scope: plugin, path: skills, evidence: documented, source: skills }
    duplicates: { keeps: best-rank, evidence: observed, source: [search/precedence, search/one-name-in-one-folder] }
    settings:
      - { file: .gemini/settings.json, key: skills.disabled, effect: disables, searchFrom: working-folder, evidence: observed, source: search/disabled-by-setting }
      - { file: ~/.gemini/settings.json, key: skills.disabled, effect: disables, evidence: documented, source: skills }
    linkedFile: { value: true, evidence: observed, source: linked-file }
    discovery:
      groupingFolders: { value: false, evidence: observed, source: [discovery/grouping-folder, discovery/grouping-folder-deep] }
      linkedFolder: { value: true, evidence: observed, source: discovery/linked-folder }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
      insideSkills: { value: false, evidence: observed, source: [discovery/inside-skill, discovery/inside-skill-dependency] }
      hiddenFolders: { value: false, evidence: observed, source: [search/hidden-own, search/hidden-shared] }
      directFile: { value: true, evidence: observed, source: search/direct-file }
    fields:
      name:
        use: honoured
        evidence: observed
        source: name-mismatch
        checks:
          - { must: exist, onFailure: refused, evidence: observed, source: no-name }
      description:
        use: honoured
        evidence: observed
        source: clean
        checks:
          - { must: exist, onFailure: refused, evidence: observed, source: no-description }
      disable-model-invocation: { use: ignored, evidence: observed, source: fields/manual-only-true }
      user-invocable: { use: ignored, evidence: observed, source: fields/model-only-false }
      when_to_use: { use: ignored, evidence: observed, source: effects/when_to_use }
      paths: { use: ignored, evidence: observed, source: effects/paths }
      context: { use: ignored, evidence: observed, source: effects/context }
      hooks: { use: ignored, evidence: observed, source: effects/hooks }
      disallowed-tools: { use: ignored, evidence: observed, source: effects/disallowed-tools }
    otherFields: { use: ignored, evidence: documented, source: loader }
    body:
      othersStayLiteral: { evidence: observed, source: [body/arguments, body/positional, body/shell-after-space, body/skill-dir, body/base-dir] }
      truncation: { longestWhole: 56000, shortestCut: 70000, note: The model gets the start and the path of a file that holds the rest., evidence: observed, source: [length/model-56000, length/model-70000] }
    listing:
      showsDescription: { value: true, evidence: observed, source: listing/short }

  subagent:
    support: { value: true, evidence: observed, source: subagents/clean }
    format: { accepts: [markdown], evidence: observed, source: subagents/clean }
    loader: { name: gemini-cli, evidence: observed, source: [subagents/byte-order-mark, subagents/utf-16, subagents/description-colon] }
    locations:
      - { scope: project, path: .gemini/agents, files: ["*.md"], searchFrom: working-folder, rank: 1, note: They load once a person has approved them., evidence: documented, source: subagents }
      - { scope: user, path: ~/.gemini/agents, files: ["*.md"], rank: 2, evidence: observed, source: [subagents/in-home, subagents/in-subfolder, subagents/underscore-first] }
      - { scope: plugin, path: agents, files: ["*.md"], evidence: documented, source: subagents }
    fields:
      name:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, onFailure: refused, evidence: observed, source: subagents/no-name }
          - { must: have-type, types: [string], onFailure: refused, evidence: observed, source: [subagents/name-number, subagents/name-list] }
          - { must: match, pattern: "^[a-z0-9_-]+$", expected: "lower-case letters, digits, `-` and `_`", onFailure: refused, evidence: observed, source: [subagents/name-spaces, subagents/name-upper-case, subagents/name-dot] }
          - { must: match, pattern: "^(?!(?:generalist|codebase_investigator|cli_help)$)", expected: a name that no built-in agent has, onFailure: refused, evidence: observed, source: subagents/name-generalist }
      description:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, onFailure: refused, evidence: observed, source: subagents/no-description }
          - { must: have-type, types: [string], onFailure: refused, evidence: observed, source: [subagents/description-number, subagents/description-list] }
          - { must: match, pattern: '[\s\S]', expected: some text, onFailure: refused, evidence: observed, source: subagents/description-empty }
      kind:
        use: honoured
        evidence: documented
        source: agent-loader
        checks:
          - { must: have-type, types: [string], onFailure: refused, evidence: documented, source: agent-loader }
          - { must: match, pattern: "^local$", expected: "`local`, or `remote` with an agent card", onFailure: refused, evidence: documented, source: agent-loader }
      display_name:
        use: honoured
        evidence: documented
        source: agent-loader
        checks:
          - { must: have-type, types: [string], onFailure: refused, evidence: documented, source: agent-loader }
      tools:
        use: honoured
        role: allowed-tools
        evidence: observed
        source: [subagents/own-tools, subagents/no-tools]
        checks:
          - { must: have-type, types: [list], members: [string], onFailure: refused, evidence: observed, source: [subagents/tools-string, subagents/tools-map, subagents/tools-number-in-list] }
      model:
        use: honoured
        role: model
        evidence: observed
        source: subagents/foreign-model
        checks:
          - { must: have-type, types: [string], onFailure: refused, evidence: observed, source: [subagents/model-list, subagents/model-null] }
      temperature:
        use: honoured
        role: temperature
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [number], onFailure: refused, evidence: observed, source: subagents/temperature-text }
      max_turns:
        use: honoured
        role: max-turns
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [number], onFailure: refused, evidence: observed, source: subagents/limits-zero }
          - { must: match, pattern: '^[1-9]\d*$', expected: a whole number above zero, onFailure: refused, evidence: observed, source: subagents/limits-zero }
      timeout_mins:
        use: honoured
        role: time-limit
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [number], onFailure: refused, evidence: documented, source: agent-loader }
          - { must: match, pattern: '^[1-9]\d*$', expected: a whole number above zero, onFailure: refused, evidence: documented, source: agent-loader }
      mcp_servers:
        use: honoured
        role: mcp-servers
        note: "The docs spell it `mcpServers`, which is refused."
        evidence: observed
        source: [subagents/servers-snake, subagents/servers-camel]
        checks:
          - { must: have-type, types: [map], members: [map], onFailure: refused, evidence: documented, source: agent-loader }
    linkedFile: { value: false, evidence: observed, source: subagents/linked }
    skippedPrefix: { value: "_", evidence: observed, source: subagents/underscore-first }
    otherFields: { use: forbidden, evidence: observed, source: [subagents/unknown-key, subagents/colour-named] }
    toolNames:
      names: { read_file: [read], read_many_files: [read], write_file: [write], replace: [edit], run_shell_command: [shell], glob: [glob], list_directory: [glob], grep_search: [grep], web_fetch: [web-fetch], google_web_search: [web-search], write_todos: [todo], activate_skill: [skill] }
      aliases: { search_file_content: [grep], ask_user: [], invoke_agent: [], complete_task: [], update_topic: [], get_internal_docs: [], enter_plan_mode: [], exit_plan_mode: [], read_mcp_resource: [], list_mcp_resources: [], tracker_create_task: [], tracker_update_task: [], tracker_get_task: [], tracker_list_tasks: [], tracker_add_dependency: [], tracker_visualize: [] }
      all: "*"
      unknown: refused
      mcp: { pattern: '^(?:mcp|discovered(?=_tool_))_(?<server>[A-Za-z0-9.:-]+)_(?<tool>\*|(?!_+$)[\w.:-]+)$', naming: "mcp_{server}_{tool}", all: "mcp_*" }
      evidence: observed
      source: [subagents/own-tools, subagents/tools-list, subagents/tools-snake-case, subagents/tools-double-underscore]
    models: { pattern: '^(?:inherit|auto\S*|pro|flash|flash-lite|gem(?:ini|ma)-\S+)$', expected: a Gemini model's id, safePattern: '^gemini-\d[\w.-]*$', onUnknown: sent, evidence: observed, source: [subagents/own-tools, subagents/foreign-model] }
    template: { pattern: '\$\{(\w+)\}', known: [query, cliVersion, activeModel, today], evidence: observed, source: subagents/template }
    body:
      variables: [{ token: "${extensionPath}", meaning: plugin-folder, pluginOnly: true, evidence: documented, source: extensions-source }]
      othersStayLiteral: { evidence: observed, source: subagents/unrestricted }

  command:
    support: { value: true, evidence: observed, source: commands/toml-clean }
    format: { accepts: [toml], bodyKey: prompt, evidence: documented, source: custom-commands }
    loader: { name: gemini-cli, evidence: observed, source: [commands/toml-mark, commands/toml-legacy-byte] }
    subfolders: { separator: ":", evidence: observed, source: commands/subfolder }
    modelMayRun: { value: false, evidence: observed, source: commands/offered-to-model }
    unplacedArguments: { handling: appended, evidence: observed, source: commands/unplaced-arguments }
    locations:
      - { scope: project, path: .gemini/commands, files: ["*.toml", "**/*.toml"], searchFrom: working-folder, rank: 1, evidence: observed, source: [commands/places, commands/reach] }
      - { scope: user, path: ~/.gemini/commands, files: ["*.toml", "**/*.toml"], rank: 2, evidence: observed, source: commands/places }
      - { scope: plugin, path: commands, files: ["*.toml", "**/*.toml"], evidence: documented, source: custom-commands }
    duplicates: { keeps: best-rank, evidence: documented, source: custom-commands }
    fields:
      prompt:
        use: honoured
        evidence: observed
        source: commands/toml-clean
        checks:
          - { must: exist, onFailure: refused, evidence: observed, source: commands/toml-no-prompt }
          - { must: have-type, types: [string], onFailure: refused, evidence: observed, source: commands/toml-prompt-list }
      description:
        use: honoured
        evidence: documented
        source: custom-commands
        checks:
          - { must: have-type, types: [string], onFailure: refused, evidence: observed, source: commands/toml-description-number }
    otherFields: { use: ignored, evidence: observed, source: commands/toml-unknown-key }
    body:
      syntax:
        braced-arguments: { expanded: always, evidence: observed, source: commands/body-braced-arguments }
        braced-shell: { expanded: always, evidence: observed, source: [commands/body-braced-shell, commands/body-braced-shell-in-fence] }
        braced-file: { expanded: always, evidence: observed, source: commands/body-braced-file }
      othersStayLiteral: { evidence: observed, source: [commands/body-arguments, commands/body-positional, commands/body-inline-shell, commands/body-file-mention] }
    linkedFile: { value: true, evidence: observed, source: links/command }

  rule:
    support: { value: false, instead: "Put the text in GEMINI.md, and say in words which files it is for.", evidence: observed, source: rules/places }

  instructions:
    support: { value: true, evidence: observed, source: rules/text }
    format: { accepts: [markdown], evidence: observed, source: rules/text }
    loader: { name: plain, evidence: observed, source: [rules/text-bad-frontmatter, rules/text-legacy-byte, rules/text-user-legacy-byte, rules/text-utf16] }
    locations:
      - { scope: project, path: GEMINI.md, searchFrom: up-to-root, nested: true, note: The setting context.fileName adds other names., evidence: observed, source: rules/places }
      - { scope: user, path: ~/.gemini/GEMINI.md, evidence: observed, source: rules/places }
    settings:
      - { file: .gemini/settings.json, key: context.fileName, effect: adds-names, searchFrom: working-folder, evidence: observed, source: search/instructions-by-setting }
    duplicates: { keeps: all, evidence: observed, source: rules/places }
    imports: { form: mention, keepsPunctuation: true, fromFile: true, evidence: observed, source: [rules/text-import, rules/text-import-full-stop] }
    linkedFile: { value: true, evidence: observed, source: links/instructions }

  hooks:
    support: { value: true, evidence: observed, source: settings/hooks-events }
    format: { accepts: [json], evidence: observed, source: settings/hooks-events }
    json: { tolerates: [comments], failureScope: host, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    locations:
      - { scope: project, path: .gemini/settings.json, keys: [hooks], shared: true, searchFrom: working-folder, evidence: observed, source: [settings/hooks-events, settings/subfolder] }
      - { scope: user, path: ~/.gemini/settings.json, keys: [hooks], shared: true, evidence: observed, source: settings/hooks-user }
      - { scope: plugin, path: hooks/hooks.json, keys: [hooks], evidence: documented, source: extension-page }
    duplicates: { keeps: all, evidence: observed, source: [settings/hooks-events, settings/hooks-user] }
    runsDuplicates: { value: false, evidence: observed, source: settings/hooks-twice }
    offSwitch: { key: hooksConfig.enabled, value: false, evidence: documented, source: hooks-page }
    families:
      - shapes: { accepts: [grouped], evidence: observed, source: [settings/hooks-events, settings/hooks-flat] }
        events:
          - { names: { SessionStart: session-start, BeforeAgent: prompt, BeforeModel: before-model, AfterModel: after-model, BeforeTool: before-tool, AfterTool: after-tool, AfterAgent: stop }, evidence: observed, source: settings/hooks-events }
          - { names: { SessionEnd: session-end, PreCompress: before-compact, Notification: notification }, others: [BeforeToolSelection], evidence: documented, source: hooks-page }
        matcher: { regex: anywhere, exactOnOtherEvents: true, evidence: observed, source: [settings/hooks-matchers, settings/hooks-matchers-session] }
        input: { argumentsKey: tool_input, evidence: observed, source: settings/hooks-input }
    handlers: { types: [command], typeRequired: true, evidence: observed, source: [settings/hooks-no-type, settings/hooks-prompt-type] }
    invalid: { shape: entry, type: entry, evidence: observed, source: [settings/hooks-flat, settings/hooks-no-type, settings/hooks-unknown-type] }
    fields:
      - { keys: { command: command, timeout: timeout, env: env }, evidence: observed, source: [settings/hooks-timeout, settings/hooks-fields] }
      - { keys: { name: optional, description: optional, sequential: needed }, evidence: documented, source: hooks-page }
    otherFieldsIgnored: { evidence: observed, source: settings/hooks-fields }
    timeout: { unit: milliseconds, evidence: observed, source: settings/hooks-timeout }
    folders:
      - { names: { GEMINI_PROJECT_DIR: project, CLAUDE_PROJECT_DIR: project }, evidence: observed, source: settings/hooks-folders }
      - { names: { extensionPath: plugin, workspacePath: project }, pluginOnly: true, evidence: documented, source: extension-page }
    otherFoldersUnset: { evidence: observed, source: settings/hooks-folders }

  mcp:
    support: { value: true, evidence: observed, source: settings/mcp-local }
    format: { accepts: [json], evidence: observed, source: settings/mcp-local }
    json: { tolerates: [comments], failureScope: host, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    locations:
      - { scope: project, path: .gemini/settings.json, keys: [mcpServers], shared: true, searchFrom: working-folder, rank: 1, evidence: observed, source: [settings/mcp-local, settings/subfolder] }
      - { scope: user, path: ~/.gemini/settings.json, keys: [mcpServers], shared: true, rank: 2, evidence: observed, source: settings/mcp-user }
      - { scope: plugin, path: gemini-extension.json, keys: [mcpServers], shared: true, evidence: documented, source: extension-page }
    duplicates: { keeps: best-rank, evidence: observed, source: [settings/mcp-twice-project, settings/mcp-twice-user] }
    forms:
      - { key: command, transports: [stdio], evidence: observed, source: [settings/mcp-command, settings/mcp-type-local] }
      - { key: url, types: [http], transports: [http], evidence: observed, source: settings/mcp-type-http }
      - { key: url, types: [sse], transports: [sse], evidence: observed, source: settings/mcp-type-sse }
      - { key: url, types: [null], transports: [http, sse], evidence: observed, source: settings/mcp-url }
      - { key: url, transports: [http], evidence: observed, source: [settings/mcp-type-remote, settings/mcp-type-streamable] }
      - { key: httpUrl, transports: [http], evidence: observed, source: settings/mcp-http-url }
    invalid: { failureScope: entry, evidence: observed, source: settings/mcp-command-list }
    textOnly: { failureScope: entry, evidence: observed, source: settings/mcp-number }
    fields:
      - { keys: { args: args, env: env, cwd: cwd, headers: headers }, evidence: observed, source: [settings/mcp-local, settings/mcp-variables] }
      - { keys: { timeout: timeout-milliseconds, includeTools: allowed-tools, excludeTools: blocked-tools, oauth: needed, authProviderType: needed, targetAudience: needed, targetServiceAccount: needed, trust: optional, description: optional }, evidence: documented, source: mcp-page }
    otherFieldsIgnored: { note: It warns of each at every start., evidence: observed, source: [settings/mcp-unknown-key, settings/mcp-switches] }
    variables:
      - { syntaxes: [braced, braced-default, bare], in: [command, args, cwd, env, url, headers], evidence: observed, source: settings/mcp-variables }
    othersStayLiteral: { note: "Under env and headers, an unknown one in braces becomes empty.", evidence: observed, source: [settings/mcp-variables, settings/mcp-folders] }
    folders:
      - { names: { extensionPath: plugin, workspacePath: project }, pluginOnly: true, evidence: documented, source: extension-page }
    inheritsEnvironment: { value: false, note: Variables that look like secrets are withheld., evidence: documented, source: mcp-page }
