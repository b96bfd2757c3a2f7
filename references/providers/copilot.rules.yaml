sources:
  instructions-reference: { title: "Custom instructions in VS Code", url: https://github.com/microsoft/vscode-docs/blob/1830de0554ca/docs/agents/reference/custom-instructions-reference.md }

kinds:
  rule:
    support: { value: true, evidence: observed, source: rules/no-frontmatter }
    format: { accepts: [markdown], evidence: observed, source: rules/no-frontmatter }
    loader: { name: lines, evidence: observed, source: [rules/unquoted, rules/unrepairable] }
    locations:
      - { scope: project, path: .github/instructions, files: ["*.instructions.md", "**/*.instructions.md"], reach: up-to-root, nested: true, evidence: observed, source: [rules/places, rules/subfolder] }
      - { scope: project, path: .claude/rules, files: ["*.md", "**/*.md"], borrowed: true, reach: up-to-root, nested: true, evidence: observed, source: rules/places }
      - { scope: user, path: ~/.copilot/instructions, files: ["*.instructions.md", "**/*.instructions.md"], evidence: observed, source: rules/places }
    duplicates: { keeps: all, evidence: observed, source: rules/duplicate }
    fields:
      applyTo: { use: honoured, evidence: observed, source: rules/match }
      description: { use: honoured, evidence: documented, source: instructions-reference }
      name: { use: honoured, evidence: documented, source: instructions-reference }
    otherFields: { use: ignored, evidence: observed, source: rules/cursor-globs }
    activation:
      evidence: observed
      source: [rules/match, rules/no-match, rules/description-only, rules/cursor-globs]
      modes:
        - { mode: glob, has: [globs] }
        - { mode: always }
      globs: { keys: [applyTo, paths], form: commas, splitsCommas: true, sparesBraces: true, bareNames: any-folder, evidence: observed, source: [rules/list, rules/commas, rules/braces, rules/bare-name, rules/claude-paths] }
    editor:
      name: VS Code
      evidence: documented
      source: instructions-reference
      modes:
        - { mode: glob, has: [globs] }
        - { mode: on-request, has: [description] }
        - { mode: manual }
      globs: { keys: [applyTo, paths], form: commas, splitsCommas: true, evidence: documented, source: instructions-reference }
    imports: { form: none, evidence: observed, source: rules/import }
  instructions:
    support: { value: true, note: "Despite its docs, the CLI reads .claude/CLAUDE.md only in a subfolder whose files are touched.", evidence: observed, source: [rules/text, rules/places] }
    format: { accepts: [markdown], evidence: observed, source: rules/text }
    loader: { name: plain, evidence: observed, source: [rules/text-bad-frontmatter, rules/text-legacy-byte, rules/text-user-legacy-byte, rules/text-utf16] }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, reach: up-to-root, nested: true, evidence: observed, source: rules/places }
      - { scope: project, path: .github/copilot-instructions.md, reach: up-to-root, nested: true, evidence: observed, source: rules/places }
      - { scope: project, path: CLAUDE.md, borrowed: true, reach: up-to-root, nested: true, evidence: observed, source: rules/places }
      - { scope: project, path: GEMINI.md, borrowed: true, reach: up-to-root, nested: true, evidence: observed, source: rules/places }
      - { scope: user, path: ~/.copilot/copilot-instructions.md, note: It is dropped if it is not valid UTF-8., evidence: observed, source: [rules/places, rules/text-user-legacy-byte] }
    duplicates: { keeps: all, evidence: observed, source: rules/places }
    imports: { form: mention, fromFile: true, evidence: observed, source: [rules/text-import, rules/text-import-full-stop] }
