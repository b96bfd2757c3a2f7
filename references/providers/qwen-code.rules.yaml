kinds:
  rule:
    support: { value: true, evidence: observed, source: rules/no-frontmatter }
    format: { accepts: [markdown], evidence: observed, source: rules/no-frontmatter }
    loader: { name: qwen-code, evidence: observed, source: [rules/unquoted, rules/unrepairable] }
    locations:
      - { scope: project, path: .qwen/rules, files: ["*.md", "**/*.md"], reach: root, evidence: observed, source: [rules/places, rules/subfolder] }
      - { scope: user, path: ~/.qwen/rules, files: ["*.md", "**/*.md"], evidence: observed, source: rules/places }
    duplicates: { keeps: all, evidence: observed, source: rules/duplicate }
    fields:
      paths: { use: honoured, evidence: observed, source: rules/match }
    otherFields: { use: ignored, evidence: observed, source: [rules/cursor-globs, rules/copilot-apply-to] }
    activation:
      evidence: observed
      source: [rules/match, rules/no-match, rules/cursor-globs, rules/cursor-manual]
      modes:
        - { mode: glob, has: [globs] }
        - { mode: always }
      globs: { keys: [paths], form: list, splitsCommas: false, bareNames: root, evidence: observed, source: [rules/list, rules/commas, rules/bare-name] }
    imports: { form: none, evidence: observed, source: rules/import }
  instructions:
    support: { value: true, evidence: observed, source: rules/text }
    format: { accepts: [markdown], evidence: observed, source: rules/text }
    loader: { name: plain, evidence: observed, source: [rules/text-bad-frontmatter, rules/text-legacy-byte, rules/text-user-legacy-byte, rules/text-utf16] }
    locations:
      - { scope: project, path: QWEN.md, reach: up-to-root, note: The folder above the root is read too., evidence: observed, source: rules/places }
      - { scope: project, path: AGENTS.md, borrowed: true, reach: up-to-root, note: The folder above the root is read too., evidence: observed, source: rules/places }
      - { scope: project, path: .qwen/QWEN.local.md, reach: root, evidence: observed, source: rules/places }
      - { scope: user, path: ~/.qwen/QWEN.md, evidence: observed, source: rules/places }
      - { scope: user, path: ~/.qwen/AGENTS.md, evidence: observed, source: rules/places }
    settings:
      - { file: .qwen/settings.json, key: context.fileName, does: renames, reach: working-folder, evidence: observed, source: search/instructions-by-setting }
    duplicates: { keeps: all, evidence: observed, source: rules/places }
    imports: { form: mention, keepsPunctuation: true, fromFile: true, evidence: observed, source: [rules/text-import, rules/text-import-full-stop] }
