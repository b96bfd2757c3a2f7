id: continue
name: Continue
default: false
compiled: 2026-12-20
snapshot: references/providers/continue.md
docs:
  - https://raw.githubusercontent.com/continuedev/continue/main/extensions/cli/src/util/loadMarkdownSkills.ts

sources:
  readme: { title: README, url: https://github.com/continuedev/continue/blob/d0a3c0b6/README.md }
  core: { title: Editor source, url: https://github.com/continuedev/continue/tree/d0a3c0b6/core }
  cli: { title: CLI source, url: https://github.com/continuedev/continue/tree/d0a3c0b6/extensions/cli }

notes:
  - { text: Unmaintained since its final release 2.0.0., evidence: documented, source: readme }
  - { text: "The editor and the CLI have separate loaders and tool names; the editor's names come first here.", evidence: documented, source: [core, cli] }

tools:
  capabilities:
    shell: { names: [run_terminal_command], aliases: [Bash], evidence: documented, source: [core, cli] }
    read: { names: [read_file, read_file_range], aliases: [Read], evidence: documented, source: [core, cli] }
    write: { names: [create_new_file], aliases: [Write], evidence: documented, source: [core, cli] }
    edit: { names: [edit_existing_file, single_find_and_replace, multi_edit], aliases: [Edit, MultiEdit], evidence: documented, source: [core, cli] }
    glob: { names: [file_glob_search], evidence: documented, source: core }
    grep: { names: [grep_search], evidence: documented, source: core }
    web-fetch: { names: [fetch_url_content], evidence: documented, source: core }
    web-search: { names: [search_web], evidence: documented, source: core }
    ask-user: { names: [AskQuestion], caveat: only the CLI has, evidence: documented, source: cli }
    todo: { names: [Checklist], caveat: only the CLI has, evidence: documented, source: cli }
    subagent: { names: [Subagent], caveat: "only the CLI has, behind a flag", evidence: documented, source: cli }
    skill: { names: [read_skill], evidence: documented, source: core }

kinds:
  skill:
    support: { value: true, evidence: documented, source: [core, cli] }
    locations:
      - { scope: project, path: .continue/skills, evidence: documented, source: [core, cli] }
      - { scope: project, path: .claude/skills, borrowed: true, evidence: documented, source: [core, cli] }
      - { scope: user, path: ~/.continue/skills, evidence: documented, source: [core, cli] }
    discovery:
      groupingFolders: { value: false, note: "In the CLI; the editor searches deeper.", evidence: documented, source: cli }
      linkedFolder: { value: false, note: In the CLI., evidence: documented, source: cli }
    fields:
      name:
        use: honoured
        evidence: documented
        source: core
        checks: &required
          - { must: exist, otherwise: refused, evidence: documented, source: [core, cli] }
          - { must: have-text, otherwise: refused, evidence: documented, source: [core, cli] }
      description: { use: honoured, checks: *required, evidence: documented, source: core }
    otherFields: { use: ignored, evidence: documented, source: [core, cli] }
    body:
      otherwiseLiteral: { evidence: documented, source: [core, cli] }
