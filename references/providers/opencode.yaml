id: opencode
name: OpenCode
default: true
host: { package: opencode-ai, version: 1.19.5, command: opencode }
sourcesReadOn: 2026-12-20
snapshot: references/providers/opencode.md
docs:
  - https://opencode.ai/v1/docs/skills/
  - https://opencode.ai/docs/migrate-v1.md

sources:
  loader: { title: Skill loader (version 1), url: https://github.com/anomalyco/opencode/blob/01e729a93059/packages/opencode/src/skill/index.ts }
  command: { title: Commands (version 1), url: https://github.com/anomalyco/opencode/blob/0142445c5a09/packages/opencode/src/command/index.ts }
  migration: { title: Migrating from version 1, url: https://opencode.ai/docs/migrate-v1.md }
  tools: { title: Tools, url: https://github.com/anomalyco/opencode/blob/18ce9b67b9e8/services/site/src/docs/content/tools.mdx }
  permissions-page: { title: Permissions, url: https://github.com/anomalyco/opencode/blob/14377c6ace8e/services/site/src/docs/content/permissions.mdx }
  plugins-page: { title: Plugins, url: https://github.com/anomalyco/opencode/blob/704df147081f/services/site/src/docs/content/build/plugins/migrate-v1.mdx }
  mcp-page: { title: MCP servers, url: https://github.com/anomalyco/opencode/blob/0081ffabb4b5/services/site/src/docs/content/mcp-servers.mdx }
  subagents: { title: Agents, url: https://github.com/anomalyco/opencode/blob/0224f29bffff/services/site/src/docs/content/agents.mdx }
  agent-schema: { title: Agent settings in the source of release 1.19.5 }

notes:
  - { text: "These facts are for major version 1. Version 2 names a skill by its folder, needs no name, and honours disable-model-invocation.", evidence: documented, source: migration }

approval: { format: json, files: { project: opencode.json, user: ~/.config/opencode/opencode.json }, modes: { strict: {permission.edit: ask, permission.bash: ask }, normal: {permission.edit: allow, permission.bash: ask }, unrestricted: {permission.edit: allow, permission.bash: allow, permission.external_directory: allow } }, note: The keys of version 1., evidence: documented, source: [permissions-page, migration] }

tools:
  capabilities:
    shell: { names: [bash], evidence: observed, source: tools/offered }
    read: { names: [read], evidence: observed, source: tools/offered }
    write: { names: [write], evidence: observed, source: tools/offered }
    edit: { names: [edit], evidence: observed, source: tools/offered }
    glob: { names: [glob], evidence: observed, source: tools/offered }
    grep: { names: [grep], evidence: observed, source: tools/offered }
    web-fetch: { names: [webfetch], evidence: observed, source: tools/offered }
    web-search: { names: [websearch], evidence: documented, source: tools }
    ask-user: { names: [question], evidence: documented, source: tools }
    todo: { names: [todowrite], evidence: observed, source: tools/offered }
    subagent: { names: [task], evidence: observed, source: tools/offered }
    skill: { names: [skill], evidence: observed, source: tools/offered }
  mcp: { naming: "{server}_{tool}", evidence: observed, source: tools/mcp-naming }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: opencode, evidence: observed, source: [description-colon, fence-yaml-tag] }
    locations:
      - { scope: project, path: .agents/skills, searchFrom: up-to-root, hiddenFolders: true, evidence: observed, source: [discovery/.agents/skills, search/precedence, search/hidden-shared] }
      - { scope: project, path: .opencode/skills, searchFrom: up-to-root, evidence: observed, source: [discovery/.opencode/skills, search/precedence] }
      - { scope: project, path: .claude/skills, borrowed: true, searchFrom: up-to-root, hiddenFolders: true, evidence: observed, source: [discovery/.claude/skills, search/precedence, search/hidden-shared] }
      - { scope: project, path: .opencode/skill, searchFrom: up-to-root, evidence: observed, source: [discovery/.opencode/skill, search/precedence] }
      - { scope: user, path: ~/.agents/skills, hiddenFolders: true, evidence: observed, source: [discovery/~/.agents/skills, search/precedence, search/hidden-shared] }
      - { scope: user, path: ~/.config/opencode/skills, evidence: observed, source: discovery/~/.config/opencode/skills }
      - { scope: user, path: ~/.claude/skills, borrowed: true, hiddenFolders: true, evidence: observed, source: [discovery/~/.claude/skills, search/precedence, search/hidden-shared] }
      - { scope: user, path: ~/.opencode/skills, evidence: observed, source: discovery/~/.opencode/skills }
      - { scope: user, path: ~/.config/opencode/skill, evidence: observed, source: discovery/~/.config/opencode/skill }
      - { scope: user, path: ~/.opencode/skill, evidence: observed, source: discovery/~/.opencode/skill }
    duplicates: { keeps: any, evidence: observed, source: [search/precedence, search/one-name-in-one-folder] }
    settings:
      - { file: opencode.json, key: skills.paths, effect: adds, searchFrom: up-to-root, evidence: observed, source: search/added-by-setting }
      - { file: opencode.jsonc, key: skills.paths, effect: adds, searchFrom: up-to-root, evidence: documented, source: loader }
    linkedFile: { value: true, evidence: observed, source: linked-file }
    discovery:
      groupingFolders: { value: true, evidence: observed, source: [discovery/grouping-folder, discovery/grouping-folder-deep] }
      insideSkills: { value: true, evidence: observed, source: [discovery/inside-skill, discovery/inside-skill-dependency] }
      linkedFolder: { value: true, evidence: observed, source: discovery/linked-folder }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
      hiddenFolders: { value: false, evidence: observed, source: [search/hidden-own, search/hidden-user, search/hidden-shared] }
      packageFolders: { value: true, evidence: observed, source: search/packages }
      directFile: { value: true, evidence: observed, source: search/direct-file }
      outsideRepository: { searchesToTop: true, evidence: observed, source: search/no-repository }
    fields:
      name:
        use: honoured
        evidence: observed
        source: name-mismatch
        checks:
          - { must: exist, onFailure: refused, evidence: observed, source: no-name }
          - { must: have-type, types: [string], onFailure: refused, evidence: observed, source: [name-number, name-date] }
      description:
        use: honoured
        note: Without one the model is not told of the skill.
        evidence: observed
        source: clean
        checks:
          - { must: have-type, types: [string], onFailure: refused, evidence: observed, source: [description-number, description-list, description-null] }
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
        arguments: { expanded: user-invoked, pattern: '\$ARGUMENTS', evidence: observed, source: [body/arguments, body/arguments-longer-word, body/indexed] }
        positional-arguments: { expanded: user-invoked, pattern: '\$\d+', firstIndex: 1, missing: empty, note: $0 becomes the word undefined., evidence: observed, source: [body/positional, body/positional-price, body/positional-zero, body/awk-print] }
        inline-shell: { expanded: user-invoked, pattern: '!`[^`]+`', evidence: observed, source: [body/shell-after-letter, body/shell-between-spans, body/shell-in-fence] }
        file-mention: { expanded: user-invoked, evidence: observed, source: [body/file-in-project, body/file-in-skill] }
      othersStayLiteral: { evidence: observed, source: [body/named, body/shell-block, body/skill-dir, body/base-dir] }
      truncation: { longestWhole: 45000, shortestCut: 56000, evidence: observed, source: [length/model-45000, length/model-56000] }
    listing:
      showsDescription: { value: true, evidence: observed, source: listing/short }

  subagent:
    support: { value: true, evidence: observed, source: subagents/clean }
    format: { accepts: [markdown], evidence: observed, source: subagents/clean }
    loader:
      name: opencode
      evidence: observed
      source: [subagents/description-colon, subagents/yaml-beyond-repair, subagents/yaml-half-repaired, subagents/no-frontmatter, subagents/permission-bad-action]
      limits:
        permissionsWithoutPatterns: { names: [todowrite, question, webfetch, websearch, doom_loop], note: The recorded case is of webfetch., evidence: observed, source: subagents/permission-pattern-for-fetch }
    locations:
      - { scope: project, path: .opencode/agents, files: ["**/*.md"], searchFrom: up-to-root, rank: 1, evidence: observed, source: [subagents/in-root, subagents/in-subfolder, subagents/above-root] }
      - { scope: project, path: .opencode/agent, files: ["**/*.md"], searchFrom: up-to-root, rank: 1, evidence: observed, source: subagents/in-singular-folder }
      - { scope: user, path: ~/.config/opencode/agents, files: ["**/*.md"], rank: 2, evidence: observed, source: subagents/in-home }
      - { scope: user, path: ~/.config/opencode/agent, files: ["**/*.md"], rank: 2, evidence: documented, source: agent-schema }
    duplicates: { keeps: best-rank, evidence: observed, source: subagents/twin }
    fields:
      name:
        use: honoured
        note: Defaults to the file's path.
        evidence: observed
        source: [subagents/no-name, subagents/name-spaces]
        checks:
          - { must: have-type, types: [string, "null"], stopsHost: true, onFailure: refused, evidence: observed, source: [subagents/name-number, subagents/name-list] }
      description:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: have-type, types: [string], stopsHost: true, onFailure: refused, evidence: observed, source: [subagents/description-null, subagents/description-number, subagents/description-list] }
      mode:
        use: honoured
        role: primary-only
        when: [primary]
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [string], stopsHost: true, onFailure: refused, evidence: documented, source: agent-schema }
          - { must: match, pattern: "^(?:subagent|primary|all)$", expected: "`subagent`, `primary` or `all`", stopsHost: true, onFailure: refused, evidence: observed, source: subagents/mode-unknown }
      permission: { use: honoured, role: permissions, evidence: observed, source: [subagents/own-tools, subagents/no-tools] }
      tools:
        use: honoured
        role: tool-switches
        note: Deprecated. A tool that it does not name stays on.
        evidence: observed
        source: subagents/foreign-tools
        checks:
          - { must: have-type, types: [map], members: [boolean], stopsHost: true, onFailure: refused, evidence: observed, source: [subagents/tools-string, subagents/tools-list, subagents/tools-map-of-text] }
      permissions: { use: ignored, role: own-permissions, note: Version 2 reads it., evidence: documented, source: subagents }
      model:
        use: honoured
        role: model
        evidence: observed
        source: subagents/foreign-model
        checks:
          - { must: have-type, types: [string], stopsHost: true, onFailure: refused, evidence: observed, source: [subagents/model-list, subagents/model-null] }
      variant:
        use: honoured
        evidence: documented
        source: agent-schema
        checks:
          - { must: have-type, types: [string], stopsHost: true, onFailure: refused, evidence: documented, source: agent-schema }
      temperature:
        use: honoured
        role: temperature
        evidence: documented
        source: agent-schema
        checks:
          - { must: have-type, types: [number], stopsHost: true, onFailure: refused, evidence: observed, source: subagents/temperature-text }
      top_p:
        use: honoured
        evidence: documented
        source: agent-schema
        checks:
          - { must: have-type, types: [number], stopsHost: true, onFailure: refused, evidence: documented, source: agent-schema }
      steps:
        use: honoured
        role: max-turns
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [number], stopsHost: true, onFailure: refused, evidence: observed, source: subagents/limits-zero }
          - { must: match, pattern: '^[1-9]\d*$', expected: a whole number above zero, stopsHost: true, onFailure: refused, evidence: observed, source: subagents/limits-zero }
      maxSteps:
        use: honoured
        role: max-turns
        evidence: documented
        source: agent-schema
        checks:
          - { must: have-type, types: [number], stopsHost: true, onFailure: refused, evidence: documented, source: agent-schema }
          - { must: match, pattern: '^[1-9]\d*$', expected: a whole number above zero, stopsHost: true, onFailure: refused, evidence: documented, source: agent-schema }
      color:
        use: honoured
        role: color
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [string], stopsHost: true, onFailure: refused, evidence: observed, source: subagents/colour-unquoted-hex }
          - { must: match, pattern: "^(?:#[0-9a-fA-F]{6}|primary|secondary|accent|success|warning|error|info)$", expected: "a quoted six-digit hex colour or a theme colour such as `accent`", stopsHost: true, onFailure: refused, evidence: observed, source: [subagents/colour-named, subagents/colour-short-hex] }
      hidden:
        use: honoured
        role: model-only
        when: [true]
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [boolean], stopsHost: true, onFailure: refused, evidence: observed, source: subagents/flags-as-text }
      disable:
        use: honoured
        role: disabled
        when: [true]
        evidence: documented
        source: agent-schema
        checks:
          - { must: have-type, types: [boolean], stopsHost: true, onFailure: refused, evidence: documented, source: agent-schema }
      options:
        use: honoured
        evidence: documented
        source: agent-schema
        checks:
          - { must: have-type, types: [map], stopsHost: true, onFailure: refused, evidence: documented, source: agent-schema }
    otherFields: { use: ignored, note: It is sent to the model's API as an option., evidence: observed, source: [subagents/unknown-key, subagents/denied-tools] }
    marker: { key: mode, value: subagent, ifMissing: "version 1 offers it as a main agent too, and version 2 only as that", evidence: documented, source: subagents }
    toolNames:
      names: { read: [read], edit: [write, edit, notebook], bash: [shell], glob: [glob], list: [glob], grep: [grep], webfetch: [web-fetch], websearch: [web-search], todowrite: [todo], task: [subagent], skill: [skill] }
      aliases: { question: [], lsp: [], external_directory: [], doom_loop: [] }
      all: "*"
      optIn: [subagent, todo]
      mcp: { pattern: "^(?<server>[^_*]+)_(?<tool>.+)$", naming: "{server}_{tool}", all: "*_*" }
      nonToolPermissions: { external_directory: ask, doom_loop: ask }
      evidence: observed
      source: [subagents/unrestricted, subagents/own-tools, subagents/foreign-tools]
    models: { pattern: '^[^\s/]+/\S+$', expected: "`provider/model`", onUnknown: fails, evidence: observed, source: subagents/foreign-model }
    body:
      othersStayLiteral: { evidence: observed, source: subagents/unrestricted }

  command:
    support: { value: true, evidence: observed, source: commands/clean }
    format: { accepts: [markdown], evidence: observed, source: commands/clean }
    loader: { name: opencode, evidence: observed, source: [commands/description-colon, commands/hint-alternatives] }
    subfolders: { separator: /, evidence: observed, source: commands/subfolder }
    modelMayRun: { value: false, evidence: observed, source: commands/offered-to-model }
    unplacedArguments: { handling: appended, evidence: observed, source: commands/unplaced-arguments }
    lastArgumentTakesRest: { evidence: observed, source: commands/last-argument }
    shellRuns: { when: unasked, evidence: observed, source: commands/body-inline-shell }
    runtimeChecks:
      - { key: model, pattern: '^[^/]+/.', expected: "provider/model, such as anthropic/claude-sonnet-4-5", evidence: observed, source: commands/run-model-alias }
    locations:
      - { scope: project, path: .opencode/commands, files: ["*.md", "**/*.md"], searchFrom: up-to-root, rank: 1, evidence: observed, source: [commands/places, commands/duplicate] }
      - { scope: project, path: .opencode/command, files: ["*.md", "**/*.md"], searchFrom: up-to-root, rank: 1, evidence: observed, source: [commands/places, commands/duplicate] }
      - { scope: user, path: ~/.config/opencode/commands, files: ["*.md", "**/*.md"], rank: 2, evidence: observed, source: [commands/places, commands/duplicate] }
      - { scope: user, path: ~/.config/opencode/command, files: ["*.md", "**/*.md"], rank: 2, evidence: observed, source: [commands/places, commands/duplicate] }
    duplicates: { keeps: best-rank, evidence: observed, source: commands/duplicate }
    fields:
      name: { use: honoured, evidence: observed, source: commands/name-field }
      description:
        use: honoured
        evidence: observed
        source: commands/clean
        checks:
          - { must: have-type, types: [string], onFailure: refused, stopsHost: true, evidence: observed, source: [commands/description-number, commands/description-null] }
      agent:
        use: honoured
        feature: agent-choice
        defaultValues: [build]
        evidence: documented
        source: command
        checks:
          - { must: have-type, types: [string], onFailure: refused, stopsHost: true, evidence: observed, source: commands/agent-list }
      model:
        use: honoured
        feature: model-choice
        evidence: documented
        source: command
        checks:
          - { must: have-type, types: [string], onFailure: refused, stopsHost: true, evidence: observed, source: commands/model-list }
      subtask:
        use: honoured
        feature: forked-context
        when: [true]
        evidence: documented
        source: command
        checks:
          - { must: have-type, types: [boolean], onFailure: refused, stopsHost: true, evidence: observed, source: commands/subtask-text }
    otherFields: { use: ignored, evidence: observed, source: commands/unknown-keys }
    body:
      syntax:
        arguments: { expanded: always, pattern: '\$ARGUMENTS', evidence: observed, source: [commands/body-arguments, commands/body-indexed] }
        positional-arguments: { expanded: always, pattern: '\$\d+', firstIndex: 1, missing: empty, evidence: observed, source: [commands/body-positional, commands/body-positional-missing, commands/body-positional-price] }
        inline-shell: { expanded: always, pattern: '!`[^`]+`', evidence: observed, source: [commands/body-inline-shell, commands/body-inline-shell-in-fence] }
        file-mention: { expanded: always, evidence: observed, source: commands/body-file-mention }
      othersStayLiteral: { evidence: observed, source: [commands/body-braced-arguments, commands/body-shell-block] }
    linkedFile: { value: true, evidence: observed, source: links/command }

  rule:
    support: { value: false, instead: "Put the text in AGENTS.md, or list the file under instructions in opencode.json; either way it always applies.", evidence: observed, source: rules/places }

  instructions:
    support: { value: true, evidence: observed, source: rules/text }
    format: { accepts: [markdown], evidence: observed, source: rules/text }
    loader: { name: plain, evidence: observed, source: [rules/text-bad-frontmatter, rules/text-legacy-byte, rules/text-user-legacy-byte, rules/text-utf16] }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, searchFrom: up-to-root, nested: true, evidence: observed, source: rules/places }
      - { scope: project, path: CLAUDE.md, borrowed: true, searchFrom: up-to-root, nested: true, skippedIfExists: [AGENTS.md], skippedIfExistsAbove: true, evidence: observed, source: rules/places }
      - { scope: project, path: CONTEXT.md, genericName: true, searchFrom: up-to-root, nested: true, skippedIfExists: [AGENTS.md, CLAUDE.md], skippedIfExistsAbove: true, evidence: observed, source: rules/places }
      - { scope: user, path: ~/.config/opencode/AGENTS.md, evidence: observed, source: rules/places }
      - { scope: user, path: ~/.claude/CLAUDE.md, borrowed: true, skippedIfExists: [~/.config/opencode/AGENTS.md], evidence: observed, source: rules/places }
    settings:
      - { file: opencode.json, key: instructions, effect: adds, searchFrom: up-to-root, evidence: observed, source: search/instructions-by-setting }
    duplicates: { keeps: all, evidence: observed, source: rules/places }
    imports: { form: none, evidence: observed, source: rules/text-import }
    linkedFile: { value: true, evidence: observed, source: links/instructions }

  hooks:
    support: { value: false, instead: "A JavaScript or TypeScript plugin in .opencode/plugins, with tool.execute.before and the like.", evidence: documented, source: plugins-page }

  mcp:
    support: { value: true, evidence: observed, source: settings/mcp-local }
    format: { accepts: [json], evidence: observed, source: settings/mcp-local }
    json: { tolerates: [comments, trailing-commas, byte-order-mark], failureScope: host, evidence: observed, source: [settings/byte-order-mark, settings/comments, settings/trailing-commas] }
    locations:
      - { scope: project, path: opencode.json, keys: [mcp], shared: true, searchFrom: up-to-root, rank: 1, evidence: observed, source: [settings/mcp-local, settings/subfolder] }
      - { scope: project, path: opencode.jsonc, keys: [mcp], shared: true, evidence: documented, source: mcp-page }
      - { scope: project, path: .opencode/opencode.json, keys: [mcp], shared: true, evidence: documented, source: mcp-page }
      - { scope: project, path: .opencode/opencode.jsonc, keys: [mcp], shared: true, evidence: observed, source: settings/mcp-opencode-folder }
      - { scope: user, path: ~/.config/opencode/opencode.json, keys: [mcp], shared: true, rank: 2, evidence: observed, source: settings/mcp-user }
      - { scope: user, path: ~/.config/opencode/opencode.jsonc, keys: [mcp], shared: true, evidence: documented, source: mcp-page }
    duplicates: { keeps: best-rank, evidence: observed, source: [settings/mcp-twice-project, settings/mcp-twice-user] }
    wrappers:
      - { keys: [mcp, servers], note: The form of version 2., evidence: observed, source: settings/mcp-opencode-folder }
    forms:
      - { key: command, types: [local], list: true, transports: [stdio], evidence: observed, source: settings/mcp-command-list }
      - { key: url, types: [remote], transports: [http, sse], evidence: observed, source: settings/mcp-type-remote }
    invalid: { failureScope: host, evidence: observed, source: [settings/mcp-command, settings/mcp-type-http] }
    textOnly: { failureScope: host, evidence: observed, source: settings/mcp-number }
    fields:
      - { keys: { environment: env, cwd: cwd, headers: headers, enabled: enabled, disabled: disabled }, evidence: observed, source: [settings/mcp-local, settings/mcp-variables, settings/mcp-switches] }
      - { keys: { timeout: timeout-milliseconds, oauth: needed }, evidence: documented, source: mcp-page }
    otherFieldsIgnored: { evidence: observed, source: settings/mcp-unknown-key }
    variables:
      - { syntaxes: [env-braces], in: [command, args, cwd, env, url, headers], evidence: observed, source: settings/mcp-variables }
    othersStayLiteral: { evidence: observed, source: [settings/mcp-variables, settings/mcp-folders] }
    inheritsEnvironment: { value: true, evidence: observed, source: settings/mcp-local }
