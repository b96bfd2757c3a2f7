kinds:
  rule:
    support: { value: false, instead: "Put the text in AGENTS.md, and say in words which files it is for.", evidence: observed, source: rules/places }
  instructions:
    support: { value: true, evidence: observed, source: rules/text }
    format: { accepts: [markdown], evidence: observed, source: rules/text }
    loader: { name: plain, evidence: observed, source: [rules/text-bad-frontmatter, rules/text-legacy-byte, rules/text-user-legacy-byte, rules/text-utf16] }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, reach: up-to-top, unless: [AGENTS.override.md], evidence: observed, source: rules/places }
      - { scope: project, path: AGENTS.override.md, borrowed: true, reach: up-to-top, evidence: observed, source: rules/places }
      - { scope: project, path: CLAUDE.md, borrowed: true, reach: up-to-top, unless: [AGENTS.override.md, AGENTS.md], evidence: observed, source: rules/places }
      - { scope: user, path: ~/.pi/agent/AGENTS.md, evidence: observed, source: rules/places }
      - { scope: user, path: ~/.pi/agent/CLAUDE.md, unless: [AGENTS.md], evidence: observed, source: rules/places }
    duplicates: { keeps: all, evidence: observed, source: rules/places }
    imports: { form: none, evidence: observed, source: rules/text-import }
