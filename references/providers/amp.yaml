id: amp
name: Amp
default: false
compiled: 2026-12-20
snapshot: references/providers/amp.md
docs:
  - https://ampcode.com/docs/customize/skills

sources:
  digest: { title: Third-party digests of the manual }
  agnostic: { title: The agnostic-ai project's notes, url: https://github.com/Chemaclass/agnostic-ai }

notes:
  - { text: A user-level skill hides a project skill of the same name., evidence: reported, source: agnostic }
  - { text: "Its tool names are not published; `amp tools list` prints them.", evidence: reported, source: agnostic }

kinds:
  skill:
    support: { value: true, evidence: reported, source: [digest, agnostic] }
    locations:
      - { scope: project, path: .agents/skills, reach: up-to-root, rank: 4, evidence: reported, source: [digest, agnostic] }
      - { scope: project, path: .claude/skills, borrowed: true, rank: 5, evidence: reported, source: [digest, agnostic] }
      - { scope: user, path: ~/.agents/skills, rank: 2, evidence: reported, source: [digest, agnostic] }
      - { scope: user, path: ~/.config/agents/skills, rank: 1, evidence: reported, source: [digest, agnostic] }
      - { scope: user, path: ~/.config/amp/skills, rank: 3, evidence: reported, source: [digest, agnostic] }
      - { scope: user, path: ~/.claude/skills, borrowed: true, rank: 6, evidence: reported, source: [digest, agnostic] }
    duplicates: { keeps: best-rank, evidence: reported, source: [digest, agnostic] }
    discovery:
      groupingFolders: { value: true, evidence: reported, source: [digest, agnostic] }
      depth: { max: 5, evidence: reported, source: [digest, agnostic] }
    fields:
      name: { use: honoured, evidence: reported, source: digest }
      description: { use: honoured, evidence: reported, source: digest }
      mcpServers: { use: honoured, feature: mcp-servers, evidence: reported, source: digest }
