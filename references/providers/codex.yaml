id: codex
name: Codex
default: true
host: { package: "@openai/codex", version: 0.177.3, command: codex }
compiled: 2026-12-20
snapshot: references/providers/codex.md
docs:
  - https://learn.chatgpt.com/docs/build-skills.md
  - https://raw.githubusercontent.com/openai/codex/main/codex-rs/skills/src/parser.rs

sources:
  skills: { title: Build skills, url: https://learn.chatgpt.com/docs/build-skills }
  parser: { title: Frontmatter parser, url: https://github.com/openai/codex/blob/12d34f8a5240/codex-rs/skills/src/parser.rs }
  roots: { title: Skill roots, url: https://github.com/openai/codex/blob/0b21a5b52643/codex-rs/ext/skills/src/host_roots.rs }
  render: { title: Listing and injection, url: https://github.com/openai/codex/blob/03478b4b9217/codex-rs/ext/skills/src/render.rs }
  tools: { title: Tool registry, url: https://github.com/openai/codex/blob/0031598b80e5/codex-rs/core/src/tools/spec_plan.rs }
  ask-report: { title: Questions are skipped outside Plan mode, url: https://github.com/garrytan/gstack/issues/1066 }

notes:
  - { text: "It loads SKILL.md itself; a skill need not be renamed to AGENTS.md.", evidence: observed, source: clean }
  - { text: The user invokes a skill by typing $ and its name., evidence: documented, source: skills }

tools:
  capabilities:
    shell: { names: [exec_command, write_stdin], aliases: [shell_command], evidence: documented, source: tools }
    read: { names: [], note: Files are read through the shell., evidence: documented, source: tools }
    write: { names: [apply_patch], evidence: documented, source: tools }
    edit: { names: [apply_patch], evidence: documented, source: tools }
    glob: { names: [], evidence: documented, source: tools }
    grep: { names: [], evidence: documented, source: tools }
    web-fetch: { names: [], evidence: documented, source: tools }
    web-search: { names: [web_search], evidence: documented, source: tools }
    ask-user: { names: [request_user_input], caveat: works only in some modes, evidence: documented, source: [tools, ask-report] }
    todo: { names: [update_plan], evidence: documented, source: tools }
    subagent: { names: [spawn_agent, send_input, resume_agent, close_agent], evidence: documented, source: tools }
    skill: { names: [], note: The model reads a skill's file by its path., evidence: documented, source: render }
  others:
    - { names: [view_image], evidence: documented, source: tools }
  mcp: { naming: "mcp__{server}__{tool}", evidence: documented, source: tools }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: codex, evidence: observed, source: [bom, cp1252, description-colon] }
    locations:
      - { scope: project, path: .agents/skills, evidence: documented, source: skills }
      - { scope: project, path: .codex/skills, evidence: documented, source: roots }
      - { scope: user, path: ~/.agents/skills, evidence: documented, source: skills }
      - { scope: user, path: ~/.codex/skills, note: Deprecated., evidence: documented, source: roots }
    discovery:
      groupingFolders: { value: true, evidence: documented, source: roots }
      linkedFolder: { value: true, evidence: documented, source: skills }
      linkedFile: { value: false, evidence: observed, source: linked-file }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
    fields:
      name:
        use: honoured
        note: Defaults to the folder's name.
        evidence: observed
        source: [name-mismatch, no-name]
        checks:
          - { must: have-type, types: [string, number, boolean, "null"], otherwise: refused, evidence: observed, source: [name-list, name-number] }
          - { must: fit, max: 64, unit: characters, otherwise: refused, evidence: observed, source: [name-64-astral, name-65-characters] }
      description:
        use: honoured
        evidence: observed
        source: clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: no-description }
          - { must: have-text, otherwise: refused, evidence: observed, source: description-empty }
          - { must: have-type, types: [string, number, boolean, "null"], otherwise: refused, evidence: observed, source: [description-list, description-number] }
      metadata:
        use: honoured
        note: Only short-description is read.
        evidence: documented
        source: parser
        checks:
          - { must: have-type, types: [map], otherwise: refused, evidence: observed, source: [metadata-string, metadata-null] }
      metadata.short-description:
        use: honoured
        note: Some listings show it in place of the description.
        evidence: documented
        source: parser
        checks:
          - { must: have-type, types: [string, number, boolean, "null"], otherwise: refused, evidence: observed, source: short-description-list }
    otherFields: { use: ignored, evidence: documented, source: parser }
    sidecars:
      - { file: agents/openai.yaml, key: policy.allow_implicit_invocation, feature: manual-only, when: [false], evidence: documented, source: skills }
    body:
      otherwiseLiteral: { evidence: documented, source: render }
    listing:
      descriptionCut: { max: 1024, unit: characters, evidence: documented, source: render }
      budget: { rule: "2% of the context window; descriptions shrink evenly, then skills are left out", evidence: documented, source: render }
