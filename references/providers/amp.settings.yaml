sources:
  manual-notes: { title: Third-party notes on the manual }
kinds:
  hooks:
    support: { value: false, instead: "A TypeScript plugin in .amp/plugins, with tool.call and the like.", evidence: reported, source: manual-notes }
  mcp:
    support: { value: true, evidence: reported, source: [manual-notes, agnostic] }
    format: { accepts: [json], evidence: reported, source: manual-notes }
    locations:
      - { scope: project, path: .amp/settings.json, keys: [amp.mcpServers], shared: true, evidence: reported, source: [manual-notes, agnostic] }
      - { scope: project, path: .amp/settings.jsonc, keys: [amp.mcpServers], shared: true, evidence: reported, source: [manual-notes, agnostic] }
      - { scope: user, path: ~/.config/amp/settings.json, keys: [amp.mcpServers], shared: true, evidence: reported, source: [manual-notes, agnostic] }
    forms:
      - { key: command, transports: [stdio], evidence: reported, source: manual-notes }
      - { key: url, transports: [http], evidence: reported, source: manual-notes }
    fields:
      - { keys: { args: args, env: env, headers: headers, includeTools: allowed-tools }, evidence: reported, source: [manual-notes, agnostic] }
    variables:
      - { syntaxes: [braced], in: [url, headers], evidence: reported, source: [manual-notes, agnostic] }
