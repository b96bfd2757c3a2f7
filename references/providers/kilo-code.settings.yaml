sources:
  variables-source: { title: Variables in settings, url: https://github.com/Kilo-Org/kilocode/blob/02353b0c/packages/opencode/src/config/variable.ts }
  agnostic-page: { title: Notes of agnostic-ai, url: https://github.com/Chemaclass/agnostic-ai/blob/01b4bdc1/docs/site/content/docs/targets/kilo.md }
kinds:
  hooks:
    support: { value: false, instead: "A JavaScript or TypeScript plugin in .kilo/plugins, with tool.execute.before and the like.", evidence: reported, source: agnostic-page }
  mcp:
    support: { value: true, evidence: documented, source: config }
    format: { accepts: [json], evidence: documented, source: config }
    locations:
      - { scope: project, path: kilo.json, keys: [mcp], shared: true, evidence: documented, source: config }
      - { scope: project, path: kilo.jsonc, keys: [mcp], shared: true, evidence: documented, source: config }
      - { scope: project, path: .kilo/kilo.json, keys: [mcp], shared: true, evidence: documented, source: config }
      - { scope: project, path: .kilo/kilo.jsonc, keys: [mcp], shared: true, evidence: documented, source: config }
      - { scope: user, path: ~/.config/kilo/kilo.json, keys: [mcp], shared: true, evidence: documented, source: config }
      - { scope: user, path: ~/.config/kilo/kilo.jsonc, keys: [mcp], shared: true, evidence: documented, source: config }
    forms:
      - { key: command, types: [local], list: true, transports: [stdio], evidence: documented, source: config }
      - { key: url, types: [remote], transports: [http], evidence: documented, source: config }
    fields:
      - { keys: { environment: env, headers: headers, enabled: enabled, timeout: timeout-milliseconds }, evidence: documented, source: config }
    variables:
      - { syntaxes: [env-braces], in: [command, args, env, url, headers], userOnly: true, note: In a project's file it is an error., evidence: documented, source: variables-source }
    otherwiseLiteral: { evidence: documented, source: variables-source }
