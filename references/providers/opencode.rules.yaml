kinds:
  rule:
    support: { value: false, instead: "Put the text in AGENTS.md, or list the file under instructions in opencode.json; either way it always applies.", evidence: observed, source: rules/places }
  instructions:
    support: { value: true, evidence: observed, source: rules/text }
    format: { accepts: [markdown], evidence: observed, source: rules/text }
    loader: { name: plain, evidence: observed, source: [rules/text-bad-frontmatter, rules/text-legacy-byte, rules/text-user-legacy-byte, rules/text-utf16] }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, reach: up-to-root, nested: true, evidence: observed, source: rules/places }
      - { scope: project, path: CLAUDE.md, borrowed: true, reach: up-to-root, nested: true, unless: [AGENTS.md], unlessAbove: true, evidence: observed, source: rules/places }
      - { scope: project, path: CONTEXT.md, incidental: true, reach: up-to-root, nested: true, unless: [AGENTS.md, CLAUDE.md], unlessAbove: true, evidence: observed, source: rules/places }
      - { scope: user, path: ~/.config/opencode/AGENTS.md, evidence: observed, source: rules/places }
      - { scope: user, path: ~/.claude/CLAUDE.md, borrowed: true, unless: [~/.config/opencode/AGENTS.md], evidence: observed, source: rules/places }
    settings:
      - { file: opencode.json, key: instructions, does: adds, reach: up-to-root, evidence: observed, source: search/instructions-by-setting }
    duplicates: { keeps: all, evidence: observed, source: rules/places }
    imports: { form: none, evidence: observed, source: rules/text-import }
