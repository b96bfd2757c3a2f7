id: kilo-code
name: Kilo Code
default: false
sourcesReadOn: 2026-12-20
snapshot: references/providers/kilo-code.md
docs:
  - https://raw.githubusercontent.com/Kilo-Org/kilocode/main/packages/kilo-docs/pages/customize/skills.md

sources:
  skills: { title: Skills, url: https://github.com/Kilo-Org/kilocode/blob/03132cbe/packages/kilo-docs/pages/customize/skills.md }
  config: { title: Configuration guide, url: https://github.com/Kilo-Org/kilocode/blob/1cb57026/packages/opencode/src/kilocode/skills/kilo-config.md }
  loader: { title: Skill loader, url: https://github.com/Kilo-Org/kilocode/blob/0140cf4e/packages/opencode/src/skill/index.ts }
  excerpts: { title: Excerpts of a release note and source comments }
  instruction-loader: { title: "Instruction loader", url: https://github.com/Kilo-Org/kilocode/blob/002186d5/packages/opencode/src/session/instruction.ts }
  variables-source: { title: Variables in settings, url: https://github.com/Kilo-Org/kilocode/blob/02353b0c/packages/opencode/src/config/variable.ts }
  agnostic-page: { title: Notes of agnostic-ai, url: https://github.com/Chemaclass/agnostic-ai/blob/01b4bdc1/docs/site/content/docs/targets/kilo.md }
  agents-notes: { title: The agnostic-ai project's notes, url: https://github.com/Chemaclass/agnostic-ai/blob/01b4bdc1/docs/site/content/docs/targets/kilo.md }

notes:
  - { text: "Built on OpenCode. Its docs ask for a lower-case name of 64 characters and a description of 1,024, but its loader checks neither.", evidence: documented, source: [skills, loader] }

tools:
  capabilities:
    shell: { names: [bash], evidence: documented, source: config }
    read: { names: [read], evidence: documented, source: config }
    edit: { names: [edit], evidence: documented, source: config }
    glob: { names: [glob], evidence: documented, source: config }
    grep: { names: [grep], evidence: documented, source: config }
    web-fetch: { names: [webfetch], evidence: documented, source: config }
    web-search: { names: [websearch], evidence: documented, source: config }
    ask-user: { names: [question], evidence: documented, source: config }
    todo: { names: [todowrite], evidence: documented, source: config }
    subagent: { names: [task], evidence: documented, source: config }
    skill: { names: [skill], evidence: documented, source: config }
  mcp: { naming: "{server}_{tool}", evidence: documented, source: config }

kinds:
  skill:
    support: { value: true, evidence: documented, source: skills }
    locations:
      - { scope: project, path: .agents/skills, evidence: documented, source: [skills, loader] }
      - { scope: project, path: .kilo/skills, rank: 1, evidence: documented, source: skills }
      - { scope: project, path: .claude/skills, borrowed: true, note: In VS Code only with the compatibility setting., evidence: documented, source: [skills, loader] }
      - { scope: user, path: ~/.agents/skills, evidence: documented, source: [skills, loader] }
      - { scope: user, path: ~/.kilo/skills, rank: 2, evidence: documented, source: skills }
      - { scope: user, path: ~/.claude/skills, borrowed: true, note: In VS Code only with the compatibility setting., evidence: documented, source: [skills, loader] }
    duplicates: { keeps: best-rank, evidence: documented, source: skills }
    discovery:
      groupingFolders: { value: true, evidence: documented, source: loader }
    fields:
      name:
        use: honoured
        evidence: documented
        source: loader
        checks:
          - { must: exist, onFailure: refused, evidence: documented, source: loader }
          - { must: have-type, types: [string], onFailure: refused, evidence: documented, source: loader }
      description: { use: honoured, note: Without one the model is not told of the skill., evidence: documented, source: loader }
    otherFields: { use: ignored, evidence: documented, source: loader }
    body:
      syntax:
        inline-shell: { expanded: never, note: "It runs only in trusted user-level skills, never in a project's.", evidence: reported, source: excerpts }

  subagent:
    support: { value: true, evidence: documented, source: config }
    format: { accepts: [markdown], evidence: documented, source: config }
    locations:
      - { scope: project, path: .kilo/agents, files: ["*.md"], evidence: documented, source: config }
      - { scope: project, path: .kilo/agent, files: ["*.md"], evidence: documented, source: config }
      - { scope: user, path: ~/.config/kilo/agents, files: ["*.md"], evidence: documented, source: config }
    fields:
      description: { use: honoured, evidence: documented, source: config }
      mode:
        use: honoured
        role: primary-only
        when: [primary]
        evidence: documented
        source: config
        checks:
          - { must: match, pattern: "^(?:subagent|primary|all)$", expected: "`subagent`, `primary` or `all`", onFailure: unconfirmed, evidence: documented, source: config }
      permission: { use: honoured, role: permissions, evidence: documented, source: config }
      tools: { use: ignored, note: "Access goes through `permission`.", evidence: reported, source: agents-notes }
      model: { use: honoured, role: model, evidence: documented, source: config }
      steps: { use: honoured, role: max-turns, evidence: documented, source: config }
      hidden: { use: honoured, role: model-only, when: [true], evidence: documented, source: config }
      color: { use: honoured, role: color, evidence: documented, source: config }
      temperature: { use: honoured, role: temperature, evidence: reported, source: agents-notes }
      top_p: { use: honoured, evidence: reported, source: agents-notes }
      disable: { use: honoured, role: disabled, when: [true], evidence: reported, source: agents-notes }
    marker: { key: mode, value: subagent, ifMissing: it may be offered as a main agent, evidence: documented, source: config }
    toolNames:
      names: { read: [read], edit: [write, edit, notebook], bash: [shell], glob: [glob], list: [glob], grep: [grep], webfetch: [web-fetch], websearch: [web-search], todowrite: [todo], task: [subagent], skill: [skill] }
      aliases: { question: [], semantic_search: [], external_directory: [] }
      all: "*"
      mcp: { pattern: "^(?<server>[^_*]+)_(?<tool>.+)$", naming: "{server}_{tool}", all: "*_*" }
      nonToolPermissions: { external_directory: ask }
      evidence: documented
      source: config
    models: { pattern: '^[^\s/]+/\S+$', expected: "`provider/model`", onUnknown: unknown, evidence: documented, source: config }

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

  rule:
    support: { value: true, evidence: documented, source: config }
    format: { accepts: [markdown], evidence: documented, source: config }
    loader: { name: plain, evidence: documented, source: config }
    locations:
      - { scope: project, path: .kilocode/rules, files: ["*.md"], note: An older place that still loads by itself., evidence: documented, source: config }
      - { scope: project, path: .kilo/rules, files: ["*.md"], note: List these under instructions in kilo.jsonc., evidence: documented, source: config }
    activation:
      evidence: documented
      source: instruction-loader
      modes:
        - { mode: always }

  instructions:
    support: { value: true, evidence: documented, source: instruction-loader }
    format: { accepts: [markdown], evidence: documented, source: instruction-loader }
    loader: { name: plain, evidence: documented, source: instruction-loader }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, searchFrom: up-to-root, nested: true, evidence: documented, source: instruction-loader }
      - { scope: project, path: CLAUDE.md, borrowed: true, searchFrom: up-to-root, nested: true, skippedIfExists: [AGENTS.md], evidence: documented, source: instruction-loader }
      - { scope: project, path: CONTEXT.md, genericName: true, borrowed: true, searchFrom: up-to-root, nested: true, skippedIfExists: [AGENTS.md, CLAUDE.md], evidence: documented, source: instruction-loader }
      - { scope: user, path: ~/.config/kilo/AGENTS.md, evidence: documented, source: instruction-loader }
      - { scope: user, path: ~/.claude/CLAUDE.md, borrowed: true, skippedIfExists: [~/.config/kilo/AGENTS.md], evidence: documented, source: instruction-loader }
    imports: { form: none, evidence: documented, source: instruction-loader }

  hooks:
    support: { value: false, instead: "A JavaScript or TypeScript plugin in .kilo/plugins, with tool.execute.before and the like.", evidence: reported, source: agnostic-page }

  mcp:
    support: { value: true, evidence: documented, source: config }
    format: { accepts: [json], evidence: documented, source: config }
    locations:
      - { scope: project, path: kilo.json, keys: [mcp], shared: true, evidence: documented, source: config }
      - { scope: project, path: kilo.jsonc, keys: [mcp], shared: true, evidence: documented, source: config }
      - { scope: project, path: .kilo/kilo.json, keys: [mcp], shared: true, evidence: documented, source: config }
      - { scope: project, path: .kilo/kilo.jsonc, keys: [mcp], shared: true, evidence: documented, source: config }
      - { scope: user, path: ~/.config/kilo/kilo.json, keys: [mcp], shared: true, evidence: documented, source: config }
      - { scope: user, path: ~/.config/kilo/kilo.jsonc, keys: [mcp], shared: true, evidence: documented, source: config }
    forms:
      - { key: command, types: [local], list: true, transports: [stdio], evidence: documented, source: config }
      - { key: url, types: [remote], transports: [http], evidence: documented, source: config }
    fields:
      - { keys: { environment: env, headers: headers, enabled: enabled, timeout: timeout-milliseconds }, evidence: documented, source: config }
    variables:
      - { syntaxes: [env-braces], in: [command, args, env, url, headers], userOnly: true, note: In a project's file it is an error., evidence: documented, source: variables-source }
    othersStayLiteral: { evidence: documented, source: variables-source }
