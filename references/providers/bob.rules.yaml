kinds:
  rule:
    support: { value: true, evidence: reported, source: notes }
    format: { accepts: [markdown], evidence: reported, source: notes }
    loader: { name: plain, evidence: reported, source: notes }
    locations:
      - { scope: project, path: .bob/rules, files: ["*.md", "**/*.md"], evidence: reported, source: notes }
      - { scope: user, path: ~/.bob/rules, files: ["*.md", "**/*.md"], evidence: reported, source: notes }
    activation:
      evidence: reported
      source: notes
      modes:
        - { mode: always }
  instructions:
    support: { value: true, evidence: reported, source: notes }
    format: { accepts: [markdown], evidence: reported, source: notes }
    loader: { name: plain, evidence: reported, source: notes }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, evidence: reported, source: notes }
      - { scope: project, path: .bobrules, evidence: reported, source: notes }
      - { scope: user, path: ~/.bob/AGENTS.md, evidence: reported, source: notes }
