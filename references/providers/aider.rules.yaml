kinds:
  rule:
    support: { value: false, instead: "Put the text in CONVENTIONS.md, and list that file under read in .aider.conf.yml.", evidence: documented, source: conventions }
  instructions:
    support: { value: true, evidence: documented, source: conventions }
    format: { accepts: [markdown], evidence: documented, source: conventions }
    loader: { name: plain, evidence: documented, source: conventions }
    locations:
      - { scope: project, path: CONVENTIONS.md, incidental: true, note: Only the customary name., evidence: documented, source: conventions }
    optIn: { how: "List the file under `read` in `.aider.conf.yml`", list: { path: .aider.conf.yml, format: yaml, key: read }, evidence: documented, source: conventions }
