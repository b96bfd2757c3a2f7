id: claude-code
name: Claude Code
default: true
host: { package: "@anthropic-ai/claude-code", version: 2.1.353, command: claude }
compiled: 2026-12-20
snapshot: references/providers/claude-code.md
docs:
  - https://code.claude.com/docs/en/skills.md
  - https://code.claude.com/docs/en/tools-reference.md

sources:
  skills: { title: Skills, url: https://code.claude.com/docs/en/skills }
  tools: { title: Tools reference, url: https://code.claude.com/docs/en/tools-reference }

notes:
  - { text: "No field is required. Without a readable description, the body's first line stands in for it.", evidence: observed, source: [no-name, no-description] }
  - { text: "Uploads to claude.ai and the Skills API are stricter: they refuse any key outside the specification.", evidence: documented, source: skills }

tools:
  capabilities:
    shell: { names: [Bash, PowerShell], evidence: documented, source: tools }
    read: { names: [Read], evidence: documented, source: tools }
    write: { names: [Write], evidence: documented, source: tools }
    edit: { names: [Edit], evidence: documented, source: tools }
    glob: { names: [Glob], note: Native macOS and Linux builds search through the shell., evidence: documented, source: tools }
    grep: { names: [Grep], note: Native macOS and Linux builds search through the shell., evidence: documented, source: tools }
    web-fetch: { names: [WebFetch], evidence: documented, source: tools }
    web-search: { names: [WebSearch], evidence: documented, source: tools }
    ask-user: { names: [AskUserQuestion], evidence: documented, source: tools }
    todo: { names: [TaskCreate, TaskGet, TaskList, TaskUpdate, TodoWrite], note: Left out on recent models unless switched on., evidence: documented, source: tools }
    subagent: { names: [Agent, Task], evidence: documented, source: tools }
    skill: { names: [Skill], evidence: documented, source: tools }
    notebook: { names: [NotebookEdit], evidence: documented, source: tools }
  mcp: { naming: "mcp__{server}__{tool}", evidence: documented, source: tools }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: claude-code, evidence: observed, source: [description-dashes, description-wrapped-colon] }
    locations:
      - { scope: project, path: .claude/skills, evidence: documented, source: skills }
      - { scope: user, path: ~/.claude/skills, evidence: documented, source: skills }
    discovery:
      linkedFolder: { value: true, evidence: documented, source: skills }
      linkedFile: { value: true, evidence: observed, source: linked-file }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
    fields:
      name:
        use: honoured
        evidence: observed
        source: [name-mismatch, no-name]
        checks:
          - must: match
            pattern: '^(?![Aa][Nn][Tt][Hh][Rr][Oo][Pp][Ii][Cc]-[Ss][Kk][Ii][Ll][Ll][Ss](?:$|:))'
            wants: a name other than the reserved anthropic-skills
            otherwise: refused
            evidence: observed
            source: name-reserved
      description: { use: honoured, evidence: observed, source: clean }
      when_to_use: { use: honoured, feature: trigger-text, evidence: documented, source: skills }
      argument-hint: { use: honoured, feature: argument-hint, evidence: documented, source: skills }
      arguments: { use: honoured, feature: named-arguments, evidence: documented, source: skills }
      disable-model-invocation: { use: honoured, feature: manual-only, when: [true, "true", "yes", "on", 1], evidence: documented, source: skills }
      user-invocable: { use: honoured, feature: model-only, when: [false, "false", "no", "off", 0], evidence: documented, source: skills }
      allowed-tools: { use: honoured, feature: tool-approval, evidence: documented, source: skills }
      disallowed-tools: { use: honoured, feature: tool-restriction, evidence: documented, source: skills }
      model: { use: honoured, feature: model-choice, evidence: documented, source: skills }
      effort: { use: honoured, feature: effort, evidence: documented, source: skills }
      context: { use: honoured, feature: forked-context, when: [fork], evidence: documented, source: skills }
      agent: { use: honoured, note: Names the subagent for a forked context., evidence: documented, source: skills }
      background: { use: honoured, note: Applies to a forked context., evidence: documented, source: skills }
      hooks: { use: honoured, feature: hooks, evidence: documented, source: skills }
      paths: { use: honoured, feature: path-scoping, evidence: documented, source: skills }
      shell: { use: honoured, note: Chooses the shell for inline commands., evidence: documented, source: skills }
    otherFields: { use: ignored, evidence: documented, source: skills }
    body:
      syntax:
        arguments: { expanded: always, escape: "\\", evidence: documented, source: skills }
        indexed-arguments: { expanded: always, firstIndex: 0, missing: literal, evidence: documented, source: skills }
        positional-arguments: { expanded: always, pattern: '\$\d+(?!\w|\.\d)', firstIndex: 0, missing: literal, escape: "\\", evidence: documented, source: skills }
        named-arguments: { expanded: always, missing: empty, evidence: documented, source: skills }
        inline-shell: { expanded: always, pattern: '(?<=^|\s)!`[^`]+`', evidence: documented, source: skills }
        shell-block: { expanded: always, evidence: documented, source: skills }
        file-mention: { expanded: always, evidence: documented, source: skills }
      variables:
        - { token: "${CLAUDE_SKILL_DIR}", meaning: skill-folder, evidence: documented, source: skills }
        - { token: "${CLAUDE_PROJECT_DIR}", meaning: project-folder, evidence: documented, source: skills }
        - { token: "${CLAUDE_SESSION_ID}", meaning: session, evidence: documented, source: skills }
        - { token: "${CLAUDE_EFFORT}", meaning: session, evidence: documented, source: skills }
        - { token: "${CLAUDE_PLUGIN_ROOT}", meaning: plugin-folder, pluginOnly: true, evidence: documented, source: skills }
        - { token: "${CLAUDE_PLUGIN_DATA}", meaning: plugin-data, pluginOnly: true, evidence: documented, source: skills }
      otherwiseLiteral: { evidence: documented, source: skills }
    listing:
      descriptionCut: { max: 1536, unit: utf16-units, note: Counts when_to_use too., evidence: documented, source: skills }
      budget: { rule: "1% of the context window; the least used skills lose their descriptions first", evidence: documented, source: skills }
