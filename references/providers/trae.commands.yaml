kinds:
  command:
    support: { value: true, evidence: reported, source: agnostic }
    format: { accepts: [markdown], evidence: reported, source: agnostic }
    locations:
      - { scope: project, path: .trae/commands, files: ["*.md", "*/*.md", "*/*/*.md"], evidence: reported, source: agnostic }
      - { scope: user, path: ~/.trae/commands, files: ["*.md"], evidence: reported, source: agnostic }
    fields:
      name: { use: honoured, evidence: reported, source: agnostic }
      description: { use: honoured, evidence: reported, source: agnostic }
