id: gemini-cli
name: Gemini CLI
default: true
host: { package: "@google/gemini-cli", version: 0.72.0, command: gemini }
compiled: 2026-12-20
snapshot: references/providers/gemini-cli.md
docs:
  - https://raw.githubusercontent.com/google-gemini/gemini-cli/main/docs/cli/skills.md
  - https://raw.githubusercontent.com/google-gemini/gemini-cli/main/docs/reference/tools.md

sources:
  skills: { title: Agent skills, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafa/docs/cli/skills.md }
  loader: { title: Skill loader, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafa/packages/core/src/skills/skillLoader.ts }
  activate: { title: Skill activation, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafa/packages/core/src/tools/activate-skill.ts }
  tools: { title: Tools reference, url: https://github.com/google-gemini/gemini-cli/blob/5411f113cafa/docs/reference/tools.md }

notes:
  - { text: "Project skills load only in a trusted folder, and the user is asked before the model activates one.", evidence: documented, source: skills }

tools:
  capabilities:
    shell: { names: [run_shell_command], evidence: documented, source: tools }
    read: { names: [read_file, read_many_files, list_directory], evidence: documented, source: tools }
    write: { names: [write_file], evidence: documented, source: tools }
    edit: { names: [replace], evidence: documented, source: tools }
    glob: { names: [glob], evidence: documented, source: tools }
    grep: { names: [grep_search], aliases: [search_file_content], evidence: documented, source: tools }
    web-fetch: { names: [web_fetch], evidence: documented, source: tools }
    web-search: { names: [google_web_search], evidence: documented, source: tools }
    ask-user: { names: [ask_user], evidence: documented, source: tools }
    todo: { names: [write_todos], evidence: documented, source: tools }
    subagent: { names: [invoke_agent], evidence: documented, source: tools }
    skill: { names: [activate_skill], evidence: documented, source: tools }
  mcp: { naming: "mcp_{server}_{tool}", evidence: documented, source: tools }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: gemini-cli, evidence: observed, source: [description-unindented, utf16-le] }
    locations:
      - { scope: project, path: .agents/skills, evidence: documented, source: skills }
      - { scope: project, path: .gemini/skills, evidence: documented, source: skills }
      - { scope: user, path: ~/.agents/skills, evidence: documented, source: skills }
      - { scope: user, path: ~/.gemini/skills, evidence: documented, source: skills }
    discovery:
      groupingFolders: { value: false, evidence: documented, source: loader }
      linkedFolder: { value: true, evidence: documented, source: skills }
      linkedFile: { value: true, evidence: observed, source: linked-file }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
    fields:
      name:
        use: honoured
        evidence: observed
        source: name-mismatch
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: no-name }
      description:
        use: honoured
        evidence: observed
        source: clean
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: no-description }
    otherFields: { use: ignored, evidence: documented, source: loader }
    body:
      otherwiseLiteral: { evidence: documented, source: activate }
