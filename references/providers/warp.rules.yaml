kinds:
  rule:
    support: { value: false, instead: "Put the text in AGENTS.md, and say in words which files it is for.", evidence: documented, source: docs }
  instructions:
    support: { value: true, evidence: documented, source: docs }
    format: { accepts: [markdown], evidence: documented, source: docs }
    loader: { name: plain, evidence: documented, source: docs }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, nested: true, unless: [WARP.md], evidence: documented, source: docs }
      - { scope: project, path: WARP.md, nested: true, evidence: documented, source: docs }
