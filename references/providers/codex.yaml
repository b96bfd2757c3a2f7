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
    shell: { names: [exec_command, write_stdin], aliases: [shell_command], evidence: observed, source: tools/offered }
    read: { names: [], note: Files are read through the shell., evidence: documented, source: tools }
    write: { names: [apply_patch], evidence: observed, source: tools/offered }
    edit: { names: [apply_patch], evidence: observed, source: tools/offered }
    glob: { names: [], evidence: documented, source: tools }
    grep: { names: [], evidence: documented, source: tools }
    web-fetch: { names: [], evidence: documented, source: tools }
    web-search: { names: [web_search], evidence: documented, source: tools }
    ask-user: { names: [request_user_input], caveat: works only in some modes, evidence: documented, source: [tools, ask-report] }
    todo: { names: [update_plan], evidence: documented, source: tools }
    subagent: { names: [spawn_agent, wait_agent, followup_task, interrupt_agent], aliases: [send_input, resume_agent, close_agent], evidence: observed, source: tools/offered }
    skill: { names: [], note: The model reads a skill's file by its path., evidence: documented, source: render }
  others:
    - { names: [view_image, request_user_input_async], evidence: observed, source: tools/offered }
  mcp: { naming: "mcp__{server}__{tool}", evidence: observed, source: tools/mcp-naming }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: codex, evidence: observed, source: [bom, cp1252, description-colon] }
    locations:
      - { scope: project, path: .agents/skills, reach: up-to-root, evidence: observed, source: [discovery/.agents/skills, search/precedence] }
      - { scope: project, path: .codex/skills, reach: up-to-root, evidence: observed, source: [discovery/.codex/skills, search/precedence] }
      - { scope: user, path: ~/.agents/skills, evidence: observed, source: discovery/~/.agents/skills }
      - { scope: user, path: ~/.codex/skills, note: Deprecated., evidence: observed, source: discovery/~/.codex/skills }
    duplicates: { keeps: all, evidence: observed, source: [search/precedence, search/one-name-in-one-folder] }
    discovery:
      groupingFolders: { value: true, evidence: observed, source: [discovery/grouping-folder, discovery/grouping-folder-deep] }
      linkedFolder: { value: true, evidence: observed, source: discovery/linked-folder }
      linkedFile: { value: false, evidence: observed, source: linked-file }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
      insideSkills: { value: true, evidence: observed, source: [discovery/inside-skill, discovery/inside-skill-dependency] }
      depth: { max: 6, evidence: observed, source: [search/depth-6, search/depth-7] }
      hiddenFolders: { value: false, evidence: observed, source: [search/hidden-own, search/hidden-shared] }
      packageFolders: { value: true, evidence: observed, source: search/packages }
      directFile: { value: true, evidence: observed, source: search/direct-file }
      sameFile: { byTarget: true, evidence: observed, source: [search/links-to-one-target, search/link-to-nameless] }
      pluginPrefix: { manifests: [.codex-plugin/plugin.json, .claude-plugin/plugin.json, .cursor-plugin/plugin.json], evidence: observed, source: search/in-plugin }
      outsideRepository: { searchesToTop: false, evidence: observed, source: search/no-repository }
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
      disable-model-invocation: { use: ignored, evidence: observed, source: fields/manual-only-true }
      user-invocable: { use: ignored, evidence: observed, source: fields/model-only-false }
      when_to_use: { use: ignored, evidence: observed, source: effects/when_to_use }
      paths: { use: ignored, evidence: observed, source: effects/paths }
      context: { use: ignored, evidence: observed, source: effects/context }
      hooks: { use: ignored, evidence: observed, source: effects/hooks }
      disallowed-tools: { use: ignored, evidence: observed, source: effects/disallowed-tools }
    otherFields: { use: ignored, evidence: documented, source: parser }
    sidecars:
      - { file: agents/openai.yaml, key: policy.allow_implicit_invocation, feature: manual-only, when: [false], evidence: observed, source: [fields/sidecar-false, fields/sidecar-quoted, fields/sidecar-true] }
    body:
      otherwiseLiteral: { evidence: observed, source: [body/arguments, body/positional, body/shell-after-space, body/skill-dir, body/base-dir] }
      cut: { whole: 36000, cutAt: 45000, note: With the default limit on a command's output; the model may ask for more., evidence: observed, source: [length/model-36000, length/model-45000] }
    listing:
      budget: { rule: "2% of the context window; descriptions shrink evenly, then skills are left out", evidence: documented, source: render }
      showsDescription: { value: false, note: "Its omit_skill_descriptions feature is on by default. With that off it shows up to 1,024 characters.", evidence: observed, source: [listing/short, listing/short-opted-in, listing/long-opted-in] }
