sources:
  workspace: { title: "The agent's workspace", url: https://github.com/openclaw/docs/tree/c0a8fa9a/docs/concepts }

kinds:
  rule:
    support: { value: false, instead: "Put the text in AGENTS.md, and say in words which files it is for.", evidence: documented, source: workspace }
  instructions:
    support: { value: true, evidence: documented, source: workspace }
    format: { accepts: [markdown], evidence: documented, source: workspace }
    loader: { name: plain, evidence: documented, source: workspace }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, evidence: documented, source: workspace }
      - { scope: user, path: ~/.openclaw/workspace/AGENTS.md, evidence: documented, source: workspace }
      - { scope: user, path: ~/.openclaw/workspace/SOUL.md, evidence: documented, source: workspace }
      - { scope: user, path: ~/.openclaw/workspace/IDENTITY.md, evidence: documented, source: workspace }
    limit: { max: 20000, unit: characters, beyond: cut, evidence: documented, source: workspace }
