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
    shell: { names: [run_shell_command], evidence: observed, source: tools/offered }
    read: { names: [read_file, read_many_files, list_directory], evidence: documented, source: tools }
    write: { names: [write_file], evidence: observed, source: tools/offered }
    edit: { names: [replace], evidence: observed, source: tools/offered }
    glob: { names: [glob], evidence: observed, source: tools/offered }
    grep: { names: [grep_search], aliases: [search_file_content], evidence: observed, source: tools/offered }
    web-fetch: { names: [web_fetch], evidence: observed, source: tools/offered }
    web-search: { names: [google_web_search], evidence: observed, source: tools/offered }
    ask-user: { names: [ask_user], evidence: documented, source: tools }
    todo: { names: [write_todos], evidence: observed, source: tools/offered }
    subagent: { names: [invoke_agent], evidence: observed, source: tools/offered }
    skill: { names: [activate_skill], evidence: observed, source: tools/offered }
    plan-mode: { names: [enter_plan_mode], evidence: observed, source: tools/offered }
  mcp: { naming: "mcp_{server}_{tool}", evidence: observed, source: tools/mcp-naming }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: gemini-cli, evidence: observed, source: [description-unindented, utf16-le] }
    locations:
      - { scope: project, path: .agents/skills, reach: working-folder, rank: 1, evidence: observed, source: [discovery/.agents/skills, search/precedence] }
      - { scope: project, path: .gemini/skills, reach: working-folder, rank: 2, evidence: observed, source: [discovery/.gemini/skills, search/precedence] }
      - { scope: user, path: ~/.agents/skills, rank: 3, evidence: observed, source: [discovery/~/.agents/skills, search/precedence] }
      - { scope: user, path: ~/.gemini/skills, rank: 4, evidence: observed, source: [discovery/~/.gemini/skills, search/precedence] }
      - { scope: plugin, path: skills, evidence: documented, source: skills }
    duplicates: { keeps: best-rank, evidence: observed, source: [search/precedence, search/one-name-in-one-folder] }
    settings:
      - { file: .gemini/settings.json, key: skills.disabled, does: disables, reach: working-folder, evidence: observed, source: search/disabled-by-setting }
      - { file: ~/.gemini/settings.json, key: skills.disabled, does: disables, evidence: documented, source: skills }
    discovery:
      groupingFolders: { value: false, evidence: observed, source: [discovery/grouping-folder, discovery/grouping-folder-deep] }
      linkedFolder: { value: true, evidence: observed, source: discovery/linked-folder }
      linkedFile: { value: true, evidence: observed, source: linked-file }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
      insideSkills: { value: false, evidence: observed, source: [discovery/inside-skill, discovery/inside-skill-dependency] }
      hiddenFolders: { value: false, evidence: observed, source: [search/hidden-own, search/hidden-shared] }
      directFile: { value: true, evidence: observed, source: search/direct-file }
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
      disable-model-invocation: { use: ignored, evidence: observed, source: fields/manual-only-true }
      user-invocable: { use: ignored, evidence: observed, source: fields/model-only-false }
      when_to_use: { use: ignored, evidence: observed, source: effects/when_to_use }
      paths: { use: ignored, evidence: observed, source: effects/paths }
      context: { use: ignored, evidence: observed, source: effects/context }
      hooks: { use: ignored, evidence: observed, source: effects/hooks }
      disallowed-tools: { use: ignored, evidence: observed, source: effects/disallowed-tools }
    otherFields: { use: ignored, evidence: documented, source: loader }
    body:
      otherwiseLiteral: { evidence: observed, source: [body/arguments, body/positional, body/shell-after-space, body/skill-dir, body/base-dir] }
      cut: { whole: 56000, cutAt: 70000, note: The model gets the start and the path of a file that holds the rest., evidence: observed, source: [length/model-56000, length/model-70000] }
    listing:
      showsDescription: { value: true, evidence: observed, source: listing/short }
