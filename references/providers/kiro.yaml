id: kiro
name: Kiro
default: false
compiled: 2026-12-20
snapshot: references/providers/kiro.md
docs:
  - https://kiro.dev/docs/skills.md

sources:
  skills: { title: Skills, url: https://kiro.dev/docs/skills }
  digest: { title: Third-party digest of the skills page (CLI 3.0) }
  community: { title: Community notes on the tools page }

notes:
  - { text: "No other tool's folder is documented, not even .agents/skills.", evidence: documented, source: skills }

tools:
  capabilities:
    shell: { names: [execute_bash, execute_pwsh], evidence: reported, source: community }
    read: { names: [read_file, list_directory], evidence: reported, source: community }
    write: { names: [fs_write, fs_append], evidence: reported, source: community }
    edit: { names: [str_replace], evidence: reported, source: community }
    glob: { names: [file_search], evidence: reported, source: community }
    grep: { names: [grep_search], evidence: reported, source: community }
    web-fetch: { names: [web_fetch], evidence: reported, source: community }
    web-search: { names: [web_search], evidence: reported, source: community }
    ask-user: { names: [], evidence: reported, source: community }
    subagent: { names: [invoke_sub_agent], evidence: reported, source: community }

kinds:
  skill:
    support: { value: true, evidence: documented, source: skills }
    locations:
      - { scope: project, path: .kiro/skills, rank: 1, evidence: documented, source: skills }
      - { scope: user, path: ~/.kiro/skills, rank: 2, evidence: documented, source: skills }
    duplicates: { keeps: best-rank, evidence: documented, source: skills }
    fields:
      name:
        use: honoured
        evidence: documented
        source: skills
        checks:
          - { must: exist, otherwise: unconfirmed, evidence: documented, source: skills }
          - { must: match, pattern: "^[a-z0-9-]+$", wants: "lower-case letters, digits and hyphens", otherwise: unconfirmed, evidence: documented, source: skills }
          - { must: fit, max: 64, unit: characters, otherwise: unconfirmed, evidence: documented, source: skills }
          - { must: equal-folder, otherwise: unconfirmed, evidence: documented, source: skills }
      description:
        use: honoured
        evidence: documented
        source: skills
        checks:
          - { must: exist, otherwise: unconfirmed, evidence: documented, source: skills }
          - { must: fit, max: 1024, unit: characters, otherwise: unconfirmed, evidence: documented, source: skills }
      license: { use: honoured, evidence: documented, source: skills }
      compatibility: { use: honoured, evidence: documented, source: skills }
      metadata: { use: honoured, evidence: documented, source: skills }
    body:
      syntax:
        arguments: { expanded: user-invoked, note: In the CLI only., evidence: reported, source: digest }
