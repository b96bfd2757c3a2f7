sources:
  custom-commands: { title: "Custom commands", url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafae26161b4969b0237b8e1e024e2c2/docs/cli/custom-commands.md }

kinds:
  command:
    support: { value: true, evidence: observed, source: commands/toml-clean }
    format: { accepts: [toml], bodyKey: prompt, evidence: documented, source: custom-commands }
    loader: { name: gemini-cli, evidence: observed, source: [commands/toml-mark, commands/toml-legacy-byte] }
    subfolders: { separator: ":", evidence: observed, source: commands/subfolder }
    modelMayRun: { value: false, evidence: observed, source: commands/offered-to-model }
    unplacedArguments: { are: appended, evidence: observed, source: commands/unplaced-arguments }
    locations:
      - { scope: project, path: .gemini/commands, files: ["*.toml", "**/*.toml"], reach: working-folder, rank: 1, evidence: observed, source: [commands/places, commands/reach] }
      - { scope: user, path: ~/.gemini/commands, files: ["*.toml", "**/*.toml"], rank: 2, evidence: observed, source: commands/places }
      - { scope: plugin, path: commands, files: ["*.toml", "**/*.toml"], evidence: documented, source: custom-commands }
    duplicates: { keeps: best-rank, evidence: documented, source: custom-commands }
    fields:
      prompt:
        use: honoured
        evidence: observed
        source: commands/toml-clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: commands/toml-no-prompt }
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: commands/toml-prompt-list }
      description:
        use: honoured
        evidence: documented
        source: custom-commands
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: commands/toml-description-number }
    otherFields: { use: ignored, evidence: observed, source: commands/toml-unknown-key }
    body:
      syntax:
        braced-arguments: { expanded: always, evidence: observed, source: commands/body-braced-arguments }
        braced-shell: { expanded: always, evidence: observed, source: [commands/body-braced-shell, commands/body-braced-shell-in-fence] }
        braced-file: { expanded: always, evidence: observed, source: commands/body-braced-file }
      otherwiseLiteral: { evidence: observed, source: [commands/body-arguments, commands/body-positional, commands/body-inline-shell, commands/body-file-mention] }
