id: antigravity
name: Antigravity
default: false
sourcesReadOn: 2026-12-20
snapshot: references/providers/antigravity.md
docs:
  - https://antigravity.google/docs/skills.md
  - https://antigravity.google/docs/customization-discovery.md

sources:
  skills: { title: Skills, url: https://antigravity.google/docs/skills }
  discovery: { title: Customization discovery, url: https://antigravity.google/docs/customization-discovery }
  hooks: { title: Hooks, url: https://antigravity.google/docs/hooks }
  workflows: { title: "From workflows to skills", url: https://antigravity.google/docs/migration/workflows-to-skills }
  rules-page: { title: "Rules", url: https://antigravity.google/docs/rules }
  mcp-page: { title: MCP, url: https://github.com/life-is-blue/agy-cli-docs-mirror/blob/02ad0d36/docs/antigravity/mcp.md }
  subagents: { title: Custom subagents, url: https://antigravity.google/docs/subagents }

notes:
  - { text: "The app, the CLI and the editor share the project folder .agents and the user folder ~/.gemini/config.", evidence: documented, source: discovery }

tools:
  capabilities:
    shell: { names: [run_command], evidence: documented, source: hooks }
    read: { names: [view_file, list_dir], evidence: documented, source: hooks }
    write: { names: [write_to_file], evidence: documented, source: hooks }
    edit: { names: [replace_file_content, multi_replace_file_content], evidence: documented, source: hooks }
    glob: { names: [find_by_name], evidence: documented, source: hooks }
    grep: { names: [grep_search], evidence: documented, source: hooks }
    web-fetch: { names: [read_url_content], evidence: documented, source: hooks }
    web-search: { names: [search_web], evidence: documented, source: hooks }
    ask-user: { names: [ask_question], evidence: documented, source: hooks }
    subagent: { names: [invoke_subagent, define_subagent], evidence: documented, source: hooks }

kinds:
  skill:
    support: { value: true, evidence: documented, source: skills }
    locations:
      - { scope: project, path: .agents/skills, searchFrom: up-to-root, rank: 1, evidence: documented, source: skills }
      - { scope: project, path: .agent/skills, searchFrom: up-to-root, rank: 1, evidence: documented, source: discovery }
      - { scope: user, path: ~/.gemini/config/skills, rank: 2, evidence: documented, source: skills }
    duplicates: { keeps: best-rank, evidence: documented, source: discovery }
    discovery:
      groupingFolders: { value: false, evidence: documented, source: discovery }
    fields:
      name: { use: honoured, note: Defaults to the folder's name., evidence: documented, source: skills }
      description:
        use: honoured
        evidence: documented
        source: skills
        checks:
          - { must: exist, onFailure: unconfirmed, evidence: documented, source: skills }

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
          - { must: exist, onFailure: unconfirmed, evidence: documented, source: subagents }
      description:
        use: honoured
        evidence: documented
        source: subagents
        checks:
          - { must: exist, onFailure: unconfirmed, evidence: documented, source: subagents }
      tools:
        use: honoured
        role: allowed-tools
        note: The default is an empty list.
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [list], members: [string], onFailure: unconfirmed, evidence: documented, source: subagents }
      model: { use: honoured, role: model, evidence: documented, source: subagents }
      subagent: { use: honoured, role: primary-only, when: [false], evidence: documented, source: subagents }
      mainAgent: { use: honoured, evidence: documented, source: subagents }
      commandExecutionPolicy: { use: honoured, role: own-permissions, evidence: documented, source: subagents }
      mcpServers: { use: honoured, role: mcp-servers, evidence: documented, source: subagents }
      skills: { use: honoured, note: They are paths., evidence: documented, source: subagents }
      plugins: { use: honoured, evidence: documented, source: subagents }
    marker: { key: mainAgent, value: false, ifMissing: it is offered as a main agent too, evidence: documented, source: subagents }
    toolNames:
      names: { view_file: [read], write_to_file: [write], replace_file_content: [edit], multi_replace_file_content: [edit], run_command: [shell], find_by_name: [glob], list_dir: [glob], grep_search: [grep], read_url_content: [web-fetch], search_web: [web-search], invoke_subagent: [subagent] }
      aliases: { ask_question: [ask-user], define_subagent: [subagent] }
      unknown: hangs
      needsList: true
      evidence: documented
      source: [subagents, hooks]
    models: { pattern: "^(?:inherit|flash|pro)$", expected: "`inherit`, `flash` or `pro`", safePattern: "^(?:flash|pro)$", onUnknown: unknown, evidence: documented, source: subagents }

  command:
    support: { value: true, note: "It calls them workflows, and has deprecated them in favour of skills.", evidence: documented, source: workflows }
    format: { accepts: [markdown], evidence: documented, source: workflows }
    locations:
      - { scope: project, path: .agents/workflows, files: ["*.md"], evidence: documented, source: workflows }
      - { scope: project, path: .agent/workflows, files: ["*.md"], evidence: documented, source: discovery }
      - { scope: user, path: ~/.gemini/config/global_workflows, files: ["*.md"], evidence: documented, source: workflows }
    maxCharacters: { value: 12000, evidence: documented, source: workflows }
    fields:
      description: { use: honoured, evidence: documented, source: workflows }

  rule:
    support: { value: true, evidence: documented, source: rules-page }
    format: { accepts: [markdown], evidence: documented, source: rules-page }
    locations:
      - { scope: project, path: .agents/rules, files: ["*.md"], evidence: documented, source: rules-page }
      - { scope: project, path: .agent/rules, files: ["*.md"], evidence: documented, source: discovery }
      - { scope: user, path: ~/.gemini/config/rules, files: ["*.md"], evidence: documented, source: rules-page }
    fields:
      trigger:
        use: honoured
        evidence: documented
        source: rules-page
        checks:
          - { must: exist, onFailure: refused, evidence: documented, source: rules-page }
          - { must: match, pattern: '^(?:always_on|model_decision|glob|manual)$', expected: "always_on, model_decision, glob or manual", onFailure: refused, evidence: documented, source: rules-page }
      globs: { use: honoured, evidence: documented, source: rules-page }
      description: { use: honoured, evidence: documented, source: rules-page }
    activation:
      evidence: documented
      source: rules-page
      modes:
        - { mode: always, is: { trigger: always_on } }
        - { mode: glob, is: { trigger: glob }, has: [globs] }
        - { mode: on-request, is: { trigger: model_decision }, has: [description] }
        - { mode: manual, is: { trigger: manual } }
      globs: { keys: [globs], form: commas, splitsCommas: true, evidence: documented, source: rules-page }
    imports: { form: labelled, evidence: documented, source: rules-page }
    limit: { max: 24000, unit: bytes, onExceed: cut, evidence: documented, source: rules-page }

  instructions:
    support: { value: true, evidence: documented, source: rules-page }
    format: { accepts: [markdown], evidence: documented, source: rules-page }
    loader: { name: plain, evidence: documented, source: rules-page }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, evidence: documented, source: rules-page }
      - { scope: project, path: GEMINI.md, borrowed: true, evidence: documented, source: rules-page }
      - { scope: user, path: ~/.gemini/config/AGENTS.md, evidence: documented, source: rules-page }
      - { scope: user, path: ~/.gemini/config/GEMINI.md, evidence: documented, source: rules-page }
      - { scope: user, path: ~/.gemini/AGENTS.md, evidence: documented, source: rules-page }
      - { scope: user, path: ~/.gemini/GEMINI.md, borrowed: true, evidence: documented, source: rules-page }
    imports: { form: labelled, evidence: documented, source: rules-page }
    limit: { max: 24000, unit: bytes, onExceed: cut, evidence: documented, source: rules-page }

  hooks:
    support: { value: true, note: "Before a tool call, a hook has to print a decision.", evidence: documented, source: hooks }
    format: { accepts: [json], evidence: documented, source: hooks }
    locations:
      - { scope: project, path: .agents/hooks.json, keys: [], evidence: documented, source: hooks }
      - { scope: user, path: ~/.gemini/config/hooks.json, keys: [], evidence: documented, source: hooks }
    families:
      - shapes: { accepts: [named], evidence: documented, source: hooks }
        events:
          - { names: { SessionStart: session-start, PreToolUse: before-tool, PostToolUse: after-tool, PreInvocation: before-model, PostInvocation: after-model, Stop: stop }, evidence: documented, source: hooks }
        matcher: { regex: whole, ignoredOn: [session-start], evidence: documented, source: hooks }
        input: { argumentsKey: toolCall.args, evidence: documented, source: hooks }
    handlers: { types: [command], evidence: documented, source: hooks }
    fields:
      - { keys: { command: command, timeout: timeout }, evidence: documented, source: hooks }
    timeout: { unit: seconds, evidence: documented, source: hooks }

  mcp:
    support: { value: true, evidence: documented, source: mcp-page }
    format: { accepts: [json], evidence: documented, source: mcp-page }
    locations:
      - { scope: project, path: .agents/mcp_config.json, keys: [mcpServers], evidence: documented, source: mcp-page }
      - { scope: user, path: ~/.gemini/config/mcp_config.json, keys: [mcpServers], evidence: documented, source: mcp-page }
    forms:
      - { key: command, transports: [stdio], evidence: documented, source: mcp-page }
      - { key: serverUrl, transports: [http, sse, websocket], evidence: documented, source: mcp-page }
    invalid: { failureScope: entry, note: The keys url and httpUrl are not supported., evidence: documented, source: mcp-page }
    fields:
      - { keys: { args: args, env: env, cwd: cwd, headers: headers, disabled: disabled, disabledTools: blocked-tools, oauth: needed, authProviderType: needed }, evidence: documented, source: mcp-page }
