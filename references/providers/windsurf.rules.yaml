kinds:
  rule:
    support: { value: true, evidence: reported, source: digest }
    format: { accepts: [markdown], evidence: reported, source: digest }
    loader: { name: lines, evidence: reported, source: agnostic }
    locations:
      - { scope: project, path: .devin/rules, files: ["*.md"], evidence: reported, source: digest }
      - { scope: project, path: .windsurf/rules, files: ["*.md"], evidence: reported, source: digest }
      - { scope: user, path: ~/.devin/rules, files: ["*.md"], evidence: reported, source: digest }
    fields:
      trigger: { use: honoured, evidence: reported, source: digest }
      globs: { use: honoured, evidence: reported, source: digest }
      description: { use: honoured, evidence: reported, source: digest }
    activation:
      evidence: reported
      source: digest
      modes:
        - { mode: always, is: { trigger: always_on } }
        - { mode: glob, is: { trigger: glob }, has: [globs] }
        - { mode: on-request, is: { trigger: model_decision }, has: [description] }
        - { mode: manual, is: { trigger: manual } }
        - { mode: on-request, is: { trigger: agent } }
        - { mode: always }
      globs: { keys: [globs], form: commas, splitsCommas: true, evidence: reported, source: digest }
  instructions:
    support: { value: true, evidence: reported, source: digest }
    format: { accepts: [markdown], evidence: reported, source: digest }
    loader: { name: plain, evidence: reported, source: digest }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, nested: true, evidence: reported, source: digest }
      - { scope: project, path: AGENTS.local.md, nested: true, evidence: reported, source: digest }
      - { scope: project, path: AGENT.md, borrowed: true, nested: true, evidence: reported, source: digest }
      - { scope: project, path: .devin/global_rules.md, evidence: reported, source: digest }
      - { scope: project, path: .windsurfrules, note: An older form., evidence: reported, source: digest }
      - { scope: user, path: ~/.config/devin/AGENTS.md, evidence: reported, source: digest }
      - { scope: user, path: ~/.devin/global_rules.md, evidence: reported, source: digest }
