# A made-up provider in the format of version 0.1.0, with every key that has been renamed or moved since.
# house.json is what that version's `providers` printed for it.
name: House
compiled: 2026-01-01
sources: { wiki: { title: Our wiki } }
kinds:
  skill:
    support: { value: true, evidence: documented, source: wiki }
    loader: { name: claude-code, evidence: documented, source: wiki }
    locations:
      - {
          scope: project,
          path: .house/skills,
          reach: root,
          unless: [a],
          unlessAbove: true,
          incidental: true,
          evidence: documented,
          source: wiki,
        }
    settings: [{ file: house.json, key: skills, does: adds, reach: root, evidence: documented, source: wiki }]
    discovery: { linkedFile: { value: false, evidence: documented, source: wiki } }
    fields:
      otherwise:
        {
          use: honoured,
          checks:
            [
              { must: fit, max: 9, unit: bytes, otherwise: refused, evidence: documented, source: wiki },
              { must: match, pattern: a, wants: an a, otherwise: tolerated, evidence: documented, source: wiki },
            ],
          evidence: documented,
          source: wiki,
        }
    body:
      {
        otherwiseLiteral: { evidence: documented, source: wiki },
        cut: { whole: 100, cutAt: 200, evidence: documented, source: wiki },
      }
  subagent:
    support: { value: true, evidence: documented, source: wiki }
    skips: { links: true, prefix: _, evidence: documented, source: wiki }
    toolNames: { names: { wants: [read] }, spared: { loop: ask }, evidence: documented, source: wiki }
    models: { takes: a, wants: an a, resolves: ^a$, otherwise: fails, evidence: documented, source: wiki }
    marker: { key: mode, value: { otherwise: 1 }, otherwise: it is a main agent, evidence: documented, source: wiki }
  command:
    support: { value: true, evidence: documented, source: wiki }
    fields: { agent: { use: honoured, unless: [main], evidence: documented, source: wiki } }
    unplacedArguments: { are: dropped, evidence: documented, source: wiki }
    fileName: { pattern: a, wants: an a, evidence: documented, source: wiki }
    toRun: [{ key: model, pattern: a, wants: an a, evidence: documented, source: wiki }]
    editor:
      name: House Editor
      ending: .prompt.md
      evidence: documented
      source: wiki
      fields:
        agent:
          {
            use: honoured,
            unless: [main],
            checks:
              [
                { must: fit, max: 9, unit: bytes, otherwise: refused, evidence: documented, source: wiki },
                { must: match, pattern: a, wants: an a, otherwise: tolerated, evidence: documented, source: wiki },
              ],
            evidence: documented,
            source: wiki,
          }
      unplacedArguments: { are: appended, evidence: documented, source: wiki }
      body:
        {
          otherwiseLiteral: { evidence: documented, source: wiki },
          cut: { whole: 100, cutAt: 200, evidence: documented, source: wiki },
        }
  rule:
    support: { value: true, evidence: documented, source: wiki }
    limit: { max: 100, unit: bytes, beyond: cut, evidence: documented, source: wiki }
    activation:
      {
        modes: [{ mode: always }],
        usual: { unless: x },
        globs: { keys: [globs], form: list, sparesBraces: true, evidence: documented, source: wiki },
        evidence: documented,
        source: wiki,
      }
    editor:
      {
        name: House Editor,
        modes: [{ mode: always }],
        usual: { unless: x },
        globs: { keys: [globs], form: list, sparesBraces: true, evidence: documented, source: wiki },
        evidence: documented,
        source: wiki,
      }
  hooks:
    support: { value: true, evidence: documented, source: wiki }
    json: { tolerates: [], otherwise: host, evidence: documented, source: wiki }
    soleKeys: { keys: [hooks], evidence: documented, source: wiki }
    repeats: { value: true, evidence: documented, source: wiki }
    handlers: { types: [command], own: [agent], evidence: documented, source: wiki }
    families:
      - shapes: { accepts: [flat], evidence: documented, source: wiki }
        events: [{ names: { Stop: stop }, evidence: documented, source: wiki }]
        matcher: { regex: whole, listsBy: "|", oneWordElsewhere: true, evidence: documented, source: wiki }
  mcp:
    support: { value: true, evidence: documented, source: wiki }
    invalid: { damage: file, evidence: documented, source: wiki }
    textOnly: { damage: entry, evidence: documented, source: wiki }
    otherwiseLiteral: { evidence: documented, source: wiki }
