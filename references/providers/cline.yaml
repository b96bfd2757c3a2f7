id: cline
name: Cline
default: true
host: { package: cline, version: 3.0.76, command: cline }
compiled: 2026-12-20
snapshot: references/providers/cline.md
docs:
  - https://docs.cline.bot/llms.txt
  - https://raw.githubusercontent.com/cline/cline/main/sdk/packages/core/src/extensions/config/user-instruction-config-loader.ts

sources:
  docs: { title: Documentation, url: https://github.com/cline/cline/tree/21cb8d25/docs }
  paths: { title: Search paths, url: https://github.com/cline/cline/blob/21cb8d25/sdk/packages/shared/src/storage/paths.ts }
  loader: { title: Skill and rule loader, url: https://github.com/cline/cline/blob/21cb8d25/sdk/packages/core/src/extensions/config/user-instruction-config-loader.ts }
  tools: { title: Built-in tools, url: https://github.com/cline/cline/tree/21cb8d25/sdk/packages/core/src/extensions/tools }

notes:
  - { text: "These facts are for the CLI's loader. The editor extension's older loader wants a description, and a name equal to the folder.", evidence: documented, source: docs }

tools:
  capabilities:
    shell: { names: [run_commands], aliases: [execute_command], evidence: observed, source: tools/offered }
    read: { names: [read_files], evidence: observed, source: tools/offered }
    write: { names: [editor], evidence: observed, source: tools/offered }
    edit: { names: [editor, apply_patch], aliases: [replace_in_file], evidence: documented, source: [tools, docs] }
    glob: { names: [], evidence: documented, source: tools }
    grep: { names: [search_codebase], evidence: observed, source: tools/offered }
    web-fetch: { names: [fetch_web_content], evidence: observed, source: tools/offered }
    web-search: { names: [web_search], evidence: documented, source: tools }
    ask-user: { names: [ask_question], evidence: observed, source: tools/offered }
    todo: { names: [], evidence: documented, source: tools }
    subagent: { names: [spawn_agent], aliases: [use_subagents], evidence: observed, source: tools/offered }
    skill: { names: [skills], aliases: [use_skill], evidence: observed, source: tools/offered }
  mcp: { naming: "{server}__{tool}", evidence: observed, source: tools/mcp-naming }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: cline, evidence: observed, source: [fence-trailing-space, no-frontmatter] }
    locations:
      - { scope: project, path: .agents/skills, reach: root, rank: 3, evidence: observed, source: [discovery/.agents/skills, search/precedence] }
      - { scope: project, path: .cline/skills, reach: root, rank: 5, evidence: observed, source: [discovery/.cline/skills, search/precedence] }
      - { scope: project, path: .clinerules/skills, reach: root, rank: 6, evidence: observed, source: [discovery/.clinerules/skills, search/precedence] }
      - { scope: project, path: .claude/skills, borrowed: true, reach: root, rank: 4, evidence: observed, source: [discovery/.claude/skills, search/precedence] }
      - { scope: user, path: ~/.agents/skills, rank: 1, evidence: observed, source: [discovery/~/.agents/skills, search/precedence] }
      - { scope: user, path: ~/.cline/skills, rank: 2, evidence: observed, source: [discovery/~/.cline/skills, search/precedence] }
    duplicates: { keeps: best-rank, by: name-in-any-case, evidence: observed, source: [search/precedence, search/one-name-in-one-folder, search/one-name-in-two-cases] }
    discovery:
      groupingFolders: { value: false, evidence: observed, source: [discovery/grouping-folder, discovery/grouping-folder-deep] }
      linkedFolder: { value: true, evidence: observed, source: discovery/linked-folder }
      linkedFile: { value: true, evidence: observed, source: linked-file }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
      insideSkills: { value: false, evidence: observed, source: [discovery/inside-skill, discovery/inside-skill-dependency] }
      hiddenFolders: { value: true, evidence: observed, source: [search/hidden-own, search/hidden-shared] }
      directFile: { value: true, evidence: observed, source: search/direct-file }
    fields:
      name:
        use: honoured
        evidence: observed
        source: [name-mismatch, no-name]
        checks:
          - { must: have-type, types: [string, "null"], otherwise: refused, evidence: observed, source: [name-number, name-null] }
      description:
        use: honoured
        evidence: observed
        source: clean
        checks:
          - { must: have-type, types: [string, "null"], otherwise: refused, evidence: observed, source: [description-number, description-list, description-null] }
      disabled:
        use: honoured
        feature: disabled
        when: [true]
        evidence: observed
        source: [fields/disabled-true, fields/disabled-false]
        checks:
          - { must: have-type, types: [boolean, "null"], otherwise: refused, evidence: observed, source: [disabled-string, flags-null] }
          - { must: match, pattern: "^false$", wants: "false, since true switches the skill off", otherwise: refused, evidence: observed, source: disabled-true }
      enabled:
        use: honoured
        feature: disabled
        when: [false]
        evidence: observed
        source: [fields/enabled-false, fields/enabled-true]
        checks:
          - { must: have-type, types: [boolean, "null"], otherwise: refused, evidence: observed, source: [enabled-string, flags-null] }
          - { must: match, pattern: "^true$", wants: "true, since false switches the skill off", otherwise: refused, evidence: observed, source: enabled-false }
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
        file-mention: { expanded: user-invoked, note: Seen in yolo mode. In act mode the typed command is left to the model., evidence: observed, source: [body/file-in-project, body/file-in-skill] }
      required: { evidence: observed, source: no-body }
      otherwiseLiteral: { evidence: observed, source: [body/arguments, body/positional, body/shell-after-space, body/skill-dir, body/base-dir] }
      cut: { whole: 7000, cutAt: 9000, note: "The skills tool's result is held to 8,000 characters by dropping its middle.", evidence: observed, source: [length/model-7000, length/model-9000] }
    listing:
      showsDescription: { value: false, evidence: observed, source: listing/short }
