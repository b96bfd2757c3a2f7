id: bob
name: IBM Bob
default: false
sourcesReadOn: 2026-12-20
snapshot: references/providers/bob.md
docs:
  - https://bob.ibm.com/docs/ide/features/skills

sources:
  notes: { title: Third-party notes that quote the docs (IDE 2.2.0 and Shell 2.0.5) }
  rulesync: { title: The rulesync project's paths, url: https://github.com/dyoshikawa/rulesync/blob/62d26f1f/src/constants/bob-paths.ts }
  links-report: { title: Linked skills do not load, url: https://github.com/confluentinc/agent-skills/pull/29 }
  second-notes: { title: A second set of notes that quote the vendor's docs }

notes:
  - { text: "Activating a skill asks for approval by default, and needs a mode that includes the skill group.", evidence: reported, source: notes }

tools:
  capabilities:
    shell: { names: [execute_command], evidence: reported, source: notes }
    read: { names: [read_file, list_files], evidence: reported, source: notes }
    write: { names: [write_file], evidence: reported, source: notes }
    edit: { names: [apply_diff, insert_content, search_and_replace], evidence: reported, source: notes }
    glob: { names: [glob], evidence: reported, source: notes }
    grep: { names: [grep], evidence: reported, source: notes }
    web-fetch: { names: [], evidence: reported, source: notes }
    web-search: { names: [], evidence: reported, source: notes }
    ask-user: { names: [ask_followup_question], evidence: reported, source: notes }
    todo: { names: [update_todo_list], evidence: reported, source: notes }
    subagent: { names: [spawn_subagent, start_subtask], evidence: reported, source: notes }
    skill: { names: [use_skill], evidence: reported, source: notes }

kinds:
  skill:
    support: { value: true, evidence: reported, source: notes }
    locations:
      - { scope: project, path: .bob/skills, rank: 1, evidence: reported, source: [notes, rulesync] }
      - { scope: user, path: ~/.bob/skills, rank: 2, evidence: reported, source: [notes, rulesync] }
    duplicates: { keeps: best-rank, evidence: reported, source: notes }
    discovery:
      linkedFolder: { value: false, note: Reported before version 2., evidence: reported, source: links-report }
    fields:
      name:
        use: honoured
        evidence: reported
        source: notes
        checks:
          - { must: exist, onFailure: refused, evidence: reported, source: notes }
          - { must: match, pattern: "^[a-z0-9]+(?:-[a-z0-9]+)*$", expected: "lower-case letters and digits, with single hyphens between them", onFailure: refused, evidence: reported, source: notes }
          - { must: not-exceed, max: 64, unit: characters, onFailure: refused, evidence: reported, source: notes }
          - { must: equal-folder, onFailure: refused, evidence: reported, source: notes }
      description:
        use: honoured
        evidence: reported
        source: notes
        checks:
          - { must: exist, onFailure: refused, note: Bob Shell takes the first line of the body instead., evidence: reported, source: notes }

  command:
    support: { value: true, evidence: reported, source: notes }
    format: { accepts: [markdown], evidence: reported, source: notes }
    locations:
      - { scope: project, path: .bob/commands, files: ["*.md"], rank: 1, evidence: reported, source: notes }
      - { scope: user, path: ~/.bob/commands, files: ["*.md"], rank: 2, evidence: reported, source: notes }
    duplicates: { keeps: best-rank, evidence: reported, source: notes }
    fields:
      description: { use: honoured, evidence: reported, source: notes }
      argument-hint: { use: honoured, feature: argument-hint, evidence: reported, source: notes }
    body:
      syntax:
        positional-arguments: { expanded: always, firstIndex: 1, evidence: reported, source: notes }

  rule:
    support: { value: true, evidence: reported, source: notes }
    format: { accepts: [markdown], evidence: reported, source: notes }
    loader: { name: plain, evidence: reported, source: notes }
    locations:
      - { scope: project, path: .bob/rules, files: ["*.md", "**/*.md"], evidence: reported, source: notes }
      - { scope: user, path: ~/.bob/rules, files: ["*.md", "**/*.md"], evidence: reported, source: notes }
    activation:
      evidence: reported
      source: notes
      modes:
        - { mode: always }

  instructions:
    support: { value: true, evidence: reported, source: notes }
    format: { accepts: [markdown], evidence: reported, source: notes }
    loader: { name: plain, evidence: reported, source: notes }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, evidence: reported, source: notes }
      - { scope: project, path: .bobrules, evidence: reported, source: notes }
      - { scope: user, path: ~/.bob/AGENTS.md, evidence: reported, source: notes }

  hooks:
    support: { value: true, evidence: reported, source: [notes, second-notes] }
    format: { accepts: [json], evidence: reported, source: notes }
    locations:
      - { scope: project, path: .bob/settings.json, keys: [hooks], shared: true, evidence: reported, source: [notes, second-notes] }
      - { scope: user, path: ~/.bob/settings/settings.json, keys: [hooks], shared: true, evidence: reported, source: [notes, second-notes] }
    families:
      - shapes: { accepts: [grouped], evidence: reported, source: notes }
        events:
          - { names: { SessionStart: session-start, UserPromptSubmit: prompt, PreToolUse: before-tool, PostToolUse: after-tool, Stop: stop, PreCompact: before-compact, PostCompact: after-compact }, note: The last two only in Bob Shell., evidence: reported, source: notes }
        matcher: { regex: anywhere, evidence: reported, source: notes }
        input: { argumentsKey: input, evidence: reported, source: notes }
    handlers: { types: [command, https], evidence: reported, source: notes }
    fields:
      - { keys: { command: command, timeout: timeout }, evidence: reported, source: notes }
    timeout: { unit: seconds, evidence: reported, source: [notes, second-notes] }

  mcp:
    support: { value: true, evidence: reported, source: [second-notes, rulesync] }
    format: { accepts: [json], evidence: reported, source: second-notes }
    locations:
      - { scope: project, path: .bob/mcp.json, keys: [mcpServers], evidence: reported, source: [second-notes, rulesync] }
    forms:
      - { key: command, transports: [stdio], evidence: reported, source: second-notes }
      - { key: url, types: [streamable-http], transports: [http], evidence: reported, source: second-notes }
      - { key: httpURL, transports: [http], note: Only in Bob Shell., evidence: reported, source: second-notes }
    fields:
      - { keys: { args: args, env: env, cwd: cwd, disabled: disabled, alwaysAllow: optional }, evidence: reported, source: second-notes }
