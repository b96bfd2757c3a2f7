id: antigravity
name: Antigravity
default: false
compiled: 2026-12-20
snapshot: references/providers/antigravity.md
docs:
  - https://antigravity.google/docs/skills.md
  - https://antigravity.google/docs/customization-discovery.md

sources:
  skills: { title: Skills, url: https://antigravity.google/docs/skills }
  discovery: { title: Customization discovery, url: https://antigravity.google/docs/customization-discovery }
  hooks: { title: Hooks, url: https://antigravity.google/docs/hooks }

notes:
  - { text: "The app, the CLI and the editor share the project folder .agents and the user folder ~/.gemini/config.", evidence: documented, source: discovery }

tools:
  capabilities:
    shell: { names: [run_command], evidence: documented, source: hooks }
    read: { names: [view_file, list_dir], evidence: documented, source: hooks }
    write: { names: [write_to_file], evidence: documented, source: hooks }
    edit: { names: [replace_file_content, multi_replace_file_content], evidence: documented, source: hooks }
    glob: { names: [find_by_name], evidence: documented, source: hooks }
    grep: { names: [grep_search], evidence: documented, source: hooks }
    web-fetch: { names: [read_url_content], evidence: documented, source: hooks }
    web-search: { names: [search_web], evidence: documented, source: hooks }
    ask-user: { names: [ask_question], evidence: documented, source: hooks }
    subagent: { names: [invoke_subagent, define_subagent], evidence: documented, source: hooks }

kinds:
  skill:
    support: { value: true, evidence: documented, source: skills }
    locations:
      - { scope: project, path: .agents/skills, reach: up-to-root, rank: 1, evidence: documented, source: skills }
      - { scope: project, path: .agent/skills, reach: up-to-root, rank: 1, evidence: documented, source: discovery }
      - { scope: user, path: ~/.gemini/config/skills, rank: 2, evidence: documented, source: skills }
    duplicates: { keeps: best-rank, evidence: documented, source: discovery }
    discovery:
      groupingFolders: { value: false, evidence: documented, source: discovery }
    fields:
      name: { use: honoured, note: Defaults to the folder's name., evidence: documented, source: skills }
      description:
        use: honoured
        evidence: documented
        source: skills
        checks:
          - { must: exist, otherwise: unconfirmed, evidence: documented, source: skills }
