id: warp
name: Warp
default: false
compiled: 2026-12-20
snapshot: references/providers/warp.md
docs:
  - https://docs.warp.dev/agents/capabilities/skills.md

sources:
  docs: { title: Skills and rules, url: https://github.com/warpdotdev/docs/tree/9d837ad1/src/content/docs/agent-platform/capabilities }

notes:
  - { text: "It reads ten tools' skill folders and shows every copy of a name, so synced copies appear more than once.", evidence: documented, source: docs }

kinds:
  skill:
    support: { value: true, evidence: documented, source: docs }
    locations:
      - { scope: project, path: .agents/skills, reach: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .warp/skills, reach: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .claude/skills, borrowed: true, reach: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .codex/skills, borrowed: true, reach: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .cursor/skills, borrowed: true, reach: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .gemini/skills, borrowed: true, reach: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .copilot/skills, borrowed: true, reach: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .factory/skills, borrowed: true, reach: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .github/skills, borrowed: true, reach: up-to-root, evidence: documented, source: docs }
      - { scope: project, path: .opencode/skills, borrowed: true, reach: up-to-root, evidence: documented, source: docs }
      - { scope: user, path: ~/.agents/skills, evidence: documented, source: docs }
      - { scope: user, path: ~/.warp/skills, evidence: documented, source: docs }
      - { scope: user, path: ~/.claude/skills, borrowed: true, evidence: documented, source: docs }
      - { scope: user, path: ~/.codex/skills, borrowed: true, evidence: documented, source: docs }
      - { scope: user, path: ~/.cursor/skills, borrowed: true, evidence: documented, source: docs }
      - { scope: user, path: ~/.gemini/skills, borrowed: true, evidence: documented, source: docs }
      - { scope: user, path: ~/.copilot/skills, borrowed: true, evidence: documented, source: docs }
      - { scope: user, path: ~/.factory/skills, borrowed: true, evidence: documented, source: docs }
      - { scope: user, path: ~/.github/skills, borrowed: true, evidence: documented, source: docs }
      - { scope: user, path: ~/.opencode/skills, borrowed: true, evidence: documented, source: docs }
    duplicates: { keeps: all, evidence: documented, source: docs }
    fields:
      name:
        use: honoured
        evidence: documented
        source: docs
        checks: &required
          - { must: exist, otherwise: unconfirmed, evidence: documented, source: docs }
      description: { use: honoured, checks: *required, evidence: documented, source: docs }
    body:
      syntax:
        arguments: { expanded: always, evidence: documented, source: docs }
        indexed-arguments: { expanded: always, firstIndex: 0, missing: literal, evidence: documented, source: docs }
        positional-arguments: { expanded: always, firstIndex: 0, missing: literal, evidence: documented, source: docs }
