sources:
  deep-dives: { title: "Rules and prompts", url: https://github.com/continuedev/continue/tree/d0a3c0b6/docs/customize/deep-dives }

kinds:
  rule:
    support: { value: true, evidence: documented, source: deep-dives }
    format: { accepts: [markdown], evidence: documented, source: deep-dives }
    locations:
      - { scope: project, path: .continue/rules, files: ["*.md"], evidence: documented, source: deep-dives }
    fields:
      name: { use: honoured, evidence: documented, source: deep-dives }
      description: { use: honoured, evidence: documented, source: deep-dives }
      globs: { use: honoured, evidence: documented, source: deep-dives }
      alwaysApply: { use: honoured, evidence: documented, source: deep-dives }
      regex: { use: honoured, note: Matches the text of a file., evidence: documented, source: deep-dives }
    activation:
      evidence: documented
      source: deep-dives
      modes:
        - { mode: always, is: { alwaysApply: true } }
        - { mode: glob, has: [globs] }
        - { mode: on-request, is: { alwaysApply: false }, has: [description] }
        - { mode: manual, is: { alwaysApply: false } }
        - { mode: always }
      globs: { keys: [globs], form: list, evidence: documented, source: deep-dives }
  instructions:
    support: { value: true, evidence: documented, source: core }
    format: { accepts: [markdown], evidence: documented, source: core }
    loader: { name: plain, evidence: documented, source: core }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, reach: root, evidence: documented, source: core }
      - { scope: project, path: AGENT.md, borrowed: true, unless: [AGENTS.md], note: Only in the CLI., evidence: documented, source: cli }
      - { scope: project, path: CLAUDE.md, borrowed: true, unless: [AGENTS.md, AGENT.md], note: Only in the CLI., evidence: documented, source: cli }
