id: cline
name: Cline
default: true
host: { package: cline, version: 3.0.76, command: cline }
sourcesReadOn: 2026-12-20
snapshot: references/providers/cline.md
docs:
  - https://docs.cline.bot/llms.txt
  - https://raw.githubusercontent.com/cline/cline/main/sdk/packages/core/src/extensions/config/user-instruction-config-loader.ts

sources:
  docs: { title: Documentation, url: https://github.com/cline/cline/tree/21cb8d25/docs }
  paths: { title: Search paths, url: https://github.com/cline/cline/blob/21cb8d25/sdk/packages/shared/src/storage/paths.ts }
  loader: { title: Skill and rule loader, url: https://github.com/cline/cline/blob/21cb8d25/sdk/packages/core/src/extensions/config/user-instruction-config-loader.ts }
  tools: { title: Built-in tools, url: https://github.com/cline/cline/tree/21cb8d25/sdk/packages/core/src/extensions/tools }
  hook-files: { title: Hook files, url: https://github.com/cline/cline/blob/21cb8d25/sdk/packages/core/src/hooks/hook-file-config.ts }

notes:
  - { text: "These facts are for the CLI's loader. The editor extension's older loader wants a description, and a name equal to the folder.", evidence: documented, source: docs }

tools:
  capabilities:
    shell: { names: [run_commands], aliases: [execute_command], evidence: observed, source: tools/offered }
    read: { names: [read_files], evidence: observed, source: tools/offered }
    write: { names: [editor], evidence: observed, source: tools/offered }
    edit: { names: [editor, apply_patch], aliases: [replace_in_file], evidence: documented, source: [tools, docs] }
    glob: { names: [], evidence: documented, source: tools }
    grep: { names: [search_codebase], evidence: observed, source: tools/offered }
    web-fetch: { names: [fetch_web_content], evidence: observed, source: tools/offered }
    web-search: { names: [web_search], evidence: documented, source: tools }
    ask-user: { names: [ask_question], evidence: observed, source: tools/offered }
    todo: { names: [], evidence: documented, source: tools }
    subagent: { names: [spawn_agent], aliases: [use_subagents], evidence: observed, source: tools/offered }
    skill: { names: [skills], aliases: [use_skill], evidence: observed, source: tools/offered }
  mcp: { naming: "{server}__{tool}", evidence: observed, source: tools/mcp-naming }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: cline, evidence: observed, source: [fence-trailing-space, no-frontmatter] }
    locations:
      - { scope: project, path: .agents/skills, searchFrom: root, rank: 3, evidence: observed, source: [discovery/.agents/skills, search/precedence] }
      - { scope: project, path: .cline/skills, searchFrom: root, rank: 5, evidence: observed, source: [discovery/.cline/skills, search/precedence] }
      - { scope: project, path: .clinerules/skills, searchFrom: root, rank: 6, evidence: observed, source: [discovery/.clinerules/skills, search/precedence] }
      - { scope: project, path: .claude/skills, borrowed: true, searchFrom: root, rank: 4, evidence: observed, source: [discovery/.claude/skills, search/precedence] }
      - { scope: user, path: ~/.agents/skills, rank: 1, evidence: observed, source: [discovery/~/.agents/skills, search/precedence] }
      - { scope: user, path: ~/.cline/skills, rank: 2, evidence: observed, source: [discovery/~/.cline/skills, search/precedence] }
    duplicates: { keeps: best-rank, by: name-in-any-case, evidence: observed, source: [search/precedence, search/one-name-in-one-folder, search/one-name-in-two-cases] }
    linkedFile: { value: true, evidence: observed, source: linked-file }
    discovery:
      groupingFolders: { value: false, evidence: observed, source: [discovery/grouping-folder, discovery/grouping-folder-deep] }
      linkedFolder: { value: true, evidence: observed, source: discovery/linked-folder }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
      insideSkills: { value: false, evidence: observed, source: [discovery/inside-skill, discovery/inside-skill-dependency] }
      hiddenFolders: { value: true, evidence: observed, source: [search/hidden-own, search/hidden-shared] }
      directFile: { value: true, evidence: observed, source: search/direct-file }
    fields:
      name:
        use: honoured
        evidence: observed
        source: [name-mismatch, no-name]
        checks:
          - { must: have-type, types: [string, "null"], onFailure: refused, evidence: observed, source: [name-number, name-null] }
      description:
        use: honoured
        evidence: observed
        source: clean
        checks:
          - { must: have-type, types: [string, "null"], onFailure: refused, evidence: observed, source: [description-number, description-list, description-null] }
      disabled:
        use: honoured
        feature: disabled
        when: [true]
        evidence: observed
        source: [fields/disabled-true, fields/disabled-false]
        checks:
          - { must: have-type, types: [boolean, "null"], onFailure: refused, evidence: observed, source: [disabled-string, flags-null] }
          - { must: match, pattern: "^false$", expected: "false, since true switches the skill off", onFailure: refused, evidence: observed, source: disabled-true }
      enabled:
        use: honoured
        feature: disabled
        when: [false]
        evidence: observed
        source: [fields/enabled-false, fields/enabled-true]
        checks:
          - { must: have-type, types: [boolean, "null"], onFailure: refused, evidence: observed, source: [enabled-string, flags-null] }
          - { must: match, pattern: "^true$", expected: "true, since false switches the skill off", onFailure: refused, evidence: observed, source: enabled-false }
      disable-model-invocation: { use: ignored, evidence: observed, source: fields/manual-only-true }
      user-invocable: { use: ignored, evidence: observed, source: fields/model-only-false }
      when_to_use: { use: ignored, evidence: observed, source: effects/when_to_use }
      paths: { use: ignored, evidence: observed, source: effects/paths }
      context: { use: ignored, evidence: observed, source: effects/context }
      hooks: { use: ignored, evidence: observed, source: effects/hooks }
      disallowed-tools: { use: ignored, evidence: observed, source: effects/disallowed-tools }
    otherFields: { use: ignored, evidence: documented, source: loader }
    body:
      syntax:
        file-mention: { expanded: user-invoked, note: Seen in yolo mode. In act mode the typed command is left to the model., evidence: observed, source: [body/file-in-project, body/file-in-skill] }
      required: { evidence: observed, source: no-body }
      othersStayLiteral: { evidence: observed, source: [body/arguments, body/positional, body/shell-after-space, body/skill-dir, body/base-dir] }
      truncation: { longestWhole: 7000, shortestCut: 9000, note: "The skills tool's result is held to 8,000 characters by dropping its middle.", evidence: observed, source: [length/model-7000, length/model-9000] }
    listing:
      showsDescription: { value: false, evidence: observed, source: listing/short }

  subagent:
    support: { value: true, evidence: observed, source: subagents/clean }
    format: { accepts: [markdown], note: "The file is named `.yml`, yet holds frontmatter and a prompt.", evidence: observed, source: [subagents/clean, subagents/plain-markdown] }
    loader: { name: cline, evidence: observed, source: [subagents/fence-trailing-space, subagents/description-colon] }
    locations:
      - { scope: project, path: .cline/agents, files: ["*.yml", "*.yaml"], searchFrom: root, rank: 1, evidence: observed, source: [subagents/in-root, subagents/in-working-folder, subagents/in-subfolder] }
      - { scope: user, path: ~/.cline/agents, files: ["*.yml", "*.yaml"], rank: 2, evidence: observed, source: subagents/in-home }
    duplicates: { keeps: best-rank, evidence: observed, source: subagents/twin }
    linkedFile: { value: false, evidence: observed, source: subagents/linked }
    fields:
      name:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, onFailure: refused, evidence: observed, source: subagents/no-name }
          - { must: have-type, types: [string], onFailure: refused, evidence: observed, source: [subagents/name-number, subagents/name-list] }
          - { must: have-text, onFailure: refused, evidence: observed, source: subagents/name-empty }
      description:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: exist, onFailure: refused, evidence: observed, source: subagents/no-description }
          - { must: have-type, types: [string], onFailure: refused, evidence: observed, source: subagents/description-number }
          - { must: have-text, onFailure: refused, evidence: observed, source: subagents/description-empty }
      tools:
        use: honoured
        role: allowed-tools
        evidence: observed
        source: [subagents/own-tools, subagents/no-tools]
        checks:
          - { must: have-type, types: [string, list], members: [string], onFailure: refused, evidence: observed, source: [subagents/tools-null, subagents/tools-map, subagents/tools-number-in-list] }
      skills:
        use: honoured
        role: skills
        note: "They are the ones that it may use; none is loaded beforehand."
        evidence: documented
        source: tools
        checks:
          - { must: have-type, types: [string, list], members: [string], onFailure: refused, evidence: documented, source: tools }
      modelId:
        use: honoured
        role: model
        evidence: observed
        source: subagents/own-tools
        checks:
          - { must: have-type, types: [string], onFailure: refused, evidence: documented, source: tools }
          - { must: have-text, onFailure: refused, evidence: documented, source: tools }
      providerId:
        use: honoured
        evidence: documented
        source: tools
        checks:
          - { must: have-type, types: [string], onFailure: refused, evidence: documented, source: tools }
          - { must: have-text, onFailure: refused, evidence: documented, source: tools }
      maxIterations:
        use: honoured
        role: max-turns
        evidence: documented
        source: tools
        checks:
          - { must: have-type, types: [number], onFailure: refused, evidence: observed, source: subagents/limits-zero }
          - { must: match, pattern: '^[1-9]\d*$', expected: a whole number above zero, onFailure: refused, evidence: observed, source: subagents/limits-zero }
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
      othersStayLiteral: { evidence: observed, source: subagents/unrestricted }

  command:
    support: { value: true, note: "It calls them workflows.", evidence: observed, source: commands/clean }
    format: { accepts: [markdown], evidence: observed, source: commands/clean }
    loader: { name: cline, evidence: observed, source: [commands/description-colon, commands/name-field] }
    subfolders: { separator: null, evidence: observed, source: commands/subfolder }
    modelMayRun: { value: false, evidence: observed, source: commands/offered-to-model }
    unplacedArguments: { handling: appended, evidence: observed, source: commands/unplaced-arguments }
    locations:
      - { scope: project, path: .clinerules/workflows, files: ["*.md"], searchFrom: root, evidence: observed, source: commands/places }
      - { scope: project, path: .cline/workflows, files: ["*.md"], searchFrom: root, evidence: observed, source: commands/places }
      - { scope: user, path: ~/.cline/workflows, files: ["*.md"], evidence: observed, source: commands/places }
      - { scope: user, path: ~/Documents/Cline/Workflows, files: ["*.md"], evidence: observed, source: commands/places }
    fields:
      name:
        use: honoured
        evidence: observed
        source: commands/name-field
        checks:
          - { must: have-type, types: [string, "null"], onFailure: refused, evidence: observed, source: commands/name-number }
      disabled: { use: honoured, feature: disabled, when: [true], evidence: observed, source: commands/disabled }
      enabled: { use: honoured, feature: disabled, when: [false], evidence: documented, source: loader }
    otherFields: { use: ignored, evidence: observed, source: commands/unknown-keys }
    body:
      syntax:
        file-mention: { expanded: always, evidence: observed, source: commands/body-file-mention }
      othersStayLiteral: { evidence: observed, source: [commands/body-arguments, commands/body-positional, commands/body-inline-shell] }
      required: { evidence: observed, source: commands/empty-body }
    linkedFile: { value: true, evidence: observed, source: links/command }

  rule:
    support: { value: true, evidence: observed, source: rules/no-frontmatter }
    format: { accepts: [markdown], evidence: observed, source: rules/no-frontmatter }
    loader: { name: cline, evidence: observed, source: [rules/unquoted, rules/cursor-globs] }
    locations:
      - { scope: project, path: .clinerules, files: ["*.md", "*.markdown", "*.txt"], searchFrom: working-folder, rank: 4, evidence: observed, source: [rules/places, rules/subfolder] }
      - { scope: project, path: .cline/rules, files: ["*.md", "*.markdown", "*.txt"], searchFrom: working-folder, rank: 3, evidence: observed, source: rules/places }
      - { scope: user, path: ~/.cline/rules, files: ["*.md", "*.markdown", "*.txt"], rank: 2, evidence: observed, source: rules/places }
      - { scope: user, path: ~/Documents/Cline/Rules, files: ["*.md", "*.markdown", "*.txt"], rank: 1, evidence: observed, source: rules/places }
    duplicates: { keeps: best-rank, evidence: observed, source: rules/duplicate }
    fields:
      paths: { use: honoured, note: Only in the editor., evidence: documented, source: docs }
      name: { use: honoured, evidence: documented, source: loader }
      disabled: { use: honoured, evidence: observed, source: rules/disabled }
      enabled: { use: honoured, evidence: documented, source: loader }
    otherFields: { use: ignored, evidence: observed, source: rules/cursor-globs-quoted }
    body:
      required: { evidence: documented, source: loader }
    activation:
      evidence: observed
      source: [rules/no-match, rules/disabled]
      modes:
        - { mode: off, is: { disabled: true } }
        - { mode: off, is: { enabled: false } }
        - { mode: always }
    editor:
      name: the editor extension
      evidence: documented
      source: docs
      modes:
        - { mode: off, is: { disabled: true } }
        - { mode: off, is: { enabled: false } }
        - { mode: glob, has: [globs] }
        - { mode: always }
      globs: { keys: [paths], form: list, evidence: documented, source: docs }
    imports: { form: none, evidence: observed, source: rules/import }
    linkedFile: { value: true, evidence: observed, source: links/rule }

  instructions:
    support: { value: true, evidence: observed, source: rules/text }
    format: { accepts: [markdown], evidence: observed, source: rules/text }
    loader: { name: cline, evidence: observed, source: [rules/text-bad-frontmatter, rules/text-legacy-byte, rules/text-user-legacy-byte, rules/text-utf16] }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, searchFrom: working-folder, evidence: observed, source: rules/places }
      - { scope: project, path: .clinerules, searchFrom: working-folder, evidence: documented, source: paths }
      - { scope: user, path: ~/.agents/AGENTS.md, evidence: observed, source: rules/places }
    duplicates: { keeps: all, evidence: observed, source: rules/places }
    imports: { form: none, evidence: observed, source: rules/text-import }
    linkedFile: { value: true, evidence: observed, source: links/instructions }

  hooks:
    support: { value: false, instead: "A script named for its event, such as .cline/hooks/PreToolUse.", evidence: documented, source: hook-files }

  mcp:
    support: { value: true, evidence: observed, source: settings/mcp-local }
    format: { accepts: [json], evidence: observed, source: settings/mcp-local }
    json: { tolerates: [], failureScope: file, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    locations:
      - { scope: user, path: ~/.cline/data/settings/cline_mcp_settings.json, keys: [mcpServers], note: The CLI reads neither of the mcp.json files that the docs name., evidence: observed, source: [settings/mcp-user, settings/mcp-cline-docs] }
    forms:
      - { key: command, types: [null, stdio], transports: [stdio], evidence: observed, source: [settings/mcp-command, settings/mcp-type-stdio] }
      - { key: url, types: [streamableHttp], transports: [http], evidence: observed, source: settings/mcp-type-camel }
      - { key: url, types: [sse, null], transports: [sse], evidence: observed, source: [settings/mcp-type-sse, settings/mcp-url] }
    nestedUnder: { key: transport, evidence: observed, source: settings/mcp-nested }
    invalid: { failureScope: file, evidence: observed, source: [settings/mcp-type-http, settings/mcp-type-local] }
    textOnly: { failureScope: file, evidence: observed, source: settings/mcp-number }
    fields:
      - { keys: { args: args, env: env, cwd: cwd, headers: headers, disabled: disabled }, evidence: observed, source: [settings/mcp-local, settings/mcp-variables, settings/mcp-switches] }
      - { keys: { timeout: timeout-seconds, oauthClient: needed, autoApprove: optional }, evidence: documented, source: docs }
    otherFieldsIgnored: { evidence: observed, source: [settings/mcp-unknown-key, settings/mcp-switches] }
    othersStayLiteral: { note: "The editor extension is said to expand ${env:NAME}; the CLI does not.", evidence: observed, source: [settings/mcp-variables, settings/mcp-folders] }
    inheritsEnvironment: { value: true, evidence: observed, source: settings/mcp-local }
