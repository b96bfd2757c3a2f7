id: qwen-code
name: Qwen Code
default: true
host: { package: "@qwen-code/qwen-code", version: 0.24.4, command: qwen }
compiled: 2026-12-20
snapshot: references/providers/qwen-code.md
docs:
  - https://raw.githubusercontent.com/QwenLM/qwen-code/main/docs/users/features/skills.md

sources:
  skills: { title: Agent skills, url: https://github.com/QwenLM/qwen-code/blob/02d3c6e8/docs/users/features/skills.md }
  types: { title: Skill fields, url: https://github.com/QwenLM/qwen-code/blob/0128942f/packages/core/src/skills/types.ts }
  command: { title: Skills as commands, url: https://github.com/QwenLM/qwen-code/blob/0128942f/packages/cli/src/services/SkillCommandLoader.ts }
  tools: { title: Tool names, url: https://github.com/QwenLM/qwen-code/blob/00ac46fe/packages/core/src/tools/tool-names.ts }

tools:
  capabilities:
    shell: { names: [run_shell_command], evidence: observed, source: tools/offered }
    read: { names: [read_file, list_directory], evidence: documented, source: tools }
    write: { names: [write_file], evidence: observed, source: tools/offered }
    edit: { names: [edit], evidence: observed, source: tools/offered }
    glob: { names: [glob], evidence: observed, source: tools/offered }
    grep: { names: [grep_search], evidence: observed, source: tools/offered }
    web-fetch: { names: [web_fetch], evidence: observed, source: tools/offered }
    web-search: { names: [web_search], evidence: documented, source: tools }
    ask-user: { names: [ask_user_question], evidence: documented, source: tools }
    todo: { names: [todo_write], caveat: is off by default, evidence: documented, source: tools }
    subagent: { names: [agent], aliases: [task], evidence: observed, source: tools/offered }
    skill: { names: [skill], evidence: observed, source: tools/offered }
    notebook: { names: [notebook_edit], evidence: observed, source: tools/offered }
  mcp: { naming: "mcp__{server}__{tool}", evidence: observed, source: tools/mcp-naming }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: qwen-code, evidence: observed, source: [description-wrapped-colon, fence-trailing-space] }
    locations:
      - { scope: project, path: .qwen/skills, reach: working-folder, rank: 1, evidence: observed, source: [discovery/.qwen/skills, search/precedence] }
      - { scope: project, path: .agents/skills, reach: working-folder, rank: 2, evidence: observed, source: [discovery/.agents/skills, search/precedence] }
      - { scope: user, path: ~/.qwen/skills, rank: 3, evidence: observed, source: [discovery/~/.qwen/skills, search/precedence] }
      - { scope: user, path: ~/.agents/skills, rank: 4, evidence: observed, source: [discovery/~/.agents/skills, search/precedence] }
    duplicates: { keeps: best-rank, within: by-name, evidence: observed, source: [search/precedence, search/one-name-in-one-folder] }
    settings:
      - { file: .qwen/settings.json, key: skills.directories, does: adds, reach: working-folder, evidence: observed, source: search/added-by-setting }
      - { file: .qwen/settings.json, key: skills.disabled, does: disables, reach: working-folder, evidence: observed, source: search/disabled-by-setting }
    discovery:
      linkedFile: { value: true, evidence: observed, source: linked-file }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
      groupingFolders: { value: false, evidence: observed, source: [discovery/grouping-folder, discovery/grouping-folder-deep] }
      insideSkills: { value: false, evidence: observed, source: [discovery/inside-skill, discovery/inside-skill-dependency] }
      linkedFolder: { value: true, evidence: observed, source: discovery/linked-folder }
      hiddenFolders: { value: true, evidence: observed, source: [search/hidden-own, search/hidden-shared] }
      directFile: { value: false, evidence: observed, source: search/direct-file }
    fields:
      name:
        use: honoured
        evidence: observed
        source: name-mismatch
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: no-name }
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: name-map }
          - must: match
            pattern: '^[\p{L}\p{N}_:.-]+$'
            wants: "letters, digits and _ : . -"
            otherwise: refused
            evidence: observed
            source: [name-spaces, name-slash, name-accent, name-colon, name-dot]
      description:
        use: honoured
        evidence: observed
        source: clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: no-description }
          - { must: have-text, otherwise: refused, evidence: observed, source: description-empty }
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: description-map }
      allowedTools:
        use: honoured
        feature: tool-approval
        evidence: documented
        source: types
        checks:
          - { must: have-type, types: [list], members: [string], otherwise: refused, evidence: observed, source: [allowed-tools-camel-string, allowed-tools-camel-maps] }
      model:
        use: honoured
        feature: model-choice
        note: Names a model from the settings.
        evidence: observed
        source: effects/model
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: model-list }
      hooks: { use: honoured, feature: hooks, evidence: observed, source: effects/hooks }
      paths:
        use: honoured
        feature: path-scoping
        evidence: observed
        source: effects/paths
        checks:
          - { must: have-type, types: [list], members: [string], otherwise: refused, evidence: observed, source: paths-string }
          - must: match
            pattern: '^(?!\s*(?:[\\/]|[A-Za-z]:|\.\.(?:[\\/]|\s*$)))(?![^]*[\\/]\.\.(?:[\\/]|\s*$))'
            wants: "patterns inside the project: none absolute, and none with .."
            otherwise: refused
            evidence: observed
            source: [paths-absolute, paths-parent, paths-list]
      priority: { use: honoured, evidence: documented, source: types }
      argument-hint: { use: honoured, feature: argument-hint, evidence: observed, source: fields/argument-hint }
      when_to_use: { use: honoured, feature: trigger-text, evidence: observed, source: effects/when_to_use }
      disable-model-invocation: { use: honoured, feature: manual-only, when: [true, "true"], evidence: observed, source: [fields/manual-only-true, fields/manual-only-quoted, fields/manual-only-yes] }
      user-invocable: { use: honoured, feature: model-only, when: [false, "false"], evidence: observed, source: [fields/model-only-false, fields/model-only-quoted, fields/model-only-no] }
      context: { use: ignored, evidence: observed, source: effects/context }
      disallowed-tools: { use: ignored, evidence: observed, source: effects/disallowed-tools }
    otherFields: { use: ignored, evidence: documented, source: types }
    body:
      otherwiseLiteral: { evidence: observed, source: [body/arguments, body/positional, body/shell-after-space, body/skill-dir, body/base-dir] }
      cut: { whole: 23000, cutAt: 28000, note: The model gets the start and the path of a file that holds the rest., evidence: observed, source: [length/model-23000, length/model-28000] }
    listing:
      showsDescription: { value: true, evidence: observed, source: listing/short }
      budget: { rule: "when the list grows long, each description is cut to its first line", evidence: observed, source: listing/two-hundred-skills }
