sources:
  prompt-files: { title: "Prompt files in VS Code", url: https://github.com/microsoft/vscode-docs/blob/024cb9bdf1af/docs/agent-customization/prompt-files.md }

kinds:
  command:
    support: { value: true, note: "The CLI reads Claude Code's commands, and no prompt files.", evidence: observed, source: commands/clean }
    format: { accepts: [markdown], evidence: observed, source: commands/clean }
    loader: { name: copilot, evidence: observed, source: [commands/no-frontmatter, commands/unclosed, commands/description-colon] }
    subfolders: { separator: null, evidence: observed, source: commands/subfolder }
    modelMayRun: { value: true, evidence: observed, source: commands/offered-to-model }
    unplacedArguments: { are: appended, evidence: observed, source: commands/unplaced-arguments }
    fileName: { pattern: '^[A-Za-z0-9][A-Za-z0-9 ._:-]{0,63}$', wants: "at most 64 ASCII letters, digits, spaces and . _ : -, the first a letter or digit", evidence: observed, source: commands/file-name-underscore }
    locations:
      - { scope: project, path: .claude/commands, files: ["*.md"], borrowed: true, reach: up-to-root, evidence: observed, source: [commands/places, commands/reach] }
      - { scope: project, path: .github/prompts, files: ["*.prompt.md"], note: Only VS Code reads it., evidence: documented, source: prompt-files }
    fields:
      name:
        use: honoured
        evidence: observed
        source: commands/name-field
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: commands/name-number }
          - { must: match, pattern: '^[A-Za-z0-9][A-Za-z0-9 ._:-]*$', wants: "ASCII letters, digits, spaces and . _ : -, starting with a letter or digit", otherwise: refused, evidence: observed, source: commands/name-accent }
          - { must: fit, max: 64, unit: characters, otherwise: refused, evidence: observed, source: commands/name-long }
      description:
        use: honoured
        evidence: observed
        source: commands/clean
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [commands/description-number, commands/description-null] }
          - { must: fit, max: 1024, unit: utf16-units, otherwise: refused, evidence: observed, source: commands/description-long }
      argument-hint:
        use: honoured
        feature: argument-hint
        evidence: documented
        source: reference
        checks:
          - { must: have-type, types: [string, "null"], otherwise: refused, evidence: observed, source: [commands/hint-list, commands/hint-null] }
      disable-model-invocation:
        use: honoured
        feature: manual-only
        when: [true]
        evidence: observed
        source: commands/hidden-from-model
        checks:
          - { must: have-type, types: [boolean], otherwise: refused, evidence: observed, source: commands/manual-only-text }
      allowed-tools: { use: honoured, feature: tool-approval, evidence: documented, source: reference }
    otherFields: { use: ignored, evidence: observed, source: commands/unknown-keys }
    body:
      syntax:
        arguments: { expanded: always, escape: "\\", evidence: observed, source: [commands/body-arguments, commands/body-arguments-escaped] }
        indexed-arguments: { expanded: always, firstIndex: 0, evidence: observed, source: commands/body-indexed }
        positional-arguments: { expanded: always, pattern: '\$\d+', firstIndex: 0, missing: empty, escape: "\\", evidence: observed, source: [commands/body-positional, commands/body-positional-missing, commands/body-positional-price, commands/body-positional-escaped] }
      otherwiseLiteral: { evidence: observed, source: [commands/body-inline-shell, commands/body-file-mention, commands/body-input-variable] }
    writtenAsSkill: { project: .github/skills, user: ~/.copilot/skills, evidence: documented, source: reference }
    editor:
      name: VS Code
      ending: .prompt.md
      evidence: documented
      source: prompt-files
      modelMayRun: { value: false, evidence: documented, source: prompt-files }
      unplacedArguments: { are: appended, evidence: documented, source: prompt-files }
      selection: { token: "${selection}", evidence: documented, source: prompt-files }
      fields:
        name: { use: honoured, evidence: documented, source: prompt-files }
        description: { use: honoured, evidence: documented, source: prompt-files }
        argument-hint: { use: honoured, feature: argument-hint, evidence: documented, source: prompt-files }
        agent: { use: honoured, feature: agent-choice, unless: [agent], evidence: documented, source: prompt-files }
        model: { use: honoured, feature: model-choice, evidence: documented, source: prompt-files }
        tools: { use: honoured, feature: tool-restriction, lists: allowed, evidence: documented, source: prompt-files }
      body:
        syntax:
          input-variable: { expanded: always, note: The model is left to fill it in., evidence: documented, source: prompt-files }
