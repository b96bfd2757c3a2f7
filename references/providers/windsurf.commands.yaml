sources:
  cascade: { title: "Workflows and rules of Cascade, from a mirror", url: https://docs.devin.ai/desktop/cascade/workflows }

kinds:
  command:
    support: { value: false, instead: "Make it a skill with triggers set to [user].", note: "Only builds before 3.9.19 run workflows.", evidence: reported, source: agnostic }
    format: { accepts: [markdown], evidence: documented, source: cascade }
    locations:
      - { scope: project, path: .windsurf/workflows, files: ["*.md"], evidence: documented, source: cascade }
      - { scope: user, path: ~/.codeium/windsurf/global_workflows, files: ["*.md"], evidence: documented, source: cascade }
