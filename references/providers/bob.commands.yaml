kinds:
  command:
    support: { value: true, evidence: reported, source: notes }
    format: { accepts: [markdown], evidence: reported, source: notes }
    locations:
      - { scope: project, path: .bob/commands, files: ["*.md"], rank: 1, evidence: reported, source: notes }
      - { scope: user, path: ~/.bob/commands, files: ["*.md"], rank: 2, evidence: reported, source: notes }
    duplicates: { keeps: best-rank, evidence: reported, source: notes }
    fields:
      description: { use: honoured, evidence: reported, source: notes }
      argument-hint: { use: honoured, feature: argument-hint, evidence: reported, source: notes }
    body:
      syntax:
        positional-arguments: { expanded: always, firstIndex: 1, evidence: reported, source: notes }
