id: cursor
name: Cursor
default: true
sourcesReadOn: 2026-12-20
snapshot: references/providers/cursor.md
docs:
  - https://cursor.com/docs/skills.md
  - https://cursor.com/docs/hooks.md
  - https://cursor.com/docs/mcp.md

sources:
  skills: { title: Skills, url: https://cursor.com/docs/skills }
  changelog: { title: CLI changelog, url: https://cursor.com/docs/cli/changelog }
  hooks: { title: Hooks, url: https://cursor.com/docs/hooks }
  commands-report: { title: "A collection of commands", url: https://github.com/Terry-Mathew/cursor-commands }
  rules-page: { title: "Rules", url: https://cursor.com/docs/rules }
  rules-help: { title: "Help on rules", url: https://cursor.com/help/customization/rules }
  quoted-globs-report: { title: "Quoted globs match nothing", url: https://github.com/cosai-oasis/project-codeguard/issues/121 }
  hooks-page: { title: Hooks, url: https://cursor.com/docs/hooks }
  hook-notes: { title: Several third-party notes on the environment of hooks }
  third-party-hooks: { title: Third-party hooks, url: https://cursor.com/docs/reference/third-party-hooks }
  mcp-page: { title: MCP, url: https://cursor.com/docs/mcp }
  subagents: { title: Subagents, url: https://cursor.com/docs/subagents }

notes:
  - { text: "It loads SKILL.md itself, in the editor and the CLI; a skill need not become an .mdc rule.", evidence: documented, source: skills }
  - { text: "The tool names are those of its hook matchers. The names that its model sees are not published.", evidence: documented, source: hooks }

tools:
  capabilities:
    shell: { names: [Shell], evidence: documented, source: hooks }
    read: { names: [Read], evidence: documented, source: hooks }
    write: { names: [Write], evidence: documented, source: hooks }
    grep: { names: [Grep], evidence: documented, source: hooks }
    web-fetch: { names: [WebFetch], evidence: documented, source: hooks }
    web-search: { names: [WebSearch], evidence: documented, source: hooks }
    subagent: { names: [Task], evidence: documented, source: hooks }

kinds:
  skill:
    support: { value: true, evidence: documented, source: skills }
    locations:
      - { scope: project, path: .agents/skills, nested: true, evidence: documented, source: skills }
      - { scope: project, path: .cursor/skills, nested: true, evidence: documented, source: skills }
      - { scope: project, path: .claude/skills, borrowed: true, evidence: documented, source: skills }
      - { scope: project, path: .codex/skills, borrowed: true, evidence: documented, source: skills }
      - { scope: user, path: ~/.agents/skills, evidence: documented, source: skills }
      - { scope: user, path: ~/.cursor/skills, evidence: documented, source: skills }
      - { scope: user, path: ~/.claude/skills, borrowed: true, evidence: documented, source: skills }
      - { scope: user, path: ~/.codex/skills, borrowed: true, evidence: documented, source: skills }
    discovery:
      groupingFolders: { value: true, evidence: documented, source: skills }
      linkedFolder: { value: true, note: In the CLI., evidence: documented, source: changelog }
    fields:
      name:
        use: honoured
        evidence: documented
        source: skills
        checks:
          - { must: exist, onFailure: unconfirmed, evidence: documented, source: skills }
          - { must: match, pattern: "^[a-z0-9-]+$", expected: "lower-case letters, digits and hyphens", onFailure: unconfirmed, evidence: documented, source: skills }
          - { must: equal-folder, onFailure: unconfirmed, evidence: documented, source: skills }
      description:
        use: honoured
        evidence: documented
        source: skills
        checks:
          - { must: exist, onFailure: unconfirmed, evidence: documented, source: skills }
          - { must: have-text, onFailure: unconfirmed, evidence: documented, source: skills }
      paths: { use: honoured, feature: path-scoping, evidence: documented, source: skills }
      globs: { use: honoured, feature: path-scoping, note: The older spelling of paths., evidence: documented, source: skills }
      disable-model-invocation: { use: honoured, feature: manual-only, when: [true], evidence: documented, source: skills }
      user-invocable: { use: honoured, feature: model-only, when: [false], note: In the CLI., evidence: documented, source: changelog }
      icon: { use: honoured, evidence: documented, source: skills }
      color: { use: honoured, evidence: documented, source: skills }
      metadata: { use: honoured, evidence: documented, source: skills }

  subagent:
    support: { value: true, evidence: documented, source: subagents }
    format: { accepts: [markdown], evidence: documented, source: subagents }
    locations:
      - { scope: project, path: .cursor/agents, files: ["*.md"], rank: 1, evidence: documented, source: subagents }
      - { scope: project, path: .claude/agents, files: ["*.md"], borrowed: true, rank: 2, evidence: documented, source: subagents }
      - { scope: project, path: .codex/agents, files: ["*.md"], borrowed: true, rank: 2, evidence: documented, source: subagents }
      - { scope: user, path: ~/.cursor/agents, files: ["*.md"], rank: 3, evidence: documented, source: subagents }
      - { scope: user, path: ~/.claude/agents, files: ["*.md"], borrowed: true, rank: 4, evidence: documented, source: subagents }
      - { scope: user, path: ~/.codex/agents, files: ["*.md"], borrowed: true, rank: 4, evidence: documented, source: subagents }
    duplicates: { keeps: best-rank, evidence: documented, source: subagents }
    fields:
      name: { use: honoured, note: Defaults to the file's name., evidence: documented, source: subagents }
      description: { use: honoured, evidence: documented, source: subagents }
      model: { use: honoured, role: model, evidence: documented, source: subagents }
      readonly: { use: honoured, when: [true], withholds: [write, edit, notebook], evidence: documented, source: subagents }
      is_background: { use: honoured, role: background, when: [true], evidence: documented, source: subagents }
      tools: { use: ignored, note: "The docs list every field, and `readonly` is the only restriction.", evidence: documented, source: subagents }
      disallowedTools: { use: ignored, note: "The docs list every field, and `readonly` is the only restriction.", evidence: documented, source: subagents }
    models: { pattern: '^(?:inherit|fast)$|^\S*\d\S*$', expected: "`inherit` or a model's id", onUnknown: unknown, evidence: documented, source: subagents }

  command:
    support: { value: true, note: "Cursor now recommends manual-only skills.", evidence: documented, source: changelog }
    format: { accepts: [markdown], evidence: reported, source: commands-report }
    locations:
      - { scope: project, path: .cursor/commands, files: ["*.md"], evidence: reported, source: commands-report }
      - { scope: user, path: ~/.cursor/commands, files: ["*.md"], evidence: reported, source: commands-report }
    modelMayRun: { value: false, evidence: documented, source: skills }

  rule:
    support: { value: true, evidence: documented, source: rules-page }
    format: { accepts: [markdown], evidence: documented, source: rules-page }
    loader: { name: lines, note: Its examples of globs are not valid YAML., evidence: documented, source: rules-page }
    locations:
      - { scope: project, path: .cursor/rules, files: ["*.mdc", "**/*.mdc"], nested: true, evidence: documented, source: rules-page }
      - { scope: user, path: ~/.cursor/rules, files: ["*.mdc", "**/*.mdc"], evidence: documented, source: rules-help }
    duplicates: { keeps: all, evidence: documented, source: rules-help }
    fields:
      description: { use: honoured, evidence: documented, source: rules-page }
      globs: { use: honoured, evidence: documented, source: rules-page }
      alwaysApply: { use: honoured, evidence: documented, source: rules-page }
    activation:
      evidence: documented
      source: rules-page
      modes:
        - { mode: always, is: { alwaysApply: true } }
        - { mode: glob, has: [globs] }
        - { mode: on-request, has: [description] }
        - { mode: manual }
      defaults: { alwaysApply: false }
      globs: { keys: [globs], form: bare-commas, splitsCommas: true, keepsQuotes: { evidence: reported, source: quoted-globs-report }, evidence: documented, source: rules-page }
    imports: { form: mention, evidence: documented, source: rules-page }

  instructions:
    support: { value: true, evidence: documented, source: rules-page }
    format: { accepts: [markdown], evidence: documented, source: rules-page }
    loader: { name: plain, evidence: documented, source: rules-page }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, nested: true, evidence: documented, source: rules-page }
      - { scope: project, path: CLAUDE.md, borrowed: true, searchFrom: root, evidence: documented, source: rules-help }
      - { scope: project, path: .cursorrules, searchFrom: root, note: An older form., evidence: documented, source: rules-help }
    duplicates: { keeps: all, evidence: documented, source: rules-page }

  hooks:
    support: { value: true, evidence: documented, source: hooks-page }
    format: { accepts: [json], evidence: documented, source: hooks-page }
    header: { keys: { version: 1 }, evidence: documented, source: hooks-page }
    locations:
      - { scope: project, path: .cursor/hooks.json, keys: [hooks], evidence: documented, source: hooks-page }
      - { scope: project, path: .claude/settings.json, keys: [hooks], shared: true, borrowed: true, evidence: documented, source: third-party-hooks }
      - { scope: project, path: .claude/settings.local.json, keys: [hooks], shared: true, borrowed: true, evidence: documented, source: third-party-hooks }
      - { scope: user, path: ~/.cursor/hooks.json, keys: [hooks], evidence: documented, source: hooks-page }
      - { scope: user, path: ~/.claude/settings.json, keys: [hooks], shared: true, borrowed: true, evidence: documented, source: third-party-hooks }
    duplicates: { keeps: all, evidence: documented, source: third-party-hooks }
    runsDuplicates: { value: true, evidence: documented, source: third-party-hooks }
    families:
      - shapes: { accepts: [flat], evidence: documented, source: hooks-page }
        events:
          - names: { sessionStart: session-start, sessionEnd: session-end, beforeSubmitPrompt: prompt, preToolUse: before-tool, postToolUse: after-tool, postToolUseFailure: tool-failure, subagentStart: subagent-start, subagentStop: subagent-stop, preCompact: before-compact, stop: stop }
            others: [beforeMCPExecution, afterMCPExecution, afterAgentResponse, afterAgentThought, beforeTabFileRead, afterTabFileEdit, workspaceOpen]
            evidence: documented
            source: hooks-page
          - { names: { beforeShellExecution: before-tool, afterShellExecution: after-tool }, onlyFor: [shell], evidence: documented, source: hooks-page }
          - { names: { beforeReadFile: before-tool }, onlyFor: [read], evidence: documented, source: hooks-page }
          - { names: { afterFileEdit: after-tool }, onlyFor: [write, edit], evidence: documented, source: hooks-page }
        matcher: { regex: anywhere, tools: { shell: [Shell], read: [Read], write: [Write], edit: [Write], glob: [], grep: [Grep], web-fetch: [WebFetch], web-search: [WebSearch], subagent: [Task] }, mcpNaming: "MCP:{tool}", evidence: documented, source: [hooks-page, third-party-hooks] }
        input: { argumentsKey: tool_input, evidence: documented, source: third-party-hooks }
      - shapes: { accepts: [grouped], evidence: documented, source: third-party-hooks }
        borrowed: true
        events:
          - { names: { SessionStart: session-start, SessionEnd: session-end, UserPromptSubmit: prompt, PreToolUse: before-tool, PostToolUse: after-tool, SubagentStop: subagent-stop, PreCompact: before-compact, Stop: stop }, evidence: documented, source: third-party-hooks }
        matcher: { regex: anywhere, tools: { shell: [Bash, Shell], read: [Read], write: [Write], edit: [Edit, Write], glob: [], grep: [Grep], web-fetch: [WebFetch], web-search: [WebSearch], subagent: [Task] }, evidence: documented, source: third-party-hooks }
        input: { argumentsKey: tool_input, evidence: documented, source: third-party-hooks }
    handlers: { types: [command, prompt], evidence: documented, source: hooks-page }
    fields:
      - { keys: { command: command, prompt: prompt, timeout: timeout, loop_limit: needed, failClosed: needed }, evidence: documented, source: hooks-page }
    timeout: { unit: seconds, evidence: documented, source: hooks-page }
    folders:
      - { names: { CURSOR_PROJECT_DIR: project, CLAUDE_PROJECT_DIR: project }, evidence: reported, source: hook-notes }

  mcp:
    support: { value: true, evidence: documented, source: mcp-page }
    format: { accepts: [json], evidence: documented, source: mcp-page }
    locations:
      - { scope: project, path: .cursor/mcp.json, keys: [mcpServers], evidence: documented, source: mcp-page }
      - { scope: user, path: ~/.cursor/mcp.json, keys: [mcpServers], evidence: documented, source: mcp-page }
    forms:
      - { key: command, transports: [stdio], evidence: documented, source: mcp-page }
      - { key: url, transports: [http, sse], evidence: documented, source: mcp-page }
    fields:
      - { keys: { args: args, env: env, headers: headers, envFile: needed, auth: needed }, evidence: documented, source: mcp-page }
    variables:
      - { syntaxes: [env-prefix], in: [command, args, env, url, headers], note: "The CLI also expands ${NAME}.", evidence: documented, source: mcp-page }
    folders:
      - { names: { workspaceFolder: project, userHome: home }, evidence: documented, source: mcp-page }
