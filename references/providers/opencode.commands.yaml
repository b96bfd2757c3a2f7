kinds:
  command:
    support: { value: true, evidence: observed, source: commands/clean }
    format: { accepts: [markdown], evidence: observed, source: commands/clean }
    loader: { name: opencode, evidence: observed, source: [commands/description-colon, commands/hint-alternatives] }
    subfolders: { separator: /, evidence: observed, source: commands/subfolder }
    modelMayRun: { value: false, evidence: observed, source: commands/offered-to-model }
    unplacedArguments: { are: appended, evidence: observed, source: commands/unplaced-arguments }
    lastArgumentTakesRest: { evidence: observed, source: commands/last-argument }
    shellRuns: { when: unasked, evidence: observed, source: commands/body-inline-shell }
    toRun:
      - { key: model, pattern: '^[^/]+/.', wants: "provider/model, such as anthropic/claude-sonnet-4-5", evidence: observed, source: commands/run-model-alias }
    locations:
      - { scope: project, path: .opencode/commands, files: ["*.md", "**/*.md"], reach: up-to-root, rank: 1, evidence: observed, source: [commands/places, commands/duplicate] }
      - { scope: project, path: .opencode/command, files: ["*.md", "**/*.md"], reach: up-to-root, rank: 1, evidence: observed, source: [commands/places, commands/duplicate] }
      - { scope: user, path: ~/.config/opencode/commands, files: ["*.md", "**/*.md"], rank: 2, evidence: observed, source: [commands/places, commands/duplicate] }
      - { scope: user, path: ~/.config/opencode/command, files: ["*.md", "**/*.md"], rank: 2, evidence: observed, source: [commands/places, commands/duplicate] }
    duplicates: { keeps: best-rank, evidence: observed, source: commands/duplicate }
    fields:
      name: { use: honoured, evidence: observed, source: commands/name-field }
      description:
        use: honoured
        evidence: observed
        source: commands/clean
        checks:
          - { must: have-type, types: [string], otherwise: refused, stopsHost: true, evidence: observed, source: [commands/description-number, commands/description-null] }
      agent:
        use: honoured
        feature: agent-choice
        unless: [build]
        evidence: documented
        source: command
        checks:
          - { must: have-type, types: [string], otherwise: refused, stopsHost: true, evidence: observed, source: commands/agent-list }
      model:
        use: honoured
        feature: model-choice
        evidence: documented
        source: command
        checks:
          - { must: have-type, types: [string], otherwise: refused, stopsHost: true, evidence: observed, source: commands/model-list }
      subtask:
        use: honoured
        feature: forked-context
        when: [true]
        evidence: documented
        source: command
        checks:
          - { must: have-type, types: [boolean], otherwise: refused, stopsHost: true, evidence: observed, source: commands/subtask-text }
    otherFields: { use: ignored, evidence: observed, source: commands/unknown-keys }
    body:
      syntax:
        arguments: { expanded: always, pattern: '\$ARGUMENTS', evidence: observed, source: [commands/body-arguments, commands/body-indexed] }
        positional-arguments: { expanded: always, pattern: '\$\d+', firstIndex: 1, missing: empty, evidence: observed, source: [commands/body-positional, commands/body-positional-missing, commands/body-positional-price] }
        inline-shell: { expanded: always, pattern: '!`[^`]+`', evidence: observed, source: [commands/body-inline-shell, commands/body-inline-shell-in-fence] }
        file-mention: { expanded: always, evidence: observed, source: commands/body-file-mention }
      otherwiseLiteral: { evidence: observed, source: [commands/body-braced-arguments, commands/body-shell-block] }
