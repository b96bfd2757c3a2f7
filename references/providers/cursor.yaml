id: cursor
name: Cursor
default: true
compiled: 2026-12-20
snapshot: references/providers/cursor.md
docs:
  - https://cursor.com/docs/skills.md

sources:
  skills: { title: Skills, url: https://cursor.com/docs/skills }
  changelog: { title: CLI changelog, url: https://cursor.com/docs/cli/changelog }
  hooks: { title: Hooks, url: https://cursor.com/docs/hooks }

notes:
  - { text: "It loads SKILL.md itself, in the editor and the CLI; a skill need not become an .mdc rule.", evidence: documented, source: skills }
  - { text: "The tool names are those of its hook matchers. The names that its model sees are not published.", evidence: documented, source: hooks }

tools:
  capabilities:
    shell: { names: [Shell], evidence: documented, source: hooks }
    read: { names: [Read], evidence: documented, source: hooks }
    write: { names: [Write], evidence: documented, source: hooks }
    grep: { names: [Grep], evidence: documented, source: hooks }
    web-fetch: { names: [WebFetch], evidence: documented, source: hooks }
    web-search: { names: [WebSearch], evidence: documented, source: hooks }
    subagent: { names: [Task], evidence: documented, source: hooks }

kinds:
  skill:
    support: { value: true, evidence: documented, source: skills }
    locations:
      - { scope: project, path: .agents/skills, nested: true, evidence: documented, source: skills }
      - { scope: project, path: .cursor/skills, nested: true, evidence: documented, source: skills }
      - { scope: project, path: .claude/skills, borrowed: true, evidence: documented, source: skills }
      - { scope: project, path: .codex/skills, borrowed: true, evidence: documented, source: skills }
      - { scope: user, path: ~/.agents/skills, evidence: documented, source: skills }
      - { scope: user, path: ~/.cursor/skills, evidence: documented, source: skills }
      - { scope: user, path: ~/.claude/skills, borrowed: true, evidence: documented, source: skills }
      - { scope: user, path: ~/.codex/skills, borrowed: true, evidence: documented, source: skills }
    discovery:
      groupingFolders: { value: true, evidence: documented, source: skills }
      linkedFolder: { value: true, note: In the CLI., evidence: documented, source: changelog }
    fields:
      name:
        use: honoured
        evidence: documented
        source: skills
        checks:
          - { must: exist, otherwise: unconfirmed, evidence: documented, source: skills }
          - { must: match, pattern: "^[a-z0-9-]+$", wants: "lower-case letters, digits and hyphens", otherwise: unconfirmed, evidence: documented, source: skills }
          - { must: equal-folder, otherwise: unconfirmed, evidence: documented, source: skills }
      description:
        use: honoured
        evidence: documented
        source: skills
        checks:
          - { must: exist, otherwise: unconfirmed, evidence: documented, source: skills }
          - { must: have-text, otherwise: unconfirmed, evidence: documented, source: skills }
      paths: { use: honoured, feature: path-scoping, evidence: documented, source: skills }
      globs: { use: honoured, feature: path-scoping, note: The older spelling of paths., evidence: documented, source: skills }
      disable-model-invocation: { use: honoured, feature: manual-only, when: [true], evidence: documented, source: skills }
      user-invocable: { use: honoured, feature: model-only, when: [false], note: In the CLI., evidence: documented, source: changelog }
      icon: { use: honoured, evidence: documented, source: skills }
      color: { use: honoured, evidence: documented, source: skills }
      metadata: { use: honoured, evidence: documented, source: skills }
