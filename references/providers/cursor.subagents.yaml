sources:
  subagents: { title: Subagents, url: https://cursor.com/docs/subagents }
kinds:
  subagent:
    support: { value: true, evidence: documented, source: subagents }
    format: { accepts: [markdown], evidence: documented, source: subagents }
    locations:
      - { scope: project, path: .cursor/agents, files: ["*.md"], rank: 1, evidence: documented, source: subagents }
      - { scope: project, path: .claude/agents, files: ["*.md"], borrowed: true, rank: 2, evidence: documented, source: subagents }
      - { scope: project, path: .codex/agents, files: ["*.md"], borrowed: true, rank: 2, evidence: documented, source: subagents }
      - { scope: user, path: ~/.cursor/agents, files: ["*.md"], rank: 3, evidence: documented, source: subagents }
      - { scope: user, path: ~/.claude/agents, files: ["*.md"], borrowed: true, rank: 4, evidence: documented, source: subagents }
      - { scope: user, path: ~/.codex/agents, files: ["*.md"], borrowed: true, rank: 4, evidence: documented, source: subagents }
    duplicates: { keeps: best-rank, evidence: documented, source: subagents }
    fields:
      name: { use: honoured, note: Defaults to the file's name., evidence: documented, source: subagents }
      description: { use: honoured, evidence: documented, source: subagents }
      model: { use: honoured, role: model, evidence: documented, source: subagents }
      readonly: { use: honoured, when: [true], withholds: [write, edit, notebook], evidence: documented, source: subagents }
      is_background: { use: honoured, role: background, when: [true], evidence: documented, source: subagents }
      tools: { use: ignored, note: "The docs list every field, and `readonly` is the only restriction.", evidence: documented, source: subagents }
      disallowedTools: { use: ignored, note: "The docs list every field, and `readonly` is the only restriction.", evidence: documented, source: subagents }
    models: { takes: '^(?:inherit|fast)$|^\S*\d\S*$', wants: "`inherit` or a model's id", otherwise: unknown, evidence: documented, source: subagents }
