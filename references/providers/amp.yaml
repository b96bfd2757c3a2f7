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
      - { scope: project, path: .agents/skills, evidence: reported, source: [digest, agnostic] }
      - { scope: project, path: .claude/skills, evidence: reported, source: [digest, agnostic] }
      - { scope: user, path: ~/.agents/skills, evidence: reported, source: [digest, agnostic] }
      - { scope: user, path: ~/.config/agents/skills, evidence: reported, source: [digest, agnostic] }
      - { scope: user, path: ~/.config/amp/skills, evidence: reported, source: [digest, agnostic] }
      - { scope: user, path: ~/.claude/skills, evidence: reported, source: [digest, agnostic] }
    discovery:
      groupingFolders: { value: true, evidence: reported, source: [digest, agnostic] }
    fields:
      name: { use: honoured, evidence: reported, source: digest }
      description: { use: honoured, evidence: reported, source: digest }
      mcpServers: { use: honoured, feature: mcp-servers, evidence: reported, source: digest }
