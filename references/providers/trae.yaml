id: trae
name: Trae
default: false
compiled: 2026-12-20
snapshot: references/providers/trae.md
docs:
  - https://docs.trae.ai/ide/skills?_lang=en

sources:
  digest: { title: "Third-party digests of the skills, rules and settings pages" }
  agnostic: { title: The agnostic-ai project's notes, url: https://github.com/Chemaclass/agnostic-ai }

notes:
  - { text: "Many features sit behind a switch in the settings, .agents/skills among them, so a valid file may still not load.", evidence: reported, source: digest }
  - { text: The China edition uses ~/.trae-cn in place of ~/.trae., evidence: reported, source: digest }

tools:
  capabilities:
    shell: { names: [Bash], aliases: [RunCommand], evidence: reported, source: agnostic }
    read: { names: [Read], evidence: reported, source: agnostic }
    write: { names: [Write], evidence: reported, source: agnostic }
    edit: { names: [Edit], evidence: reported, source: agnostic }
    glob: { names: [Glob], evidence: reported, source: agnostic }
    grep: { names: [Grep], evidence: reported, source: agnostic }
    web-fetch: { names: [WebFetch], evidence: reported, source: agnostic }
    web-search: { names: [WebSearch], evidence: reported, source: agnostic }
    ask-user: { names: [AskUserQuestion], evidence: reported, source: agnostic }
    todo: { names: [TodoWrite], evidence: reported, source: agnostic }
    skill: { names: [Skill], evidence: reported, source: agnostic }
  mcp: { naming: "mcp__{server}__{tool}", evidence: reported, source: agnostic }

kinds:
  skill:
    support: { value: true, evidence: reported, source: digest }
    locations:
      - { scope: project, path: .trae/skills, evidence: reported, source: digest }
      - { scope: user, path: ~/.trae/skills, evidence: reported, source: digest }
    fields:
      name: { use: honoured, evidence: reported, source: digest }
      description: { use: honoured, evidence: reported, source: digest }
