id: kiro
name: Kiro
default: false
sourcesReadOn: 2026-12-20
snapshot: references/providers/kiro.md
docs:
  - https://kiro.dev/docs/skills.md

sources:
  skills: { title: Skills, url: https://kiro.dev/docs/skills }
  digest: { title: Third-party digest of the skills page (CLI 3.0) }
  community: { title: Community notes on the tools page }
  file-formats: { title: "The rulesync project's file formats", url: https://github.com/dyoshikawa/rulesync/blob/cfebcd75/docs/reference/file-formats.md }
  steering: { title: "Steering", url: https://kiro.dev/docs/steering.md }
  agnostic-page: { title: Notes of agnostic-ai, url: https://github.com/Chemaclass/agnostic-ai/blob/017ee163/docs/site/content/docs/targets/kiro.md }
  rulesync-formats: { title: File formats of rulesync, url: https://github.com/dyoshikawa/rulesync/blob/cfebcd75/docs/reference/file-formats.md }
  subagents: { title: Agent configuration reference, url: https://kiro.dev/docs/custom-agents/configuration-reference/ }

notes:
  - { text: "No other tool's folder is documented, not even .agents/skills.", evidence: documented, source: skills }

tools:
  capabilities:
    shell: { names: [execute_bash, execute_pwsh], evidence: reported, source: community }
    read: { names: [read_file, list_directory], evidence: reported, source: community }
    write: { names: [fs_write, fs_append], evidence: reported, source: community }
    edit: { names: [str_replace], evidence: reported, source: community }
    glob: { names: [file_search], evidence: reported, source: community }
    grep: { names: [grep_search], evidence: reported, source: community }
    web-fetch: { names: [web_fetch], evidence: reported, source: community }
    web-search: { names: [web_search], evidence: reported, source: community }
    ask-user: { names: [], evidence: reported, source: community }
    subagent: { names: [invoke_sub_agent], evidence: reported, source: community }

kinds:
  skill:
    support: { value: true, evidence: documented, source: skills }
    locations:
      - { scope: project, path: .kiro/skills, rank: 1, evidence: documented, source: skills }
      - { scope: user, path: ~/.kiro/skills, rank: 2, evidence: documented, source: skills }
    duplicates: { keeps: best-rank, evidence: documented, source: skills }
    fields:
      name:
        use: honoured
        evidence: documented
        source: skills
        checks:
          - { must: exist, onFailure: unconfirmed, evidence: documented, source: skills }
          - { must: match, pattern: "^[a-z0-9-]+$", expected: "lower-case letters, digits and hyphens", onFailure: unconfirmed, evidence: documented, source: skills }
          - { must: not-exceed, max: 64, unit: characters, onFailure: unconfirmed, evidence: documented, source: skills }
          - { must: equal-folder, onFailure: unconfirmed, evidence: documented, source: skills }
      description:
        use: honoured
        evidence: documented
        source: skills
        checks:
          - { must: exist, onFailure: unconfirmed, evidence: documented, source: skills }
          - { must: not-exceed, max: 1024, unit: characters, onFailure: unconfirmed, evidence: documented, source: skills }
      license: { use: honoured, evidence: documented, source: skills }
      compatibility: { use: honoured, evidence: documented, source: skills }
      metadata: { use: honoured, evidence: documented, source: skills }
    body:
      syntax:
        arguments: { expanded: user-invoked, note: In the CLI only., evidence: reported, source: digest }

  subagent:
    support: { value: true, evidence: documented, source: subagents }
    format: { accepts: [markdown, json], bodyKey: prompt, evidence: documented, source: subagents }
    locations:
      - { scope: project, path: .kiro/agents, files: ["*.md", "*.json"], evidence: documented, source: subagents }
      - { scope: user, path: ~/.kiro/agents, files: ["*.md", "*.json"], evidence: documented, source: subagents }
    fields:
      name: { use: honoured, note: Defaults to the file's name., evidence: documented, source: subagents }
      description: { use: honoured, evidence: documented, source: subagents }
      tools: { use: honoured, role: allowed-tools, evidence: documented, source: subagents }
      excludedTools: { use: honoured, role: denied-tools, evidence: documented, source: subagents }
      model: { use: honoured, role: model, evidence: documented, source: subagents }
      permissions: { use: honoured, role: own-permissions, evidence: documented, source: subagents }
      mcpServers: { use: honoured, role: mcp-servers, evidence: documented, source: subagents }
      hooks: { use: honoured, role: hooks, evidence: documented, source: subagents }
      resources: { use: honoured, evidence: documented, source: subagents }
      includeMcpJson: { use: honoured, evidence: documented, source: subagents }
      includePowers: { use: honoured, evidence: documented, source: subagents }
      welcomeMessage: { use: honoured, evidence: documented, source: subagents }
    toolNames:
      names: { read: [read, glob, grep], write: [write, edit, notebook], shell: [shell], web: [web-fetch, web-search], subagent: [subagent] }
      aliases: {"@builtin": [read, glob, grep, write, edit, notebook, shell, web-fetch, web-search, subagent]}
      all: "*"
      mcp: { pattern: "^@(?<server>[^/]+)(?:/(?<tool>.+))?$", naming: "@{server}/{tool}", whole: "@{server}", all: "@mcp" }
      evidence: documented
      source: subagents

  command:
    support: { value: true, note: "Only in the CLI, where a prompt is called as @name.", evidence: reported, source: file-formats }
    format: { accepts: [markdown], evidence: reported, source: file-formats }
    locations:
      - { scope: project, path: .kiro/prompts, files: ["*.md"], rank: 1, evidence: reported, source: file-formats }
      - { scope: user, path: ~/.kiro/prompts, files: ["*.md"], rank: 2, evidence: reported, source: file-formats }
    duplicates: { keeps: best-rank, evidence: reported, source: file-formats }

  rule:
    support: { value: true, note: "It calls them steering files.", evidence: documented, source: steering }
    format: { accepts: [markdown], evidence: documented, source: steering }
    locations:
      - { scope: project, path: .kiro/steering, files: ["*.md"], rank: 1, evidence: documented, source: steering }
      - { scope: user, path: ~/.kiro/steering, files: ["*.md"], rank: 2, evidence: documented, source: steering }
    fields:
      inclusion: { use: honoured, evidence: documented, source: steering }
      fileMatchPattern: { use: honoured, evidence: documented, source: steering }
      name: { use: honoured, evidence: documented, source: steering }
      description: { use: honoured, evidence: documented, source: steering }
    activation:
      evidence: documented
      source: steering
      modes:
        - { mode: always, is: { inclusion: always } }
        - { mode: glob, is: { inclusion: fileMatch }, has: [globs] }
        - { mode: on-request, is: { inclusion: auto }, has: [name, description] }
        - { mode: manual, is: { inclusion: manual } }
        - { mode: always }
      globs: { keys: [fileMatchPattern], form: list, evidence: documented, source: steering }
    imports: { form: bracketed, evidence: documented, source: steering }

  instructions:
    support: { value: true, evidence: documented, source: steering }
    format: { accepts: [markdown], evidence: documented, source: steering }
    loader: { name: plain, evidence: documented, source: steering }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, nested: true, evidence: documented, source: steering }

  hooks:
    support: { value: true, evidence: reported, source: [agnostic-page, rulesync-formats] }
    format: { accepts: [json], evidence: reported, source: agnostic-page }
    header: { keys: { version: v1 }, evidence: reported, source: agnostic-page }
    locations:
      - { scope: project, path: .kiro/hooks, files: ["*.json"], keys: [hooks], evidence: reported, source: [agnostic-page, rulesync-formats] }
      - { scope: user, path: ~/.kiro/hooks, files: ["*.json"], keys: [hooks], evidence: reported, source: [agnostic-page, rulesync-formats] }
    families:
      - shapes: { accepts: [listed], evidence: reported, source: [agnostic-page, rulesync-formats] }
        events:
          - { names: { SessionStart: session-start, UserPromptSubmit: prompt, PreToolUse: before-tool, PostToolUse: after-tool, Stop: stop }, others: [PostFileSave, PostFileCreate, PostFileDelete, PreTaskExec, PostTaskExec], evidence: reported, source: [agnostic-page, rulesync-formats, community] }
        matcher: { regex: anywhere, evidence: reported, source: agnostic-page }
    handlers: { types: [command], nonstandardTypes: [agent], note: Its own agent type hands a prompt to the running agent., evidence: reported, source: agnostic-page }
    fields:
      - { keys: { command: command, prompt: prompt, timeout: timeout, description: optional }, evidence: reported, source: agnostic-page }
    timeout: { unit: seconds, evidence: reported, source: agnostic-page }

  mcp:
    support: { value: true, evidence: reported, source: [agnostic-page, rulesync-formats] }
    format: { accepts: [json], evidence: reported, source: agnostic-page }
    locations:
      - { scope: project, path: .kiro/settings/mcp.json, keys: [mcpServers], evidence: reported, source: [agnostic-page, rulesync-formats] }
      - { scope: user, path: ~/.kiro/settings/mcp.json, keys: [mcpServers], evidence: reported, source: [agnostic-page, rulesync-formats] }
    forms:
      - { key: command, transports: [stdio], evidence: reported, source: agnostic-page }
      - { key: url, transports: [http], evidence: reported, source: agnostic-page }
    fields:
      - { keys: { args: args, env: env, headers: headers, disabled: disabled, disabledTools: blocked-tools, oauth: needed, autoApprove: optional }, evidence: reported, source: [agnostic-page, rulesync-formats] }
    variables:
      - { syntaxes: [braced], in: [env, headers], note: Only variables that are approved in the settings., evidence: reported, source: agnostic-page }
