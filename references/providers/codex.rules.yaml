kinds:
  rule:
    support: { value: false, instead: "Put the text in AGENTS.md, and say in words which files it is for.", evidence: observed, source: rules/places }
  instructions:
    support: { value: true, evidence: observed, source: rules/text }
    format: { accepts: [markdown], evidence: observed, source: rules/text }
    loader: { name: plain, evidence: observed, source: [rules/text-bad-frontmatter, rules/text-legacy-byte, rules/text-user-legacy-byte, rules/text-utf16] }
    locations:
      - { scope: project, path: AGENTS.md, reach: up-to-root, unless: [AGENTS.override.md], evidence: observed, source: rules/places }
      - { scope: project, path: AGENTS.override.md, reach: up-to-root, evidence: observed, source: rules/places }
      - { scope: user, path: ~/.codex/AGENTS.md, unless: [AGENTS.override.md], evidence: observed, source: rules/places }
      - { scope: user, path: ~/.codex/AGENTS.override.md, evidence: observed, source: rules/places }
    duplicates: { keeps: all, evidence: observed, source: rules/places }
    imports: { form: none, evidence: observed, source: rules/text-import }
    limit: { max: 32768, unit: bytes, beyond: cut, shared: true, note: The setting project_doc_max_bytes raises it., evidence: observed, source: [rules/text-before-32k, rules/text-after-32k] }
