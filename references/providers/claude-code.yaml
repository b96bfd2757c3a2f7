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
    read: { names: [Read], evidence: observed, source: tools/offered }
    write: { names: [Write], evidence: observed, source: tools/offered }
    edit: { names: [Edit], evidence: observed, source: tools/offered }
    glob: { names: [Glob], note: Native macOS and Linux builds search through the shell., evidence: documented, source: tools }
    grep: { names: [Grep], note: Native macOS and Linux builds search through the shell., evidence: documented, source: tools }
    web-fetch: { names: [WebFetch], evidence: observed, source: tools/offered }
    web-search: { names: [WebSearch], evidence: observed, source: tools/offered }
    ask-user: { names: [AskUserQuestion], evidence: documented, source: tools }
    todo: { names: [TaskCreate, TaskGet, TaskList, TaskUpdate, TodoWrite], note: Left out on recent models unless switched on., evidence: documented, source: tools }
    subagent: { names: [Agent, Task], evidence: documented, source: tools }
    skill: { names: [Skill], evidence: observed, source: tools/offered }
    notebook: { names: [NotebookEdit], evidence: observed, source: tools/offered }
  mcp: { naming: "mcp__{server}__{tool}", evidence: observed, source: tools/mcp-naming }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: claude-code, evidence: observed, source: [description-dashes, description-wrapped-colon] }
    locations:
      - { scope: project, path: .claude/skills, reach: up-to-root, nested: true, rank: 2, evidence: observed, source: [discovery/.claude/skills, search/precedence] }
      - { scope: user, path: ~/.claude/skills, rank: 1, evidence: observed, source: [discovery/~/.claude/skills, search/precedence] }
      - { scope: plugin, path: skills, manifestKey: skills, evidence: documented, source: skills }
    duplicates: { keeps: best-rank, by: folder-name, between: nearest, within: alphabetical, evidence: observed, source: [search/precedence, search/one-name-in-one-folder, search/one-folder-name, search/name-of-another-folder] }
    discovery:
      linkedFolder: { value: true, evidence: observed, source: discovery/linked-folder }
      linkedFile: { value: true, evidence: observed, source: linked-file }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
      groupingFolders: { value: false, evidence: observed, source: [discovery/grouping-folder, discovery/grouping-folder-deep] }
      insideSkills: { value: false, evidence: observed, source: [discovery/inside-skill, discovery/inside-skill-dependency] }
      hiddenFolders: { value: true, evidence: observed, source: [search/hidden-own, search/hidden-shared] }
      directFile: { value: false, evidence: observed, source: search/direct-file }
      sameFile: { evidence: observed, source: search/links-to-one-target }
      outsideRepository: { searchesToTop: true, evidence: observed, source: search/no-repository }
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
      when_to_use: { use: honoured, feature: trigger-text, evidence: observed, source: effects/when_to_use }
      argument-hint: { use: honoured, feature: argument-hint, evidence: observed, source: fields/argument-hint }
      arguments: { use: honoured, feature: named-arguments, evidence: observed, source: body/named }
      disable-model-invocation: { use: honoured, feature: manual-only, when: [true, "true", "True", yes, Yes, on, 1, "1"], evidence: observed, source: [fields/manual-only-true, fields/manual-only-quoted, fields/manual-only-yes] }
      user-invocable: { use: honoured, feature: model-only, when: [false, "false", "False", no, No, off, 0, "0"], evidence: observed, source: [fields/model-only-false, fields/model-only-quoted, fields/model-only-no] }
      allowed-tools: { use: honoured, feature: tool-approval, evidence: documented, source: skills }
      disallowed-tools: { use: honoured, feature: tool-restriction, evidence: observed, source: effects/disallowed-tools }
      model: { use: honoured, feature: model-choice, note: Seen to take effect when the user invokes the skill and not when the model activates it., evidence: observed, source: [effects/model-by-user, effects/model] }
      effort: { use: honoured, feature: effort, evidence: observed, source: effects/effort }
      context: { use: honoured, feature: forked-context, when: [fork], evidence: observed, source: effects/context }
      agent: { use: honoured, note: Names the subagent for a forked context., evidence: documented, source: skills }
      background: { use: honoured, note: Applies to a forked context., evidence: documented, source: skills }
      hooks: { use: honoured, feature: hooks, evidence: observed, source: effects/hooks }
      paths: { use: honoured, feature: path-scoping, evidence: observed, source: effects/paths }
      shell: { use: honoured, note: Chooses the shell for inline commands., evidence: documented, source: skills }
    otherFields: { use: ignored, evidence: documented, source: skills }
    body:
      syntax:
        arguments: { expanded: always, pattern: '\$ARGUMENTS(?!\[\d+\])', escape: \, evidence: observed, source: [body/arguments, body/arguments-longer-word] }
        indexed-arguments: { expanded: always, firstIndex: 0, missing: literal, escape: \, evidence: observed, source: [body/indexed, body/indexed-missing] }
        positional-arguments:
          expanded: always
          pattern: '\$(?<!\b[A-Z]{1,2}\$)(?!(?<=\b[gmn]?awk {1,9}(?:-F ?(?:''[^''\n]{0,20}''|"[^"\n]{0,20}"|[^\s''"]{1,20}) {1,9})?''\{ {0,9}print[ ,$\d]{1,200})[ ,$\d]{1,200}\}'')(?:0|[1-9]\d*)(?!\w|\.\d|,\d{3}(?!\d))'
          firstIndex: 0
          missing: literal
          escape: \
          note: It spares $1.50, $1,000, US$1 and an awk program that only prints fields.
          evidence: observed
          source:
            - body/positional
            - body/positional-price
            - body/positional-thousands
            - body/positional-after-word
            - body/positional-in-fence
            - body/awk-print
            - body/awk-sum
        named-arguments: { expanded: always, missing: empty, escape: \, evidence: observed, source: [body/named, body/named-missing] }
        inline-shell:
          expanded: always
          pattern: '!(?=`)(?<=(?:^|\s)!)(?<=(?:^|\n)[^`\n]*(?:`[^`\n]*`[^`\n]*)*)`[^`]+`'
          note: It runs in code fences and comments, but not inside a code span. If the command fails, the model gets none of the body.
          evidence: observed
          source:
            - body/shell-after-space
            - body/shell-after-letter
            - body/shell-between-spans
            - body/shell-in-fence
            - body/shell-failing
        shell-block: { expanded: always, pattern: '```!', evidence: observed, source: [body/shell-block, body/shell-block-with-language, body/shell-block-in-fence] }
        file-mention: { expanded: always, note: The path is taken from the project and not from the skill's folder., evidence: observed, source: [body/file-in-project, body/file-in-skill] }
      variables:
        - { token: "${CLAUDE_SKILL_DIR}", meaning: skill-folder, evidence: observed, source: body/skill-dir }
        - { token: "${CLAUDE_PROJECT_DIR}", meaning: project-folder, evidence: observed, source: body/project-dir }
        - { token: "${CLAUDE_SESSION_ID}", meaning: session, evidence: observed, source: body/session-id }
        - { token: "${CLAUDE_EFFORT}", meaning: session, evidence: observed, source: body/effort }
        - { token: "${CLAUDE_PLUGIN_ROOT}", meaning: plugin-folder, pluginOnly: true, evidence: documented, source: skills }
        - { token: "${CLAUDE_PLUGIN_DATA}", meaning: plugin-data, pluginOnly: true, evidence: documented, source: skills }
      otherwiseLiteral: { evidence: observed, source: [body/skill-dir-bare, body/base-dir, body/template-args] }
    listing:
      descriptionCut: { max: 1536, unit: utf16-units, note: Counts when_to_use too., evidence: observed, source: [listing/long, listing/long-astral] }
      budget: { rule: "1% of the context window; the least used skills lose their descriptions first", characters: 23000, perSkill: 6, note: The size is that with the default model., evidence: observed, source: [listing/sixty-skills, listing/two-hundred-skills, search/crowd] }
      showsDescription: { value: true, evidence: observed, source: listing/short }
