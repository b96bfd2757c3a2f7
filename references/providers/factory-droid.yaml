id: factory-droid
name: Factory Droid
default: false
compiled: 2026-12-20
snapshot: references/providers/factory-droid.md
docs:
  - https://docs.factory.com/harness/skills.md

sources:
  docs: { title: CLI configuration (July 2026), url: https://github.com/Factory-AI/factory/tree/a80aa7c5/docs/cli/configuration }
  reference: { title: CLI and hooks reference (July 2026), url: https://github.com/Factory-AI/factory/tree/a80aa7c5/docs/reference }
  newer: { title: Third-party notes on the newer docs (CLI 1.8.0) }

notes:
  - { text: "Skills in .claude/skills are not discovered; /skills imports them on request.", evidence: documented, source: docs }

tools:
  capabilities:
    shell: { names: [Execute], evidence: documented, source: [docs, reference] }
    read: { names: [Read, LS], evidence: documented, source: [docs, reference] }
    write: { names: [Create], evidence: documented, source: [docs, reference] }
    edit: { names: [Edit, ApplyPatch], evidence: documented, source: [docs, reference] }
    glob: { names: [Glob], evidence: documented, source: [docs, reference] }
    grep: { names: [Grep], evidence: documented, source: [docs, reference] }
    web-fetch: { names: [FetchUrl], evidence: documented, source: [docs, reference] }
    web-search: { names: [WebSearch], evidence: documented, source: [docs, reference] }
    ask-user: { names: [AskUser], evidence: reported, source: newer }
    todo: { names: [TodoWrite], evidence: documented, source: [docs, reference] }
    subagent: { names: [Task], evidence: documented, source: [docs, reference] }
    skill: { names: [Skill], evidence: reported, source: newer }
  mcp: { naming: "mcp__{server}__{tool}", evidence: documented, source: reference }

kinds:
  skill:
    support: { value: true, evidence: documented, source: docs }
    locations:
      - { scope: project, path: .factory/skills, rank: 1, evidence: documented, source: docs }
      - { scope: project, path: .agent/skills, rank: 1, evidence: documented, source: docs }
      - { scope: project, path: .agents/skills, rank: 1, evidence: reported, source: newer }
      - { scope: user, path: ~/.factory/skills, rank: 2, evidence: documented, source: docs }
      - { scope: user, path: ~/.agents/skills, rank: 2, evidence: reported, source: newer }
    duplicates: { keeps: best-rank, evidence: reported, source: newer }
    discovery:
      groupingFolders: { value: true, evidence: reported, source: newer }
    fields:
      name:
        use: honoured
        evidence: documented
        source: docs
        checks:
          - { must: exist, otherwise: unconfirmed, evidence: reported, source: newer }
          - { must: match, pattern: "^[a-z0-9-]+$", wants: "lower-case letters, digits and hyphens", otherwise: unconfirmed, evidence: reported, source: newer }
      description:
        use: honoured
        evidence: documented
        source: docs
        checks:
          - { must: exist, otherwise: unconfirmed, evidence: reported, source: newer }
      user-invocable: { use: honoured, feature: model-only, when: [false], evidence: documented, source: docs }
      disable-model-invocation: { use: honoured, feature: manual-only, when: [true], evidence: documented, source: docs }
      enabled: { use: honoured, feature: disabled, when: [false], evidence: reported, source: newer }
      allowed-tools: { use: ignored, evidence: reported, source: newer }
    body:
      variables:
        - { token: "${DROID_PLUGIN_ROOT}", meaning: plugin-folder, pluginOnly: true, evidence: reported, source: newer }
