id: opencode
name: OpenCode
default: true
host: { package: opencode-ai, version: 1.19.5, command: opencode }
compiled: 2026-12-20
snapshot: references/providers/opencode.md
docs:
  - https://opencode.ai/v1/docs/skills/
  - https://opencode.ai/docs/migrate-v1.md

sources:
  loader: { title: Skill loader (version 1), url: https://github.com/anomalyco/opencode/blob/01e729a93059/packages/opencode/src/skill/index.ts }
  command: { title: Commands (version 1), url: https://github.com/anomalyco/opencode/blob/0142445c5a09/packages/opencode/src/command/index.ts }
  migration: { title: Migrating from version 1, url: https://opencode.ai/docs/migrate-v1.md }
  tools: { title: Tools, url: https://github.com/anomalyco/opencode/blob/18ce9b67b9e8/services/site/src/docs/content/tools.mdx }

notes:
  - { text: "These facts are for major version 1. Version 2 names a skill by its folder, needs no name, and honours disable-model-invocation.", evidence: documented, source: migration }

tools:
  capabilities:
    shell: { names: [bash], evidence: documented, source: migration }
    read: { names: [read], evidence: documented, source: tools }
    write: { names: [write], evidence: documented, source: tools }
    edit: { names: [edit], evidence: documented, source: tools }
    glob: { names: [glob], evidence: documented, source: tools }
    grep: { names: [grep], evidence: documented, source: tools }
    web-fetch: { names: [webfetch], evidence: documented, source: tools }
    web-search: { names: [websearch], evidence: documented, source: tools }
    ask-user: { names: [question], evidence: documented, source: tools }
    todo: { names: [todowrite], evidence: documented, source: migration }
    subagent: { names: [task], evidence: documented, source: migration }
    skill: { names: [skill], evidence: documented, source: tools }
  mcp: { naming: "{server}_{tool}", evidence: documented, source: tools }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: opencode, evidence: observed, source: [description-colon, fence-yaml-tag] }
    locations:
      - { scope: project, path: .agents/skills, evidence: documented, source: loader }
      - { scope: project, path: .opencode/skills, evidence: documented, source: loader }
      - { scope: project, path: .claude/skills, evidence: documented, source: loader }
      - { scope: user, path: ~/.agents/skills, evidence: documented, source: loader }
      - { scope: user, path: ~/.config/opencode/skills, evidence: documented, source: loader }
      - { scope: user, path: ~/.claude/skills, evidence: documented, source: loader }
    discovery:
      groupingFolders: { value: true, evidence: documented, source: loader }
      insideSkills: { value: true, evidence: documented, source: loader }
      linkedFolder: { value: true, evidence: documented, source: loader }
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
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [name-number, name-date] }
      description:
        use: honoured
        note: Without one the model is not told of the skill.
        evidence: observed
        source: clean
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [description-number, description-list, description-null] }
    otherFields: { use: ignored, evidence: documented, source: loader }
    body:
      syntax:
        arguments: { expanded: user-invoked, evidence: documented, source: command }
        positional-arguments: { expanded: user-invoked, pattern: '\$\d+', firstIndex: 1, missing: empty, evidence: documented, source: command }
        inline-shell: { expanded: user-invoked, pattern: '!`[^`]+`', evidence: documented, source: command }
      otherwiseLiteral: { evidence: documented, source: loader }
