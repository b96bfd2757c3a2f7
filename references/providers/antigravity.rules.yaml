sources:
  rules-page: { title: "Rules", url: https://antigravity.google/docs/rules }

kinds:
  rule:
    support: { value: true, evidence: documented, source: rules-page }
    format: { accepts: [markdown], evidence: documented, source: rules-page }
    locations:
      - { scope: project, path: .agents/rules, files: ["*.md"], evidence: documented, source: rules-page }
      - { scope: project, path: .agent/rules, files: ["*.md"], evidence: documented, source: discovery }
      - { scope: user, path: ~/.gemini/config/rules, files: ["*.md"], evidence: documented, source: rules-page }
    fields:
      trigger:
        use: honoured
        evidence: documented
        source: rules-page
        checks:
          - { must: exist, otherwise: refused, evidence: documented, source: rules-page }
          - { must: match, pattern: '^(?:always_on|model_decision|glob|manual)$', wants: "always_on, model_decision, glob or manual", otherwise: refused, evidence: documented, source: rules-page }
      globs: { use: honoured, evidence: documented, source: rules-page }
      description: { use: honoured, evidence: documented, source: rules-page }
    activation:
      evidence: documented
      source: rules-page
      modes:
        - { mode: always, is: { trigger: always_on } }
        - { mode: glob, is: { trigger: glob }, has: [globs] }
        - { mode: on-request, is: { trigger: model_decision }, has: [description] }
        - { mode: manual, is: { trigger: manual } }
      globs: { keys: [globs], form: commas, splitsCommas: true, evidence: documented, source: rules-page }
    imports: { form: labelled, evidence: documented, source: rules-page }
    limit: { max: 24000, unit: bytes, beyond: cut, evidence: documented, source: rules-page }
  instructions:
    support: { value: true, evidence: documented, source: rules-page }
    format: { accepts: [markdown], evidence: documented, source: rules-page }
    loader: { name: plain, evidence: documented, source: rules-page }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, evidence: documented, source: rules-page }
      - { scope: project, path: GEMINI.md, borrowed: true, evidence: documented, source: rules-page }
      - { scope: user, path: ~/.gemini/config/AGENTS.md, evidence: documented, source: rules-page }
      - { scope: user, path: ~/.gemini/config/GEMINI.md, evidence: documented, source: rules-page }
      - { scope: user, path: ~/.gemini/AGENTS.md, evidence: documented, source: rules-page }
      - { scope: user, path: ~/.gemini/GEMINI.md, borrowed: true, evidence: documented, source: rules-page }
    imports: { form: labelled, evidence: documented, source: rules-page }
    limit: { max: 24000, unit: bytes, beyond: cut, evidence: documented, source: rules-page }
