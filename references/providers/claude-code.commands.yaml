kinds:
  command:
    support: { value: true, evidence: observed, source: commands/clean }
    format: { accepts: [markdown], evidence: observed, source: commands/clean }
    loader: { name: claude-code, evidence: observed, source: [commands/hint-alternatives, commands/name-field] }
    subfolders: { separator: ":", evidence: observed, source: commands/subfolder }
    modelMayRun: { value: true, evidence: observed, source: commands/offered-to-model }
    unplacedArguments: { are: appended, evidence: observed, source: commands/unplaced-arguments }
    fileName: { pattern: '^\S+$', wants: no spaces, evidence: observed, source: commands/file-name-space }
    shellRuns: { when: allowed-before, evidence: documented, source: skills }
    locations:
      - { scope: project, path: .claude/commands, files: ["*.md", "**/*.md"], reach: up-to-root, rank: 2, evidence: observed, source: [commands/places, commands/duplicate, commands/reach] }
      - { scope: user, path: ~/.claude/commands, files: ["*.md", "**/*.md"], rank: 1, evidence: observed, source: [commands/places, commands/duplicate] }
      - { scope: plugin, path: commands, files: ["*.md", "**/*.md"], manifestKey: commands, evidence: documented, source: skills }
    duplicates: { keeps: best-rank, evidence: observed, source: commands/duplicate }
    fields:
      description: { use: honoured, evidence: observed, source: commands/clean }
      argument-hint: { use: honoured, feature: argument-hint, evidence: documented, source: skills }
      arguments: { use: honoured, feature: named-arguments, evidence: observed, source: commands/body-named }
      when_to_use: { use: honoured, feature: trigger-text, evidence: documented, source: skills }
      disable-model-invocation: { use: honoured, feature: manual-only, when: [true, "true", "yes", "on", 1], evidence: observed, source: commands/hidden-from-model }
      user-invocable: { use: honoured, feature: model-only, when: [false, "false", "no", "off", 0], evidence: documented, source: skills }
      allowed-tools: { use: honoured, feature: tool-approval, evidence: documented, source: skills }
      disallowed-tools: { use: honoured, feature: tool-restriction, lists: withheld, evidence: documented, source: skills }
      model: { use: honoured, feature: model-choice, unless: [inherit], evidence: documented, source: skills }
      effort: { use: honoured, feature: effort, evidence: documented, source: skills }
      context: { use: honoured, feature: forked-context, when: [fork], evidence: documented, source: skills }
      agent: { use: honoured, note: Names the subagent for a forked context., evidence: documented, source: skills }
      hooks: { use: honoured, feature: hooks, evidence: documented, source: skills }
      shell: { use: honoured, evidence: documented, source: skills }
    otherFields: { use: ignored, evidence: observed, source: [commands/unknown-keys, commands/name-field] }
    body:
      syntax:
        arguments: { expanded: always, escape: "\\", evidence: observed, source: [commands/body-arguments, commands/body-arguments-escaped] }
        indexed-arguments: { expanded: always, firstIndex: 0, missing: literal, evidence: observed, source: commands/body-indexed }
        positional-arguments: { expanded: always, pattern: '\$(?<!\b[A-Z]{1,2}\$)(?!(?<=\b[gmn]?awk {1,9}(?:-F ?(?:''[^''\n]{0,20}''|"[^"\n]{0,20}"|[^\s''"]{1,20}) {1,9})?''\{ {0,9}print[ ,$\d]{1,200})[ ,$\d]{1,200}\}'')(?:0|[1-9]\d*)(?!\w|\.\d|,\d{3}(?!\d))', firstIndex: 0, missing: literal, escape: "\\", evidence: observed, source: [commands/body-positional, commands/body-positional-missing, commands/body-positional-price, commands/body-positional-thousands, commands/body-positional-awk, commands/body-positional-escaped] }
        named-arguments: { expanded: always, evidence: observed, source: commands/body-named }
        inline-shell: { expanded: always, pattern: '!(?=`)(?<=(?:^|\s)!)(?<=(?:^|\n)[^`\n]*(?:`[^`\n]*`[^`\n]*)*)`[^`]+`', evidence: observed, source: [commands/body-inline-shell, commands/body-inline-shell-after-text] }
        shell-block: { expanded: always, evidence: observed, source: commands/body-shell-block }
        file-mention: { expanded: always, evidence: observed, source: commands/body-file-mention }
      variables:
        - { token: "${CLAUDE_PROJECT_DIR}", meaning: project-folder, evidence: observed, source: commands/body-project-folder }
        - { token: "${CLAUDE_SESSION_ID}", meaning: session, evidence: documented, source: skills }
        - { token: "${CLAUDE_EFFORT}", meaning: session, evidence: documented, source: skills }
        - { token: "${CLAUDE_PLUGIN_ROOT}", meaning: plugin-folder, pluginOnly: true, evidence: documented, source: skills }
        - { token: "${CLAUDE_PLUGIN_DATA}", meaning: plugin-data, pluginOnly: true, evidence: documented, source: skills }
      otherwiseLiteral: { evidence: observed, source: [commands/body-braced-arguments, commands/body-at-arguments] }
