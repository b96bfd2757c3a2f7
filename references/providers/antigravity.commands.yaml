sources:
  workflows: { title: "From workflows to skills", url: https://antigravity.google/docs/migration/workflows-to-skills }

kinds:
  command:
    support: { value: true, note: "It calls them workflows, and has deprecated them in favour of skills.", evidence: documented, source: workflows }
    format: { accepts: [markdown], evidence: documented, source: workflows }
    locations:
      - { scope: project, path: .agents/workflows, files: ["*.md"], evidence: documented, source: workflows }
      - { scope: project, path: .agent/workflows, files: ["*.md"], evidence: documented, source: discovery }
      - { scope: user, path: ~/.gemini/config/global_workflows, files: ["*.md"], evidence: documented, source: workflows }
    maxCharacters: { value: 12000, evidence: documented, source: workflows }
    fields:
      description: { use: honoured, evidence: documented, source: workflows }
