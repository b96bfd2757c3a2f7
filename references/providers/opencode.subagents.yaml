sources:
  subagents: { title: Agents, url: https://github.com/anomalyco/opencode/blob/0224f29bffff/services/site/src/docs/content/agents.mdx }
  agent-schema: { title: Agent settings in the source of release 1.19.5 }
kinds:
  subagent:
    support: { value: true, evidence: observed, source: subagents/clean }
    format: { accepts: [markdown], evidence: observed, source: subagents/clean }
    loader: { name: opencode, evidence: observed, source: [subagents/description-colon, subagents/yaml-beyond-repair, subagents/yaml-half-repaired, subagents/no-frontmatter, subagents/permission-bad-action] }
    locations:
      - { scope: project, path: .opencode/agents, files: ["**/*.md"], reach: up-to-root, rank: 1, evidence: observed, source: [subagents/in-root, subagents/in-subfolder, subagents/above-root] }
      - { scope: project, path: .opencode/agent, files: ["**/*.md"], reach: up-to-root, rank: 1, evidence: observed, source: subagents/in-singular-folder }
      - { scope: user, path: ~/.config/opencode/agents, files: ["**/*.md"], rank: 2, evidence: observed, source: subagents/in-home }
      - { scope: user, path: ~/.config/opencode/agent, files: ["**/*.md"], rank: 2, evidence: documented, source: agent-schema }
    duplicates: { keeps: best-rank, evidence: observed, source: subagents/twin }
    fields:
      name:
        use: honoured
        note: Defaults to the file's path.
        evidence: observed
        source: [subagents/no-name, subagents/name-spaces]
        checks:
          - { must: have-type, types: [string, "null"], stopsHost: true, otherwise: refused, evidence: observed, source: [subagents/name-number, subagents/name-list] }
      description:
        use: honoured
        evidence: observed
        source: subagents/clean
        checks:
          - { must: have-type, types: [string], stopsHost: true, otherwise: refused, evidence: observed, source: [subagents/description-null, subagents/description-number, subagents/description-list] }
      mode:
        use: honoured
        role: primary-only
        when: [primary]
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [string], stopsHost: true, otherwise: refused, evidence: documented, source: agent-schema }
          - { must: match, pattern: "^(?:subagent|primary|all)$", wants: "`subagent`, `primary` or `all`", stopsHost: true, otherwise: refused, evidence: observed, source: subagents/mode-unknown }
      permission: { use: honoured, role: permissions, evidence: observed, source: [subagents/own-tools, subagents/no-tools] }
      tools:
        use: honoured
        role: tool-switches
        note: Deprecated. A tool that it does not name stays on.
        evidence: observed
        source: subagents/foreign-tools
        checks:
          - { must: have-type, types: [map], members: [boolean], stopsHost: true, otherwise: refused, evidence: observed, source: [subagents/tools-string, subagents/tools-list, subagents/tools-map-of-text] }
      permissions: { use: ignored, role: own-permissions, note: Version 2 reads it., evidence: documented, source: subagents }
      model:
        use: honoured
        role: model
        evidence: observed
        source: subagents/foreign-model
        checks:
          - { must: have-type, types: [string], stopsHost: true, otherwise: refused, evidence: observed, source: [subagents/model-list, subagents/model-null] }
      variant:
        use: honoured
        evidence: documented
        source: agent-schema
        checks:
          - { must: have-type, types: [string], stopsHost: true, otherwise: refused, evidence: documented, source: agent-schema }
      temperature:
        use: honoured
        role: temperature
        evidence: documented
        source: agent-schema
        checks:
          - { must: have-type, types: [number], stopsHost: true, otherwise: refused, evidence: observed, source: subagents/temperature-text }
      top_p:
        use: honoured
        evidence: documented
        source: agent-schema
        checks:
          - { must: have-type, types: [number], stopsHost: true, otherwise: refused, evidence: documented, source: agent-schema }
      steps:
        use: honoured
        role: max-turns
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [number], stopsHost: true, otherwise: refused, evidence: observed, source: subagents/limits-zero }
          - { must: match, pattern: '^[1-9]\d*$', wants: a whole number above zero, stopsHost: true, otherwise: refused, evidence: observed, source: subagents/limits-zero }
      maxSteps:
        use: honoured
        role: max-turns
        evidence: documented
        source: agent-schema
        checks:
          - { must: have-type, types: [number], stopsHost: true, otherwise: refused, evidence: documented, source: agent-schema }
          - { must: match, pattern: '^[1-9]\d*$', wants: a whole number above zero, stopsHost: true, otherwise: refused, evidence: documented, source: agent-schema }
      color:
        use: honoured
        role: color
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [string], stopsHost: true, otherwise: refused, evidence: observed, source: subagents/colour-unquoted-hex }
          - { must: match, pattern: "^(?:#[0-9a-fA-F]{6}|primary|secondary|accent|success|warning|error|info)$", wants: "a quoted six-digit hex colour or a theme colour such as `accent`", stopsHost: true, otherwise: refused, evidence: observed, source: [subagents/colour-named, subagents/colour-short-hex] }
      hidden:
        use: honoured
        role: model-only
        when: [true]
        evidence: documented
        source: subagents
        checks:
          - { must: have-type, types: [boolean], stopsHost: true, otherwise: refused, evidence: observed, source: subagents/flags-as-text }
      disable:
        use: honoured
        role: disabled
        when: [true]
        evidence: documented
        source: agent-schema
        checks:
          - { must: have-type, types: [boolean], stopsHost: true, otherwise: refused, evidence: documented, source: agent-schema }
      options:
        use: honoured
        evidence: documented
        source: agent-schema
        checks:
          - { must: have-type, types: [map], stopsHost: true, otherwise: refused, evidence: documented, source: agent-schema }
    otherFields: { use: ignored, note: It is sent to the model's API as an option., evidence: observed, source: [subagents/unknown-key, subagents/denied-tools] }
    marker: { key: mode, value: subagent, otherwise: "version 1 offers it as a main agent too, and version 2 only as that", evidence: documented, source: subagents }
    toolNames:
      names: { read: [read], edit: [write, edit, notebook], bash: [shell], glob: [glob], list: [glob], grep: [grep], webfetch: [web-fetch], websearch: [web-search], todowrite: [todo], task: [subagent], skill: [skill] }
      aliases: { question: [], lsp: [], external_directory: [], doom_loop: [] }
      all: "*"
      optIn: [subagent, todo]
      mcp: { pattern: "^(?<server>[^_*]+)_(?<tool>.+)$", naming: "{server}_{tool}", all: "*_*" }
      spared: { external_directory: ask, doom_loop: ask }
      evidence: observed
      source: [subagents/unrestricted, subagents/own-tools, subagents/foreign-tools]
    models: { takes: '^[^\s/]+/\S+$', wants: "`provider/model`", otherwise: fails, evidence: observed, source: subagents/foreign-model }
    body:
      otherwiseLiteral: { evidence: observed, source: subagents/unrestricted }
