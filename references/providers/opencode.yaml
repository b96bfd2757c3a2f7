id: opencode
name: OpenCode
default: true
host: { package: opencode-ai, version: 1.19.5, command: opencode }
compiled: 2026-12-20
snapshot: references/providers/opencode.md
docs:
  - https://opencode.ai/v1/docs/skills/
  - https://opencode.ai/docs/migrate-v1.md

sources:
  loader: { title: Skill loader (version 1), url: https://github.com/anomalyco/opencode/blob/01e729a93059/packages/opencode/src/skill/index.ts }
  command: { title: Commands (version 1), url: https://github.com/anomalyco/opencode/blob/0142445c5a09/packages/opencode/src/command/index.ts }
  migration: { title: Migrating from version 1, url: https://opencode.ai/docs/migrate-v1.md }
  tools: { title: Tools, url: https://github.com/anomalyco/opencode/blob/18ce9b67b9e8/services/site/src/docs/content/tools.mdx }

notes:
  - { text: "These facts are for major version 1. Version 2 names a skill by its folder, needs no name, and honours disable-model-invocation.", evidence: documented, source: migration }

tools:
  capabilities:
    shell: { names: [bash], evidence: observed, source: tools/offered }
    read: { names: [read], evidence: observed, source: tools/offered }
    write: { names: [write], evidence: observed, source: tools/offered }
    edit: { names: [edit], evidence: observed, source: tools/offered }
    glob: { names: [glob], evidence: observed, source: tools/offered }
    grep: { names: [grep], evidence: observed, source: tools/offered }
    web-fetch: { names: [webfetch], evidence: observed, source: tools/offered }
    web-search: { names: [websearch], evidence: documented, source: tools }
    ask-user: { names: [question], evidence: documented, source: tools }
    todo: { names: [todowrite], evidence: observed, source: tools/offered }
    subagent: { names: [task], evidence: observed, source: tools/offered }
    skill: { names: [skill], evidence: observed, source: tools/offered }
  mcp: { naming: "{server}_{tool}", evidence: observed, source: tools/mcp-naming }

kinds:
  skill:
    support: { value: true, evidence: observed, source: clean }
    loader: { name: opencode, evidence: observed, source: [description-colon, fence-yaml-tag] }
    locations:
      - { scope: project, path: .agents/skills, reach: up-to-root, hiddenFolders: true, evidence: observed, source: [discovery/.agents/skills, search/precedence, search/hidden-shared] }
      - { scope: project, path: .opencode/skills, reach: up-to-root, evidence: observed, source: [discovery/.opencode/skills, search/precedence] }
      - { scope: project, path: .claude/skills, borrowed: true, reach: up-to-root, hiddenFolders: true, evidence: observed, source: [discovery/.claude/skills, search/precedence, search/hidden-shared] }
      - { scope: project, path: .opencode/skill, reach: up-to-root, evidence: observed, source: [discovery/.opencode/skill, search/precedence] }
      - { scope: user, path: ~/.agents/skills, hiddenFolders: true, evidence: observed, source: [discovery/~/.agents/skills, search/precedence, search/hidden-shared] }
      - { scope: user, path: ~/.config/opencode/skills, evidence: observed, source: discovery/~/.config/opencode/skills }
      - { scope: user, path: ~/.claude/skills, borrowed: true, hiddenFolders: true, evidence: observed, source: [discovery/~/.claude/skills, search/precedence, search/hidden-shared] }
      - { scope: user, path: ~/.opencode/skills, evidence: observed, source: discovery/~/.opencode/skills }
      - { scope: user, path: ~/.config/opencode/skill, evidence: observed, source: discovery/~/.config/opencode/skill }
      - { scope: user, path: ~/.opencode/skill, evidence: observed, source: discovery/~/.opencode/skill }
    duplicates: { keeps: any, evidence: observed, source: [search/precedence, search/one-name-in-one-folder] }
    settings:
      - { file: opencode.json, key: skills.paths, does: adds, reach: up-to-root, evidence: observed, source: search/added-by-setting }
      - { file: opencode.jsonc, key: skills.paths, does: adds, reach: up-to-root, evidence: documented, source: loader }
    discovery:
      groupingFolders: { value: true, evidence: observed, source: [discovery/grouping-folder, discovery/grouping-folder-deep] }
      insideSkills: { value: true, evidence: observed, source: [discovery/inside-skill, discovery/inside-skill-dependency] }
      linkedFolder: { value: true, evidence: observed, source: discovery/linked-folder }
      linkedFile: { value: true, evidence: observed, source: linked-file }
      anyCaseFileName: { value: false, evidence: observed, source: file-lowercase }
      ignoreFiles: { names: [], evidence: observed, source: gitignored }
      hiddenFolders: { value: false, evidence: observed, source: [search/hidden-own, search/hidden-user, search/hidden-shared] }
      packageFolders: { value: true, evidence: observed, source: search/packages }
      directFile: { value: true, evidence: observed, source: search/direct-file }
      outsideRepository: { searchesToTop: true, evidence: observed, source: search/no-repository }
    fields:
      name:
        use: honoured
        evidence: observed
        source: name-mismatch
        checks:
          - { must: exist, otherwise: refused, evidence: observed, source: no-name }
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [name-number, name-date] }
      description:
        use: honoured
        note: Without one the model is not told of the skill.
        evidence: observed
        source: clean
        checks:
          - { must: have-type, types: [string], otherwise: refused, evidence: observed, source: [description-number, description-list, description-null] }
      disable-model-invocation: { use: ignored, evidence: observed, source: fields/manual-only-true }
      user-invocable: { use: ignored, evidence: observed, source: fields/model-only-false }
      when_to_use: { use: ignored, evidence: observed, source: effects/when_to_use }
      paths: { use: ignored, evidence: observed, source: effects/paths }
      context: { use: ignored, evidence: observed, source: effects/context }
      hooks: { use: ignored, evidence: observed, source: effects/hooks }
      disallowed-tools: { use: ignored, evidence: observed, source: effects/disallowed-tools }
    otherFields: { use: ignored, evidence: documented, source: loader }
    body:
      syntax:
        arguments: { expanded: user-invoked, pattern: '\$ARGUMENTS', evidence: observed, source: [body/arguments, body/arguments-longer-word, body/indexed] }
        positional-arguments: { expanded: user-invoked, pattern: '\$\d+', firstIndex: 1, missing: empty, note: $0 becomes the word undefined., evidence: observed, source: [body/positional, body/positional-price, body/positional-zero, body/awk-print] }
        inline-shell: { expanded: user-invoked, pattern: '!`[^`]+`', evidence: observed, source: [body/shell-after-letter, body/shell-between-spans, body/shell-in-fence] }
        file-mention: { expanded: user-invoked, evidence: observed, source: [body/file-in-project, body/file-in-skill] }
      otherwiseLiteral: { evidence: observed, source: [body/named, body/shell-block, body/skill-dir, body/base-dir] }
      cut: { whole: 45000, cutAt: 56000, evidence: observed, source: [length/model-45000, length/model-56000] }
    listing:
      showsDescription: { value: true, evidence: observed, source: listing/short }
