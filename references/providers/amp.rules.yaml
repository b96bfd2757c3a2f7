kinds:
  rule:
    support: { value: false, instead: "Mention the file as @path in AGENTS.md; a globs list in its frontmatter makes it conditional.", evidence: reported, source: digest }
  instructions:
    support: { value: true, evidence: reported, source: digest }
    format: { accepts: [markdown], evidence: reported, source: digest }
    loader: { name: plain, evidence: reported, source: digest }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, reach: up-to-top, nested: true, evidence: reported, source: digest }
      - { scope: project, path: AGENT.md, reach: up-to-top, nested: true, unless: [AGENTS.md], evidence: reported, source: digest }
      - { scope: project, path: CLAUDE.md, borrowed: true, reach: up-to-top, nested: true, unless: [AGENTS.md], evidence: reported, source: digest }
      - { scope: user, path: ~/.config/amp/AGENTS.md, evidence: reported, source: digest }
      - { scope: user, path: ~/.config/AGENTS.md, evidence: reported, source: digest }
    imports: { form: mention, evidence: reported, source: digest }
