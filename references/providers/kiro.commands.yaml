sources:
  file-formats: { title: "The rulesync project's file formats", url: https://github.com/dyoshikawa/rulesync/blob/cfebcd75/docs/reference/file-formats.md }

kinds:
  command:
    support: { value: true, note: "Only in the CLI, where a prompt is called as @name.", evidence: reported, source: file-formats }
    format: { accepts: [markdown], evidence: reported, source: file-formats }
    locations:
      - { scope: project, path: .kiro/prompts, files: ["*.md"], rank: 1, evidence: reported, source: file-formats }
      - { scope: user, path: ~/.kiro/prompts, files: ["*.md"], rank: 2, evidence: reported, source: file-formats }
    duplicates: { keeps: best-rank, evidence: reported, source: file-formats }
