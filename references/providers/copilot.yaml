id: copilot
name: Copilot
default: true
host: { package: "@github/copilot", version: 1.0.102, command: copilot }
compiled: 2026-12-20
snapshot: references/providers/copilot.md
docs:
  - https://raw.githubusercontent.com/github/docs/main/content/copilot/reference/copilot-cli-reference/cli-command-reference.md
  - https://raw.githubusercontent.com/microsoft/vscode-docs/main/docs/agent-customization/agent-skills.md

sources:
  reference: { title: CLI command reference, url: https://github.com/github/docs/blob/02b29a7b4b0b/content/copilot/reference/copilot-cli-reference/cli-command-reference.md }
  changelog: { title: CLI changelog, url: https://github.com/github/copilot-cli/blob/9532bda/changelog.md }
  vscode: { title: Agent skills in VS Code, url: https://github.com/microsoft/vscode-docs/blob/024cb9bdf1af/docs/agent-customization/agent-skills.md }
  arguments-report: { title: Arguments stay literal, url: https://github.com/rjmurillo/ai-agents/issues/2743 }

notes:
  - { text: "These facts are for Copilot CLI. VS Code's older in-editor harness has other tool names, and wants a lower-case name equal to the folder.", evidence: documented, source: vscode }

tools:
  capabilities:
    shell: { names: [bash, powershell], evidence: documented, source: reference }
    read: { names: [view], evidence: documented, source: reference }
    write: { names: [create], evidence: documented, source: reference }
    edit: { names: [edit, apply_patch], evidence: documented, source: reference }
    glob: { names: [glob], evidence: documented, source: reference }
    grep: { names: [grep, rg], evidence: documented, source: reference }
    web-fetch: { names: [web_fetch], evidence: documented, source: reference }
    web-search: { names: [web_search], evidence: documented, source: reference }
    ask-user: { names: [ask_user], evidence: documented, source: reference }
    todo: { names: [update_todo], evidence: documented, source: reference }
    subagent: { names: [task], evidence: documented, source: reference }
    skill: { names: [skill], evidence: documented, source: reference }
  mcp: { naming: "{server}-{tool}", evidence: documented, source: reference }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: copilot, evidence: observed, source: [description-colon, empty-frontmatter] }
    locations:
      - { scope: project, path: .agents/skills, evidence: documented, source: reference }
      - { scope: project, path: .github/skills, evidence: documented, source: reference }
      - { scope: project, path: .claude/skills, evidence: documented, source: reference }
      - { scope: user, path: ~/.agents/skills, evidence: documented, source: reference }
      - { scope: user, path: ~/.copilot/skills, evidence: documented, source: reference }
    discovery:
      groupingFolders: { value: true, evidence: documented, source: changelog }
      linkedFolder: { value: true, evidence: documented, source: changelog }
      linkedFile: { value: true, evidence: observed, source: linked-file }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
    fields:
      name:
        use: honoured
        evidence: observed
        source: [name-mismatch, no-name]
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [name-number, name-null] }
          - { must: fit, max: 64, unit: characters, otherwise: refused, evidence: observed, source: name-65-characters }
          - must: match
            pattern: '^[A-Za-z0-9][A-Za-z0-9 ._:-]*$'
            wants: "ASCII letters, digits, spaces and . _ : -, starting with a letter or digit"
            otherwise: refused
            evidence: observed
            source: [name-accent, name-slash, name-leading-underscore, name-colon, name-spaces, name-dot]
      description:
        use: honoured
        evidence: observed
        source: clean
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [description-number, description-list, description-null] }
          - { must: fit, max: 1024, unit: utf16-units, otherwise: refused, evidence: observed, source: [description-1024, description-1025, description-513-astral] }
      argument-hint:
        use: honoured
        feature: argument-hint
        evidence: documented
        source: reference
        checks:
          - { must: have-type, types: [string, "null"], otherwise: refused, evidence: observed, source: [hint-list, hint-null] }
      user-invocable:
        use: honoured
        feature: model-only
        when: [false]
        evidence: documented
        source: reference
        checks:
          - { must: have-type, types: [boolean], otherwise: refused, evidence: observed, source: user-invocable-yes }
      disable-model-invocation:
        use: honoured
        feature: manual-only
        when: [true]
        evidence: documented
        source: reference
        checks:
          - { must: have-type, types: [boolean], otherwise: refused, evidence: observed, source: [manual-only-string, manual-only-null] }
      allowed-tools:
        use: honoured
        feature: tool-approval
        evidence: documented
        source: reference
        checks:
          - { must: have-type, types: [string, list], members: [string], otherwise: refused, evidence: observed, source: [tools-map, tools-null, tools-list-of-maps] }
    otherFields: { use: ignored, evidence: documented, source: [reference, changelog] }
    body:
      syntax:
        arguments: { expanded: never, evidence: reported, source: arguments-report }
