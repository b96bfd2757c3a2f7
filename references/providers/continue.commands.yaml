sources:
  deep-dives: { title: "Rules and prompts", url: https://github.com/continuedev/continue/tree/d0a3c0b6/docs/customize/deep-dives }

kinds:
  command:
    support: { value: true, note: "It calls them prompts.", evidence: documented, source: deep-dives }
    format: { accepts: [markdown], evidence: documented, source: deep-dives }
    locations:
      - { scope: project, path: .continue/prompts, files: ["*.md"], evidence: documented, source: deep-dives }
    fields:
      name: { use: honoured, evidence: documented, source: deep-dives }
      description: { use: honoured, evidence: documented, source: deep-dives }
      invokable:
        use: honoured
        when: [true]
        evidence: documented
        source: deep-dives
        checks:
          - { must: exist, otherwise: unconfirmed, evidence: documented, source: deep-dives }
    body:
      syntax:
        arguments: { expanded: never, evidence: documented, source: core }
