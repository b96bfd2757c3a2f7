sources:
  commands-page: { title: "Commands", url: https://github.com/QwenLM/qwen-code/blob/6ed0e688/docs/users/features/commands.md }

kinds:
  command:
    support: { value: true, evidence: observed, source: commands/clean }
    format: { accepts: [markdown, toml], bodyKey: prompt, note: TOML is deprecated., evidence: observed, source: [commands/clean, commands/toml-clean] }
    loader: { name: qwen-code, evidence: observed, source: [commands/hint-alternatives, commands/toml-mark] }
    subfolders: { separator: ":", evidence: observed, source: commands/subfolder }
    modelMayRun: { value: true, evidence: observed, source: commands/offered-to-model }
    unplacedArguments: { are: appended, evidence: observed, source: commands/unplaced-arguments }
    refusesSubstitution: { evidence: observed, source: commands/run-substitution }
    locations:
      - { scope: project, path: .qwen/commands, files: ["*.md", "**/*.md", "**/*.toml"], reach: working-folder, rank: 1, evidence: observed, source: [commands/places, commands/duplicate, commands/reach] }
      - { scope: user, path: ~/.qwen/commands, files: ["*.md", "**/*.md", "**/*.toml"], rank: 2, evidence: observed, source: [commands/places, commands/duplicate] }
    duplicates: { keeps: best-rank, evidence: observed, source: commands/duplicate }
    fields:
      prompt:
        use: honoured
        note: In Markdown it is the body.
        evidence: observed
        source: commands/toml-clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: commands/toml-no-prompt }
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: commands/toml-prompt-list }
      description:
        use: honoured
        evidence: observed
        source: commands/clean
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [commands/description-number, commands/description-list] }
      argument-hint:
        use: honoured
        feature: argument-hint
        evidence: observed
        source: commands/hint-text
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: commands/hint-list }
      when_to_use:
        use: honoured
        feature: trigger-text
        evidence: observed
        source: commands/trigger-list
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: commands/trigger-list }
      disable-model-invocation:
        use: honoured
        feature: manual-only
        when: [true]
        evidence: observed
        source: commands/hidden-from-model
        checks:
          - { must: have-type, types: [boolean], otherwise: refused, evidence: observed, source: commands/manual-only-text }
    otherFields: { use: ignored, evidence: observed, source: commands/unknown-keys }
    body:
      syntax:
        braced-arguments: { expanded: always, evidence: observed, source: commands/body-braced-arguments }
        braced-shell: { expanded: always, evidence: observed, source: [commands/body-braced-shell, commands/body-braced-shell-in-fence] }
        braced-file: { expanded: always, evidence: observed, source: commands/body-braced-file }
      otherwiseLiteral: { evidence: observed, source: [commands/body-arguments, commands/body-positional, commands/body-inline-shell, commands/body-file-mention] }
