id: aider
name: Aider
default: false
compiled: 2026-12-20
snapshot: references/providers/aider.md
docs:
  - https://raw.githubusercontent.com/Aider-AI/aider/main/aider/website/docs/usage/conventions.md

sources:
  source: { title: Source and docs, url: https://github.com/Aider-AI/aider/tree/5dc9490b/aider }
  conventions: { title: Coding conventions, url: https://github.com/Aider-AI/aider/blob/5dc9490b/aider/website/docs/usage/conventions.md }

notes:
  - { text: "It discovers no files. It reads those named by --read, /read, or read in .aider.conf.yml.", evidence: documented, source: conventions }
  - { text: It has no named tools for a file to call for., evidence: documented, source: source }

tools:
  mcp: { naming: null, evidence: documented, source: source }

kinds:
  skill:
    support: { value: false, instead: "Attach the file with `aider --read SKILL.md`, which keeps its whole text in context.", evidence: documented, source: [source, conventions] }
