sources:
  commands-report: { title: "A collection of commands", url: https://github.com/Terry-Mathew/cursor-commands }

kinds:
  command:
    support: { value: true, note: "Cursor now recommends manual-only skills.", evidence: documented, source: changelog }
    format: { accepts: [markdown], evidence: reported, source: commands-report }
    locations:
      - { scope: project, path: .cursor/commands, files: ["*.md"], evidence: reported, source: commands-report }
      - { scope: user, path: ~/.cursor/commands, files: ["*.md"], evidence: reported, source: commands-report }
    modelMayRun: { value: false, evidence: documented, source: skills }
