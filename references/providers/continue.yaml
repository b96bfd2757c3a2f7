id: continue
name: Continue
default: false
sourcesReadOn: 2026-12-20
snapshot: references/providers/continue.md
docs:
  - https://raw.githubusercontent.com/continuedev/continue/main/extensions/cli/src/util/loadMarkdownSkills.ts

sources:
  readme: { title: README, url: https://github.com/continuedev/continue/blob/d0a3c0b6/README.md }
  core: { title: Editor source, url: https://github.com/continuedev/continue/tree/d0a3c0b6/core }
  cli: { title: CLI source, url: https://github.com/continuedev/continue/tree/d0a3c0b6/extensions/cli }
  deep-dives: { title: "Rules and prompts", url: https://github.com/continuedev/continue/tree/d0a3c0b6/docs/customize/deep-dives }
  mcp-page: { title: MCP, url: https://github.com/continuedev/continue/blob/d0a3c0b6/docs/customize/deep-dives/mcp.mdx }
  mcp-json: { title: Reading of JSON MCP files, url: https://github.com/continuedev/continue/blob/d0a3c0b6/packages/config-yaml/src/schemas/mcp/convertJson.ts }

notes:
  - { text: Unmaintained since its final release 2.0.0., evidence: documented, source: readme }
  - { text: "The editor and the CLI have separate loaders and tool names; the editor's names come first here.", evidence: documented, source: [core, cli] }

tools:
  capabilities:
    shell: { names: [run_terminal_command], aliases: [Bash], evidence: documented, source: [core, cli] }
    read: { names: [read_file, read_file_range], aliases: [Read], evidence: documented, source: [core, cli] }
    write: { names: [create_new_file], aliases: [Write], evidence: documented, source: [core, cli] }
    edit: { names: [edit_existing_file, single_find_and_replace, multi_edit], aliases: [Edit, MultiEdit], evidence: documented, source: [core, cli] }
    glob: { names: [file_glob_search], evidence: documented, source: core }
    grep: { names: [grep_search], evidence: documented, source: core }
    web-fetch: { names: [fetch_url_content], evidence: documented, source: core }
    web-search: { names: [search_web], evidence: documented, source: core }
    ask-user: { names: [AskQuestion], caveat: only the CLI has, evidence: documented, source: cli }
    todo: { names: [Checklist], caveat: only the CLI has, evidence: documented, source: cli }
    subagent: { names: [Subagent], caveat: "only the CLI has, behind a flag", evidence: documented, source: cli }
    skill: { names: [read_skill], evidence: documented, source: core }

kinds:
  skill:
    support: { value: true, evidence: documented, source: [core, cli] }
    locations:
      - { scope: project, path: .continue/skills, evidence: documented, source: [core, cli] }
      - { scope: project, path: .claude/skills, borrowed: true, evidence: documented, source: [core, cli] }
      - { scope: user, path: ~/.continue/skills, evidence: documented, source: [core, cli] }
    discovery:
      groupingFolders: { value: false, note: "In the CLI; the editor searches deeper.", evidence: documented, source: cli }
      linkedFolder: { value: false, note: In the CLI., evidence: documented, source: cli }
    fields:
      name:
        use: honoured
        evidence: documented
        source: core
        checks: &required
          - { must: exist, onFailure: refused, evidence: documented, source: [core, cli] }
          - { must: have-text, onFailure: refused, evidence: documented, source: [core, cli] }
      description: { use: honoured, checks: *required, evidence: documented, source: core }
    otherFields: { use: ignored, evidence: documented, source: [core, cli] }
    body:
      othersStayLiteral: { evidence: documented, source: [core, cli] }

  subagent:
    support: { value: false, instead: "Turn it into a skill with `convert --as skill`. Subagents are models in the CLI's settings, behind a flag.", evidence: documented, source: cli }

  command:
    support: { value: true, note: "It calls them prompts.", evidence: documented, source: deep-dives }
    format: { accepts: [markdown], evidence: documented, source: deep-dives }
    locations:
      - { scope: project, path: .continue/prompts, files: ["*.md"], evidence: documented, source: deep-dives }
    fields:
      name: { use: honoured, evidence: documented, source: deep-dives }
      description: { use: honoured, evidence: documented, source: deep-dives }
      invokable:
        use: honoured
        when: [true]
        evidence: documented
        source: deep-dives
        checks:
          - { must: exist, onFailure: unconfirmed, evidence: documented, source: deep-dives }
    body:
      syntax:
        arguments: { expanded: never, evidence: documented, source: core }

  rule:
    support: { value: true, evidence: documented, source: deep-dives }
    format: { accepts: [markdown], evidence: documented, source: deep-dives }
    locations:
      - { scope: project, path: .continue/rules, files: ["*.md"], evidence: documented, source: deep-dives }
    fields:
      name: { use: honoured, evidence: documented, source: deep-dives }
      description: { use: honoured, evidence: documented, source: deep-dives }
      globs: { use: honoured, evidence: documented, source: deep-dives }
      alwaysApply: { use: honoured, evidence: documented, source: deep-dives }
      regex: { use: honoured, note: Matches the text of a file., evidence: documented, source: deep-dives }
    activation:
      evidence: documented
      source: deep-dives
      modes:
        - { mode: always, is: { alwaysApply: true } }
        - { mode: glob, has: [globs] }
        - { mode: on-request, is: { alwaysApply: false }, has: [description] }
        - { mode: manual, is: { alwaysApply: false } }
        - { mode: always }
      globs: { keys: [globs], form: list, evidence: documented, source: deep-dives }

  instructions:
    support: { value: true, evidence: documented, source: core }
    format: { accepts: [markdown], evidence: documented, source: core }
    loader: { name: plain, evidence: documented, source: core }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, searchFrom: root, evidence: documented, source: core }
      - { scope: project, path: AGENT.md, borrowed: true, skippedIfExists: [AGENTS.md], note: Only in the CLI., evidence: documented, source: cli }
      - { scope: project, path: CLAUDE.md, borrowed: true, skippedIfExists: [AGENTS.md, AGENT.md], note: Only in the CLI., evidence: documented, source: cli }

  mcp:
    support: { value: true, evidence: documented, source: mcp-page }
    format: { accepts: [json, yaml], evidence: documented, source: [mcp-page, core] }
    locations:
      - { scope: project, path: .continue/mcpServers, files: ["*.json", "*.yaml"], keys: [mcpServers], evidence: documented, source: [mcp-page, core] }
      - { scope: user, path: ~/.continue/mcpServers, files: ["*.json", "*.yaml"], keys: [mcpServers], evidence: documented, source: [mcp-page, core] }
    forms:
      - { key: command, transports: [stdio], evidence: documented, source: mcp-page }
      - { key: url, types: [http, streamable-http], transports: [http], note: In JSON the type is http; in YAML it is streamable-http., evidence: documented, source: [mcp-page, mcp-json] }
      - { key: url, types: [sse], transports: [sse], evidence: documented, source: mcp-page }
    fields:
      - { keys: { args: args, env: env, headers: headers }, evidence: documented, source: [mcp-page, mcp-json] }
    variables:
      - { syntaxes: [braced], in: [env], evidence: documented, source: mcp-json }
      - { syntaxes: [secrets], in: [args, env], evidence: documented, source: mcp-page }
