sources:
  rules-page: { title: "Rules", url: https://cursor.com/docs/rules }
  rules-help: { title: "Help on rules", url: https://cursor.com/help/customization/rules }
  quoted-globs-report: { title: "Quoted globs match nothing", url: https://github.com/cosai-oasis/project-codeguard/issues/121 }

kinds:
  rule:
    support: { value: true, evidence: documented, source: rules-page }
    format: { accepts: [markdown], evidence: documented, source: rules-page }
    loader: { name: lines, note: Its examples of globs are not valid YAML., evidence: documented, source: rules-page }
    locations:
      - { scope: project, path: .cursor/rules, files: ["*.mdc", "**/*.mdc"], nested: true, evidence: documented, source: rules-page }
      - { scope: user, path: ~/.cursor/rules, files: ["*.mdc", "**/*.mdc"], evidence: documented, source: rules-help }
    duplicates: { keeps: all, evidence: documented, source: rules-help }
    fields:
      description: { use: honoured, evidence: documented, source: rules-page }
      globs: { use: honoured, evidence: documented, source: rules-page }
      alwaysApply: { use: honoured, evidence: documented, source: rules-page }
    activation:
      evidence: documented
      source: rules-page
      modes:
        - { mode: always, is: { alwaysApply: true } }
        - { mode: glob, has: [globs] }
        - { mode: on-request, has: [description] }
        - { mode: manual }
      usual: { alwaysApply: false }
      globs: { keys: [globs], form: bare-commas, splitsCommas: true, keepsQuotes: { evidence: reported, source: quoted-globs-report }, evidence: documented, source: rules-page }
    imports: { form: mention, evidence: documented, source: rules-page }
  instructions:
    support: { value: true, evidence: documented, source: rules-page }
    format: { accepts: [markdown], evidence: documented, source: rules-page }
    loader: { name: plain, evidence: documented, source: rules-page }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, nested: true, evidence: documented, source: rules-page }
      - { scope: project, path: CLAUDE.md, borrowed: true, reach: root, evidence: documented, source: rules-help }
      - { scope: project, path: .cursorrules, reach: root, note: An older form., evidence: documented, source: rules-help }
    duplicates: { keeps: all, evidence: documented, source: rules-page }
