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
    shell: { names: [run_commands], aliases: [execute_command], evidence: documented, source: [tools, docs] }
    read: { names: [read_files], evidence: documented, source: tools }
    write: { names: [editor], evidence: documented, source: tools }
    edit: { names: [editor, apply_patch], aliases: [replace_in_file], evidence: documented, source: [tools, docs] }
    glob: { names: [], evidence: documented, source: tools }
    grep: { names: [search_codebase], evidence: documented, source: tools }
    web-fetch: { names: [fetch_web_content], evidence: documented, source: tools }
    web-search: { names: [web_search], evidence: documented, source: tools }
    ask-user: { names: [ask_question], evidence: documented, source: tools }
    todo: { names: [], evidence: documented, source: tools }
    subagent: { names: [spawn_agent], aliases: [use_subagents], evidence: documented, source: [tools, docs] }
    skill: { names: [skills], aliases: [use_skill], evidence: documented, source: [tools, docs] }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: cline, evidence: observed, source: [fence-trailing-space, no-frontmatter] }
    locations:
      - { scope: project, path: .agents/skills, evidence: documented, source: paths }
      - { scope: project, path: .cline/skills, evidence: documented, source: paths }
      - { scope: project, path: .clinerules/skills, evidence: documented, source: paths }
      - { scope: project, path: .claude/skills, evidence: documented, source: docs }
      - { scope: user, path: ~/.agents/skills, evidence: documented, source: paths }
      - { scope: user, path: ~/.cline/skills, evidence: documented, source: paths }
    discovery:
      groupingFolders: { value: false, evidence: documented, source: loader }
      linkedFolder: { value: true, evidence: documented, source: loader }
      linkedFile: { value: true, evidence: observed, source: linked-file }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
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
        evidence: documented
        source: loader
        checks:
          - { must: have-type, types: [boolean, "null"], otherwise: refused, evidence: observed, source: [disabled-string, flags-null] }
          - { must: match, pattern: "^false$", wants: "false, since true switches the skill off", otherwise: refused, evidence: observed, source: disabled-true }
      enabled:
        use: honoured
        feature: disabled
        when: [false]
        evidence: documented
        source: loader
        checks:
          - { must: have-type, types: [boolean, "null"], otherwise: refused, evidence: observed, source: [enabled-string, flags-null] }
          - { must: match, pattern: "^true$", wants: "true, since false switches the skill off", otherwise: refused, evidence: observed, source: enabled-false }
    otherFields: { use: ignored, evidence: documented, source: loader }
    body:
      required: { evidence: observed, source: no-body }
      otherwiseLiteral: { evidence: documented, source: loader }
