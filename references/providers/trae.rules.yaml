kinds:
  rule:
    support: { value: true, evidence: reported, source: digest }
    format: { accepts: [markdown], evidence: reported, source: digest }
    loader: { name: lines, evidence: reported, source: digest }
    locations:
      - { scope: project, path: .trae/rules, files: ["*.md", "*/*.md", "*/*/*.md"], nested: true, evidence: reported, source: digest }
    fields:
      description: { use: honoured, evidence: reported, source: digest }
      globs: { use: honoured, evidence: reported, source: digest }
      alwaysApply: { use: honoured, evidence: reported, source: digest }
    activation:
      evidence: reported
      source: digest
      modes:
        - { mode: always, is: { alwaysApply: true } }
        - { mode: glob, is: { alwaysApply: false }, has: [globs] }
        - { mode: on-request, is: { alwaysApply: false }, has: [description] }
        - { mode: manual, is: { alwaysApply: false } }
      globs: { keys: [globs], form: bare-commas, splitsCommas: true, evidence: reported, source: digest }
  instructions:
    support: { value: true, evidence: reported, source: digest }
    format: { accepts: [markdown], evidence: reported, source: digest }
    loader: { name: plain, evidence: reported, source: digest }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, reach: root, evidence: reported, source: digest }
      - { scope: project, path: CLAUDE.md, borrowed: true, reach: root, evidence: reported, source: digest }
      - { scope: project, path: CLAUDE.local.md, borrowed: true, reach: root, evidence: reported, source: digest }
    optIn: { how: "Switch the file on under Settings > Rules", evidence: reported, source: digest }
