kinds:
  command:
    support: { value: false, instead: "Make it a skill, which runs as /name.", evidence: documented, source: docs }
