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

notes:
  - { text: "These facts are for Copilot CLI. VS Code's older in-editor harness has other tool names, and wants a lower-case name equal to the folder.", evidence: documented, source: vscode }

tools:
  capabilities:
    shell: { names: [bash, powershell], evidence: documented, source: reference }
    read: { names: [view], evidence: observed, source: tools/offered }
    write: { names: [create], evidence: observed, source: tools/offered }
    edit: { names: [edit, apply_patch], evidence: documented, source: reference }
    glob: { names: [glob], evidence: observed, source: tools/offered }
    grep: { names: [grep, rg], evidence: documented, source: reference }
    web-fetch: { names: [web_fetch], evidence: documented, source: reference }
    web-search: { names: [web_search], evidence: documented, source: reference }
    ask-user: { names: [ask_user], evidence: documented, source: reference }
    todo: { names: [update_todo], evidence: documented, source: reference }
    subagent: { names: [task], evidence: observed, source: tools/offered }
    skill: { names: [skill], evidence: observed, source: tools/offered }
  mcp: { naming: "{server}-{tool}", evidence: observed, source: tools/mcp-naming }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: copilot, evidence: observed, source: [description-colon, empty-frontmatter] }
    locations:
      - { scope: project, path: .agents/skills, reach: up-to-root, rank: 2, evidence: observed, source: [discovery/.agents/skills, search/precedence] }
      - { scope: project, path: .github/skills, reach: up-to-root, rank: 1, evidence: observed, source: [discovery/.github/skills, search/precedence] }
      - { scope: project, path: .claude/skills, borrowed: true, reach: up-to-root, rank: 3, evidence: observed, source: [discovery/.claude/skills, search/precedence] }
      - { scope: user, path: ~/.agents/skills, rank: 5, evidence: observed, source: [discovery/~/.agents/skills, search/precedence] }
      - { scope: user, path: ~/.copilot/skills, rank: 4, evidence: observed, source: [discovery/~/.copilot/skills, search/precedence] }
    duplicates: { keeps: best-rank, between: nearest, within: by-path, evidence: observed, source: [search/precedence, search/one-name-in-one-folder] }
    discovery:
      groupingFolders: { value: true, evidence: observed, source: [discovery/grouping-folder, discovery/grouping-folder-deep] }
      linkedFolder: { value: true, evidence: observed, source: discovery/linked-folder }
      linkedFile: { value: true, evidence: observed, source: linked-file }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
      insideSkills: { value: false, evidence: observed, source: [discovery/inside-skill, discovery/inside-skill-dependency] }
      hiddenFolders: { value: false, evidence: observed, source: [search/hidden-own, search/hidden-shared] }
      packageFolders: { value: true, evidence: observed, source: search/packages }
      directFile: { value: true, hidesOthers: true, evidence: observed, source: search/direct-file }
      sameFile: { evidence: observed, source: search/links-to-one-target }
      outsideRepository: { searchesToTop: true, evidence: observed, source: search/no-repository }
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
        evidence: observed
        source: [fields/model-only-false, fields/model-only-quoted, fields/model-only-no]
        checks:
          - { must: have-type, types: [boolean], otherwise: refused, evidence: observed, source: user-invocable-yes }
      disable-model-invocation:
        use: honoured
        feature: manual-only
        when: [true]
        evidence: observed
        source: [fields/manual-only-true, fields/manual-only-quoted, fields/manual-only-yes]
        checks:
          - { must: have-type, types: [boolean], otherwise: refused, evidence: observed, source: [manual-only-string, manual-only-null] }
      allowed-tools:
        use: honoured
        feature: tool-approval
        evidence: documented
        source: reference
        checks:
          - { must: have-type, types: [string, list], members: [string], otherwise: refused, evidence: observed, source: [tools-map, tools-null, tools-list-of-maps] }
      when_to_use: { use: ignored, evidence: observed, source: effects/when_to_use }
      paths: { use: ignored, evidence: observed, source: effects/paths }
      context: { use: ignored, evidence: observed, source: effects/context }
      hooks: { use: ignored, evidence: observed, source: effects/hooks }
      disallowed-tools: { use: ignored, evidence: observed, source: effects/disallowed-tools }
    otherFields: { use: ignored, evidence: documented, source: [reference, changelog] }
    body:
      syntax:
        arguments: { expanded: user-invoked, escape: \, evidence: observed, source: [body/arguments, body/arguments-escaped] }
        indexed-arguments: { expanded: user-invoked, firstIndex: 0, missing: empty, escape: \, evidence: observed, source: [body/indexed, body/indexed-missing] }
        positional-arguments: { expanded: user-invoked, pattern: '\$\d+', firstIndex: 0, missing: empty, escape: \, evidence: observed, source: [body/positional, body/positional-price, body/awk-print] }
      otherwiseLiteral: { evidence: observed, source: [body/named, body/shell-after-space, body/skill-dir, body/base-dir] }
    listing:
      showsDescription: { value: true, evidence: observed, source: listing/short }
      budget: { rule: "further skills are shown by name alone, then left out", characters: 15000, perSkill: 95, evidence: observed, source: [search/crowd, listing/sixty-skills, listing/two-hundred-skills] }
