kinds:
  instructions:
    support: { value: true, evidence: documented, source: docs }
    format: { accepts: [markdown], evidence: documented, source: docs }
    loader: { name: plain, evidence: documented, source: docs }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, reach: up-to-root, nested: true, evidence: documented, source: docs }
      - { scope: project, path: CLAUDE.md, borrowed: true, reach: up-to-root, nested: true, evidence: reported, source: newer }
      - { scope: project, path: .factory/AGENTS.md, reach: up-to-root, evidence: reported, source: newer }
      - { scope: user, path: ~/.factory/AGENTS.md, evidence: documented, source: docs }
    limit: { max: 80000, unit: characters, beyond: cut, shared: true, evidence: reported, source: newer }
