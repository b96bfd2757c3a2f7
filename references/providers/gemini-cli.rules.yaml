kinds:
  rule:
    support: { value: false, instead: "Put the text in GEMINI.md, and say in words which files it is for.", evidence: observed, source: rules/places }
  instructions:
    support: { value: true, evidence: observed, source: rules/text }
    format: { accepts: [markdown], evidence: observed, source: rules/text }
    loader: { name: plain, evidence: observed, source: [rules/text-bad-frontmatter, rules/text-legacy-byte, rules/text-user-legacy-byte, rules/text-utf16] }
    locations:
      - { scope: project, path: GEMINI.md, reach: up-to-root, nested: true, note: The setting context.fileName adds other names., evidence: observed, source: rules/places }
      - { scope: user, path: ~/.gemini/GEMINI.md, evidence: observed, source: rules/places }
    settings:
      - { file: .gemini/settings.json, key: context.fileName, does: adds-names, reach: working-folder, evidence: observed, source: search/instructions-by-setting }
    duplicates: { keeps: all, evidence: observed, source: rules/places }
    imports: { form: mention, keepsPunctuation: true, fromFile: true, evidence: observed, source: [rules/text-import, rules/text-import-full-stop] }
