id: amp
name: Amp
default: false
sourcesReadOn: 2026-12-20
snapshot: references/providers/amp.md
docs:
  - https://ampcode.com/docs/customize/skills

sources:
  digest: { title: Third-party digests of the manual }
  agnostic: { title: The agnostic-ai project's notes, url: https://github.com/Chemaclass/agnostic-ai }
  manual-notes: { title: Third-party notes on the manual }

notes:
  - { text: A user-level skill hides a project skill of the same name., evidence: reported, source: agnostic }
  - { text: "Its tool names are not published; `amp tools list` prints them.", evidence: reported, source: agnostic }

kinds:
  skill:
    support: { value: true, evidence: reported, source: [digest, agnostic] }
    locations:
      - { scope: project, path: .agents/skills, searchFrom: up-to-root, rank: 4, evidence: reported, source: [digest, agnostic] }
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

  subagent:
    support: { value: false, instead: "Turn it into a skill with `convert --as skill`. Only plugin code defines agents.", evidence: reported, source: digest }

  command:
    support: { value: false, instead: "Make it a skill.", evidence: reported, source: digest }

  rule:
    support: { value: false, instead: "Mention the file as @path in AGENTS.md; a globs list in its frontmatter makes it conditional.", evidence: reported, source: digest }

  instructions:
    support: { value: true, evidence: reported, source: digest }
    format: { accepts: [markdown], evidence: reported, source: digest }
    loader: { name: plain, evidence: reported, source: digest }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, searchFrom: up-to-top, nested: true, evidence: reported, source: digest }
      - { scope: project, path: AGENT.md, searchFrom: up-to-top, nested: true, skippedIfExists: [AGENTS.md], evidence: reported, source: digest }
      - { scope: project, path: CLAUDE.md, borrowed: true, searchFrom: up-to-top, nested: true, skippedIfExists: [AGENTS.md], evidence: reported, source: digest }
      - { scope: user, path: ~/.config/amp/AGENTS.md, evidence: reported, source: digest }
      - { scope: user, path: ~/.config/AGENTS.md, evidence: reported, source: digest }
    imports: { form: mention, evidence: reported, source: digest }

  hooks:
    support: { value: false, instead: "A TypeScript plugin in .amp/plugins, with tool.call and the like.", evidence: reported, source: manual-notes }

  mcp:
    support: { value: true, evidence: reported, source: [manual-notes, agnostic] }
    format: { accepts: [json], evidence: reported, source: manual-notes }
    locations:
      - { scope: project, path: .amp/settings.json, keys: [amp.mcpServers], shared: true, evidence: reported, source: [manual-notes, agnostic] }
      - { scope: project, path: .amp/settings.jsonc, keys: [amp.mcpServers], shared: true, evidence: reported, source: [manual-notes, agnostic] }
      - { scope: user, path: ~/.config/amp/settings.json, keys: [amp.mcpServers], shared: true, evidence: reported, source: [manual-notes, agnostic] }
    forms:
      - { key: command, transports: [stdio], evidence: reported, source: manual-notes }
      - { key: url, transports: [http], evidence: reported, source: manual-notes }
    fields:
      - { keys: { args: args, env: env, headers: headers, includeTools: allowed-tools }, evidence: reported, source: [manual-notes, agnostic] }
    variables:
      - { syntaxes: [braced], in: [url, headers], evidence: reported, source: [manual-notes, agnostic] }
