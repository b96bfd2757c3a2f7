kinds:
  command:
    support: { value: true, evidence: documented, source: docs }
    format: { accepts: [markdown], evidence: documented, source: docs }
    locations:
      - { scope: project, path: .factory/commands, files: ["*.md"], rank: 1, evidence: documented, source: docs }
      - { scope: user, path: ~/.factory/commands, files: ["*.md"], rank: 2, evidence: documented, source: docs }
    duplicates: { keeps: best-rank, evidence: documented, source: docs }
    fields:
      description: { use: honoured, evidence: documented, source: docs }
      argument-hint: { use: honoured, feature: argument-hint, evidence: documented, source: docs }
    body:
      syntax:
        arguments: { expanded: always, evidence: documented, source: docs }
        positional-arguments: { expanded: never, evidence: documented, source: docs }
