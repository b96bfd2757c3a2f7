sources:
  steering: { title: "Steering", url: https://kiro.dev/docs/steering.md }

kinds:
  rule:
    support: { value: true, note: "It calls them steering files.", evidence: documented, source: steering }
    format: { accepts: [markdown], evidence: documented, source: steering }
    locations:
      - { scope: project, path: .kiro/steering, files: ["*.md"], rank: 1, evidence: documented, source: steering }
      - { scope: user, path: ~/.kiro/steering, files: ["*.md"], rank: 2, evidence: documented, source: steering }
    fields:
      inclusion: { use: honoured, evidence: documented, source: steering }
      fileMatchPattern: { use: honoured, evidence: documented, source: steering }
      name: { use: honoured, evidence: documented, source: steering }
      description: { use: honoured, evidence: documented, source: steering }
    activation:
      evidence: documented
      source: steering
      modes:
        - { mode: always, is: { inclusion: always } }
        - { mode: glob, is: { inclusion: fileMatch }, has: [globs] }
        - { mode: on-request, is: { inclusion: auto }, has: [name, description] }
        - { mode: manual, is: { inclusion: manual } }
        - { mode: always }
      globs: { keys: [fileMatchPattern], form: list, evidence: documented, source: steering }
    imports: { form: bracketed, evidence: documented, source: steering }
  instructions:
    support: { value: true, evidence: documented, source: steering }
    format: { accepts: [markdown], evidence: documented, source: steering }
    loader: { name: plain, evidence: documented, source: steering }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, nested: true, evidence: documented, source: steering }
