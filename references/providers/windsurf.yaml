id: windsurf
name: Windsurf
default: false
compiled: 2026-12-20
snapshot: references/providers/windsurf.md
docs:
  - https://docs.devin.ai/cli/extensibility/skills/creating-skills.md
  - https://docs.devin.ai/desktop/devin-local/customizations.md

sources:
  digest: { title: Third-party digests of the Devin Local and Devin CLI pages }
  agnostic: { title: The agnostic-ai project's notes, url: https://github.com/Chemaclass/agnostic-ai/blob/093209e0/docs/site/content/docs/targets/windsurf.md }
  rulesync: { title: The rulesync project's file formats, url: https://github.com/dyoshikawa/rulesync/blob/cfebcd75/docs/reference/file-formats.md }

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
