kinds:
  command:
    support: { value: true, note: "It calls them workflows.", evidence: observed, source: commands/clean }
    format: { accepts: [markdown], evidence: observed, source: commands/clean }
    loader: { name: cline, evidence: observed, source: [commands/description-colon, commands/name-field] }
    subfolders: { separator: null, evidence: observed, source: commands/subfolder }
    modelMayRun: { value: false, evidence: observed, source: commands/offered-to-model }
    unplacedArguments: { are: appended, evidence: observed, source: commands/unplaced-arguments }
    locations:
      - { scope: project, path: .clinerules/workflows, files: ["*.md"], reach: root, evidence: observed, source: commands/places }
      - { scope: project, path: .cline/workflows, files: ["*.md"], reach: root, evidence: observed, source: commands/places }
      - { scope: user, path: ~/.cline/workflows, files: ["*.md"], evidence: observed, source: commands/places }
      - { scope: user, path: ~/Documents/Cline/Workflows, files: ["*.md"], evidence: observed, source: commands/places }
    fields:
      name:
        use: honoured
        evidence: observed
        source: commands/name-field
        checks:
          - { must: have-type, types: [string, "null"], otherwise: refused, evidence: observed, source: commands/name-number }
      disabled: { use: honoured, feature: disabled, when: [true], evidence: observed, source: commands/disabled }
      enabled: { use: honoured, feature: disabled, when: [false], evidence: documented, source: loader }
    otherFields: { use: ignored, evidence: observed, source: commands/unknown-keys }
    body:
      syntax:
        file-mention: { expanded: always, evidence: observed, source: commands/body-file-mention }
      otherwiseLiteral: { evidence: observed, source: [commands/body-arguments, commands/body-positional, commands/body-inline-shell] }
      required: { evidence: observed, source: commands/empty-body }
