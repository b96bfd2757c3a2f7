kinds:
  rule:
    support: { value: true, evidence: observed, source: rules/no-frontmatter }
    format: { accepts: [markdown], evidence: observed, source: rules/no-frontmatter }
    loader: { name: cline, evidence: observed, source: [rules/unquoted, rules/cursor-globs] }
    locations:
      - { scope: project, path: .clinerules, files: ["*.md", "*.markdown", "*.txt"], reach: working-folder, rank: 4, evidence: observed, source: [rules/places, rules/subfolder] }
      - { scope: project, path: .cline/rules, files: ["*.md", "*.markdown", "*.txt"], reach: working-folder, rank: 3, evidence: observed, source: rules/places }
      - { scope: user, path: ~/.cline/rules, files: ["*.md", "*.markdown", "*.txt"], rank: 2, evidence: observed, source: rules/places }
      - { scope: user, path: ~/Documents/Cline/Rules, files: ["*.md", "*.markdown", "*.txt"], rank: 1, evidence: observed, source: rules/places }
    duplicates: { keeps: best-rank, evidence: observed, source: rules/duplicate }
    fields:
      paths: { use: honoured, note: Only in the editor., evidence: documented, source: docs }
      name: { use: honoured, evidence: documented, source: loader }
      disabled: { use: honoured, evidence: observed, source: rules/disabled }
      enabled: { use: honoured, evidence: documented, source: loader }
    otherFields: { use: ignored, evidence: observed, source: rules/cursor-globs-quoted }
    body:
      required: { evidence: documented, source: loader }
    activation:
      evidence: observed
      source: [rules/no-match, rules/disabled]
      modes:
        - { mode: off, is: { disabled: true } }
        - { mode: off, is: { enabled: false } }
        - { mode: always }
    editor:
      name: the editor extension
      evidence: documented
      source: docs
      modes:
        - { mode: off, is: { disabled: true } }
        - { mode: off, is: { enabled: false } }
        - { mode: glob, has: [globs] }
        - { mode: always }
      globs: { keys: [paths], form: list, evidence: documented, source: docs }
    imports: { form: none, evidence: observed, source: rules/import }
  instructions:
    support: { value: true, evidence: observed, source: rules/text }
    format: { accepts: [markdown], evidence: observed, source: rules/text }
    loader: { name: cline, evidence: observed, source: [rules/text-bad-frontmatter, rules/text-legacy-byte, rules/text-user-legacy-byte, rules/text-utf16] }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, reach: working-folder, evidence: observed, source: rules/places }
      - { scope: project, path: .clinerules, reach: working-folder, evidence: documented, source: paths }
      - { scope: user, path: ~/.agents/AGENTS.md, evidence: observed, source: rules/places }
    duplicates: { keeps: all, evidence: observed, source: rules/places }
    imports: { form: none, evidence: observed, source: rules/text-import }
