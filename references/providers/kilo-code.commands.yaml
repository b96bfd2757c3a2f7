kinds:
  command:
    support: { value: true, evidence: documented, source: config }
    format: { accepts: [markdown], evidence: documented, source: config }
    locations:
      - { scope: project, path: .kilo/commands, files: ["*.md"], evidence: documented, source: config }
      - { scope: project, path: .kilo/command, files: ["*.md"], evidence: documented, source: config }
      - { scope: project, path: .kilocode/commands, files: ["*.md"], evidence: documented, source: config }
      - { scope: project, path: .kilocode/command, files: ["*.md"], evidence: documented, source: config }
      - { scope: project, path: .kilocode/workflows, files: ["*.md"], evidence: documented, source: config }
      - { scope: user, path: ~/.config/kilo/commands, files: ["*.md"], evidence: documented, source: config }
      - { scope: user, path: ~/.config/kilo/command, files: ["*.md"], evidence: documented, source: config }
      - { scope: user, path: ~/.kilo/commands, files: ["*.md"], evidence: documented, source: config }
      - { scope: user, path: ~/.kilo/command, files: ["*.md"], evidence: documented, source: config }
    fields:
      description: { use: honoured, evidence: documented, source: config }
      agent: { use: honoured, feature: agent-choice, evidence: documented, source: config }
      model: { use: honoured, feature: model-choice, evidence: documented, source: config }
      subtask: { use: honoured, feature: forked-context, when: [true], evidence: documented, source: config }
    body:
      syntax:
        arguments: { expanded: always, evidence: documented, source: config }
        positional-arguments: { expanded: always, firstIndex: 1, evidence: documented, source: config }
        inline-shell: { expanded: always, evidence: documented, source: config }
        file-mention: { expanded: always, evidence: documented, source: config }
