id: kilo-code
name: Kilo Code
default: false
compiled: 2026-12-20
snapshot: references/providers/kilo-code.md
docs:
  - https://raw.githubusercontent.com/Kilo-Org/kilocode/main/packages/kilo-docs/pages/customize/skills.md

sources:
  skills: { title: Skills, url: https://github.com/Kilo-Org/kilocode/blob/03132cbe/packages/kilo-docs/pages/customize/skills.md }
  config: { title: Configuration guide, url: https://github.com/Kilo-Org/kilocode/blob/1cb57026/packages/opencode/src/kilocode/skills/kilo-config.md }
  loader: { title: Skill loader, url: https://github.com/Kilo-Org/kilocode/blob/0140cf4e/packages/opencode/src/skill/index.ts }
  excerpts: { title: Excerpts of a release note and source comments }

notes:
  - { text: "Built on OpenCode. Its docs ask for a lower-case name of 64 characters and a description of 1,024, but its loader checks neither.", evidence: documented, source: [skills, loader] }

tools:
  capabilities:
    shell: { names: [bash], evidence: documented, source: config }
    read: { names: [read], evidence: documented, source: config }
    edit: { names: [edit], evidence: documented, source: config }
    glob: { names: [glob], evidence: documented, source: config }
    grep: { names: [grep], evidence: documented, source: config }
    web-fetch: { names: [webfetch], evidence: documented, source: config }
    web-search: { names: [websearch], evidence: documented, source: config }
    ask-user: { names: [question], evidence: documented, source: config }
    todo: { names: [todowrite], evidence: documented, source: config }
    subagent: { names: [task], evidence: documented, source: config }
    skill: { names: [skill], evidence: documented, source: config }
  mcp: { naming: "{server}_{tool}", evidence: documented, source: config }

kinds:
  skill:
    support: { value: true, evidence: documented, source: skills }
    locations:
      - { scope: project, path: .agents/skills, evidence: documented, source: [skills, loader] }
      - { scope: project, path: .kilo/skills, rank: 1, evidence: documented, source: skills }
      - { scope: project, path: .claude/skills, borrowed: true, note: In VS Code only with the compatibility setting., evidence: documented, source: [skills, loader] }
      - { scope: user, path: ~/.agents/skills, evidence: documented, source: [skills, loader] }
      - { scope: user, path: ~/.kilo/skills, rank: 2, evidence: documented, source: skills }
      - { scope: user, path: ~/.claude/skills, borrowed: true, note: In VS Code only with the compatibility setting., evidence: documented, source: [skills, loader] }
    duplicates: { keeps: best-rank, evidence: documented, source: skills }
    discovery:
      groupingFolders: { value: true, evidence: documented, source: loader }
    fields:
      name:
        use: honoured
        evidence: documented
        source: loader
        checks:
          - { must: exist, otherwise: refused, evidence: documented, source: loader }
          - { must: have-type, types: [string], otherwise: refused, evidence: documented, source: loader }
      description: { use: honoured, note: Without one the model is not told of the skill., evidence: documented, source: loader }
    otherFields: { use: ignored, evidence: documented, source: loader }
    body:
      syntax:
        inline-shell: { expanded: never, note: "It runs only in trusted user-level skills, never in a project's.", evidence: reported, source: excerpts }
