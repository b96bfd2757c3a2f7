sources:
  memory: { title: "Memory", url: https://code.claude.com/docs/en/memory }

kinds:
  rule:
    support: { value: true, evidence: observed, source: rules/no-frontmatter }
    format: { accepts: [markdown], evidence: observed, source: rules/no-frontmatter }
    loader: { name: claude-code, evidence: observed, source: [rules/unquoted, rules/unrepairable] }
    locations:
      - { scope: project, path: .claude/rules, files: ["*.md", "**/*.md"], reach: up-to-top, nested: true, evidence: observed, source: [rules/places, rules/subfolder] }
      - { scope: user, path: ~/.claude/rules, files: ["*.md", "**/*.md"], evidence: observed, source: rules/places }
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
      globs: { keys: [paths], form: list, splitsCommas: true, bareNames: any-folder, evidence: observed, source: [rules/list, rules/commas, rules/bare-name] }
    imports: { form: mention, fromFile: true, evidence: observed, source: rules/import }
  instructions:
    support: { value: true, evidence: observed, source: rules/text }
    format: { accepts: [markdown], evidence: observed, source: rules/text }
    loader: { name: plain, evidence: observed, source: [rules/text-bad-frontmatter, rules/text-legacy-byte, rules/text-user-legacy-byte, rules/text-utf16] }
    locations:
      - { scope: project, path: CLAUDE.md, reach: up-to-top, nested: true, evidence: observed, source: rules/places }
      - { scope: project, path: .claude/CLAUDE.md, reach: up-to-top, nested: true, evidence: observed, source: rules/places }
      - { scope: project, path: CLAUDE.local.md, reach: up-to-top, nested: true, evidence: observed, source: rules/places }
      - { scope: project, path: AGENTS.md, borrowed: true, reach: up-to-top, nested: true, unless: [CLAUDE.md, .claude/CLAUDE.md, CLAUDE.local.md], unlessAbove: true, evidence: observed, source: rules/places }
      - { scope: project, path: .claude/AGENTS.md, reach: up-to-top, nested: true, unless: [CLAUDE.md, .claude/CLAUDE.md, CLAUDE.local.md], unlessAbove: true, evidence: observed, source: rules/places }
      - { scope: user, path: ~/.claude/CLAUDE.md, evidence: observed, source: rules/places }
    duplicates: { keeps: all, evidence: observed, source: rules/places }
    imports: { form: mention, fromFile: true, evidence: observed, source: [rules/text-import, rules/text-import-full-stop] }
    limit: { max: 4194304, unit: bytes, beyond: skipped, evidence: documented, source: memory }
