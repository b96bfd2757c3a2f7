id: windsurf
name: Windsurf
default: false
sourcesReadOn: 2026-12-20
snapshot: references/providers/windsurf.md
docs:
  - https://docs.devin.ai/cli/extensibility/skills/creating-skills.md
  - https://docs.devin.ai/desktop/devin-local/customizations.md

sources:
  digest: { title: Third-party digests of the Devin Local and Devin CLI pages }
  agnostic: { title: The agnostic-ai project's notes, url: https://github.com/Chemaclass/agnostic-ai/blob/093209e0/docs/site/content/docs/targets/windsurf.md }
  rulesync: { title: The rulesync project's file formats, url: https://github.com/dyoshikawa/rulesync/blob/cfebcd75/docs/reference/file-formats.md }
  cascade: { title: "Workflows and rules of Cascade, from a mirror", url: https://docs.devin.ai/desktop/cascade/workflows }
  apothem-notes: { title: The Apothem project's notes on the vendor's pages }

notes:
  - { text: "Now named Devin Desktop. These facts are for its Devin Local agent; the Cascade agent, removed in 3.9.19, required name and description.", evidence: reported, source: [digest, agnostic] }

tools:
  capabilities:
    shell: { names: [exec], evidence: reported, source: agnostic }
    read: { names: [read], evidence: reported, source: agnostic }
    write: { names: [write], evidence: reported, source: agnostic }
    edit: { names: [edit, apply_patch], evidence: reported, source: agnostic }
    glob: { names: [glob], evidence: reported, source: agnostic }
    grep: { names: [grep], evidence: reported, source: agnostic }
    web-fetch: { names: [webfetch], evidence: reported, source: agnostic }
    web-search: { names: [web_search], evidence: reported, source: agnostic }
    ask-user: { names: [ask_user_question], evidence: reported, source: agnostic }
  mcp: { naming: "mcp__{server}__{tool}", evidence: reported, source: agnostic }

kinds:
  skill:
    support: { value: true, evidence: reported, source: digest }
    locations:
      - { scope: project, path: .agents/skills, evidence: reported, source: digest }
      - { scope: project, path: .devin/skills, evidence: reported, source: digest }
      - { scope: project, path: .windsurf/skills, note: Legacy., evidence: reported, source: digest }
      - { scope: project, path: .claude/skills, borrowed: true, evidence: reported, source: digest }
      - { scope: user, path: ~/.agents/skills, evidence: reported, source: digest }
      - { scope: user, path: ~/.config/devin/skills, evidence: reported, source: digest }
      - { scope: user, path: ~/.codeium/windsurf/skills, evidence: reported, source: digest }
    fields:
      name: { use: honoured, note: Defaults to the folder's name., evidence: reported, source: digest }
      description: { use: honoured, evidence: reported, source: digest }
      argument-hint: { use: honoured, feature: argument-hint, evidence: reported, source: [digest, rulesync] }
      model: { use: honoured, feature: model-choice, evidence: reported, source: [digest, rulesync] }
      subagent: { use: honoured, evidence: reported, source: [digest, rulesync] }
      agent: { use: honoured, evidence: reported, source: [digest, rulesync] }
      allowed-tools: { use: honoured, feature: tool-approval, evidence: reported, source: digest }
      permissions: { use: honoured, evidence: reported, source: [digest, rulesync] }
      triggers: { use: honoured, feature: manual-only, when: [[user]], evidence: reported, source: digest }

  subagent:
    support: { value: true, evidence: reported, source: [digest, agnostic] }
    format: { accepts: [markdown], evidence: reported, source: [digest, agnostic] }
    locations:
      - { scope: project, path: .devin/agents, files: ["*.md", "*/AGENT.md"], evidence: reported, source: [digest, agnostic] }
      - { scope: project, path: .agents/agents, files: ["*.md", "*/AGENT.md"], borrowed: true, evidence: reported, source: [digest, agnostic] }
      - { scope: user, path: ~/.config/devin/agents, files: ["*.md", "*/AGENT.md"], evidence: reported, source: [digest, agnostic] }
    fields:
      name: { use: honoured, evidence: reported, source: [digest, agnostic] }
      description: { use: honoured, evidence: reported, source: [digest, agnostic] }
      allowed-tools: { use: honoured, role: allowed-tools, evidence: reported, source: [digest, agnostic] }
      tools: { use: honoured, role: allowed-tools, evidence: reported, source: [digest, agnostic] }
      model: { use: honoured, role: model, evidence: reported, source: [digest, agnostic] }
      max-nesting: { use: honoured, evidence: reported, source: [digest, agnostic] }
    toolNames:
      names: { read: [read], write: [write], edit: [edit], exec: [shell], glob: [glob], grep: [grep], webfetch: [web-fetch], web_search: [web-search] }
      aliases: { apply_patch: [edit], ask_user_question: [ask-user] }
      mcp: { pattern: "^mcp__(?<server>(?:(?!__).)+)(?:__(?<tool>.+))?$", naming: "mcp__{server}__{tool}" }
      evidence: reported
      source: [digest, agnostic]

  command:
    support: { value: false, instead: "Make it a skill with triggers set to [user].", note: "Only builds before 3.9.19 run workflows.", evidence: reported, source: agnostic }
    format: { accepts: [markdown], evidence: documented, source: cascade }
    locations:
      - { scope: project, path: .windsurf/workflows, files: ["*.md"], evidence: documented, source: cascade }
      - { scope: user, path: ~/.codeium/windsurf/global_workflows, files: ["*.md"], evidence: documented, source: cascade }

  rule:
    support: { value: true, evidence: reported, source: digest }
    format: { accepts: [markdown], evidence: reported, source: digest }
    loader: { name: lines, evidence: reported, source: agnostic }
    locations:
      - { scope: project, path: .devin/rules, files: ["*.md"], evidence: reported, source: digest }
      - { scope: project, path: .windsurf/rules, files: ["*.md"], evidence: reported, source: digest }
      - { scope: user, path: ~/.devin/rules, files: ["*.md"], evidence: reported, source: digest }
    fields:
      trigger: { use: honoured, evidence: reported, source: digest }
      globs: { use: honoured, evidence: reported, source: digest }
      description: { use: honoured, evidence: reported, source: digest }
    activation:
      evidence: reported
      source: digest
      modes:
        - { mode: always, is: { trigger: always_on } }
        - { mode: glob, is: { trigger: glob }, has: [globs] }
        - { mode: on-request, is: { trigger: model_decision }, has: [description] }
        - { mode: manual, is: { trigger: manual } }
        - { mode: on-request, is: { trigger: agent } }
        - { mode: always }
      globs: { keys: [globs], form: commas, splitsCommas: true, evidence: reported, source: digest }

  instructions:
    support: { value: true, evidence: reported, source: digest }
    format: { accepts: [markdown], evidence: reported, source: digest }
    loader: { name: plain, evidence: reported, source: digest }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, nested: true, evidence: reported, source: digest }
      - { scope: project, path: AGENTS.local.md, nested: true, evidence: reported, source: digest }
      - { scope: project, path: AGENT.md, borrowed: true, nested: true, evidence: reported, source: digest }
      - { scope: project, path: .devin/global_rules.md, evidence: reported, source: digest }
      - { scope: project, path: .windsurfrules, note: An older form., evidence: reported, source: digest }
      - { scope: user, path: ~/.config/devin/AGENTS.md, evidence: reported, source: digest }
      - { scope: user, path: ~/.devin/global_rules.md, evidence: reported, source: digest }

  hooks:
    support: { value: true, evidence: reported, source: [agnostic, rulesync] }
    format: { accepts: [json], evidence: reported, source: agnostic }
    locations:
      - { scope: project, path: .devin/hooks.v1.json, keys: [], evidence: reported, source: [agnostic, rulesync] }
      - { scope: project, path: .devin/config.json, keys: [hooks], shared: true, evidence: reported, source: [agnostic, rulesync] }
      - { scope: user, path: ~/.config/devin/config.json, keys: [hooks], shared: true, evidence: reported, source: [agnostic, rulesync] }
    families:
      - shapes: { accepts: [grouped], evidence: reported, source: agnostic }
        events:
          - { names: { SessionStart: session-start, SessionEnd: session-end, UserPromptSubmit: prompt, PreToolUse: before-tool, PermissionRequest: permission, PostToolUse: after-tool, PreCompact: before-compact, PostCompaction: after-compact, PostCompact: after-compact, Stop: stop }, evidence: reported, source: agnostic }
        matcher: { regex: anywhere, evidence: reported, source: agnostic }
    handlers: { types: [command, prompt], evidence: reported, source: agnostic }
    fields:
      - { keys: { command: command, prompt: prompt, timeout: timeout }, evidence: reported, source: agnostic }
    timeout: { unit: seconds, evidence: reported, source: agnostic }

  mcp:
    support: { value: true, evidence: reported, source: [apothem-notes, agnostic] }
    format: { accepts: [json], evidence: reported, source: apothem-notes }
    locations:
      - { scope: project, path: .devin/mcp_config.json, keys: [mcpServers], evidence: reported, source: apothem-notes }
      - { scope: project, path: .devin/mcp_config.local.json, keys: [mcpServers], evidence: reported, source: apothem-notes }
      - { scope: user, path: ~/.config/devin/mcp_config.json, keys: [mcpServers], evidence: reported, source: apothem-notes }
    typeKey: transport
    forms:
      - { key: command, transports: [stdio], evidence: reported, source: agnostic }
      - { key: url, types: [http], transports: [http], evidence: reported, source: agnostic }
      - { key: url, types: [sse], transports: [sse], evidence: reported, source: agnostic }
    fields:
      - { keys: { args: args, env: env, headers: headers, disabled: disabled, disabledTools: blocked-tools }, evidence: reported, source: agnostic }
    variables:
      - { syntaxes: [env-prefix], in: [env, headers], evidence: reported, source: agnostic }
