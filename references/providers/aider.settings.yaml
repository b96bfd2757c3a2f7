kinds:
  hooks:
    support: { value: false, instead: "The options lint-cmd, test-cmd and notifications-command.", evidence: documented, source: source }
  mcp:
    support: { value: false, evidence: documented, source: source }
sources: {}
