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
    shell: { names: [run_shell_command], evidence: documented, source: tools }
    read: { names: [read_file, list_directory], evidence: documented, source: tools }
    write: { names: [write_file], evidence: documented, source: tools }
    edit: { names: [edit], evidence: documented, source: tools }
    glob: { names: [glob], evidence: documented, source: tools }
    grep: { names: [grep_search], evidence: documented, source: tools }
    web-fetch: { names: [web_fetch], evidence: documented, source: tools }
    web-search: { names: [web_search], evidence: documented, source: tools }
    ask-user: { names: [ask_user_question], evidence: documented, source: tools }
    todo: { names: [todo_write], caveat: is off by default, evidence: documented, source: tools }
    subagent: { names: [agent], aliases: [task], evidence: documented, source: tools }
    skill: { names: [skill], evidence: documented, source: tools }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: qwen-code, evidence: observed, source: [description-wrapped-colon, fence-trailing-space] }
    locations:
      - { scope: project, path: .qwen/skills, evidence: documented, source: skills }
      - { scope: project, path: .agents/skills, evidence: documented, source: skills }
      - { scope: user, path: ~/.qwen/skills, evidence: documented, source: skills }
    discovery:
      linkedFile: { value: true, evidence: observed, source: linked-file }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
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
        evidence: documented
        source: types
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: model-list }
      hooks: { use: honoured, feature: hooks, evidence: documented, source: types }
      paths:
        use: honoured
        feature: path-scoping
        evidence: documented
        source: types
        checks:
          - { must: have-type, types: [list], members: [string], otherwise: refused, evidence: observed, source: paths-string }
          - must: match
            pattern: '^(?!\s*(?:[\\/]|[A-Za-z]:|\.\.(?:[\\/]|\s*$)))(?![^]*[\\/]\.\.(?:[\\/]|\s*$))'
            wants: "patterns inside the project: none absolute, and none with .."
            otherwise: refused
            evidence: observed
            source: [paths-absolute, paths-parent, paths-list]
      priority: { use: honoured, evidence: documented, source: types }
      argument-hint: { use: honoured, feature: argument-hint, evidence: documented, source: types }
      when_to_use: { use: honoured, feature: trigger-text, evidence: documented, source: types }
      disable-model-invocation: { use: honoured, feature: manual-only, when: [true, "true"], evidence: documented, source: types }
      user-invocable: { use: honoured, feature: model-only, when: [false, "false"], evidence: documented, source: types }
    otherFields: { use: ignored, evidence: documented, source: types }
    body:
      otherwiseLiteral: { evidence: documented, source: command }
