sources:
  prompt-templates: { title: "Prompt templates", url: https://github.com/earendil-works/pi/blob/6e9aa39b89d3/packages/coding-agent/docs/prompt-templates.md }

kinds:
  command:
    support: { value: true, note: "It calls them prompt templates.", evidence: observed, source: commands/clean }
    format: { accepts: [markdown], evidence: observed, source: commands/clean }
    loader: { name: pi, evidence: observed, source: [commands/description-colon, commands/name-field] }
    subfolders: { separator: null, evidence: observed, source: commands/subfolder }
    modelMayRun: { value: false, evidence: observed, source: commands/offered-to-model }
    unplacedArguments: { are: dropped, evidence: observed, source: commands/unplaced-arguments }
    locations:
      - { scope: project, path: .pi/prompts, files: ["*.md"], reach: working-folder, rank: 1, evidence: observed, source: [commands/places, commands/duplicate, commands/reach] }
      - { scope: user, path: ~/.pi/agent/prompts, files: ["*.md"], rank: 2, evidence: observed, source: [commands/places, commands/duplicate] }
    duplicates: { keeps: best-rank, evidence: observed, source: commands/duplicate }
    fields:
      description: { use: honoured, evidence: observed, source: commands/clean }
      argument-hint: { use: honoured, feature: argument-hint, evidence: documented, source: prompt-templates }
    otherFields: { use: ignored, evidence: observed, source: commands/unknown-keys }
    body:
      syntax:
        arguments: { expanded: always, pattern: '\$ARGUMENTS', evidence: observed, source: [commands/body-arguments, commands/body-indexed] }
        positional-arguments: { expanded: always, pattern: '\$\d+', firstIndex: 1, missing: empty, evidence: observed, source: [commands/body-positional, commands/body-positional-missing, commands/body-positional-price] }
        shell-arguments: { expanded: always, evidence: observed, source: [commands/body-at-arguments, commands/body-argument-slice, commands/body-argument-default] }
      otherwiseLiteral: { evidence: observed, source: [commands/body-inline-shell, commands/body-file-mention] }
