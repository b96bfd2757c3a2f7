# yaml-language-server: $schema=../schemas/provider.schema.json
# docs/registry.md explains each key. A fact without `evidence` or `source` has those of the block around it.

id: aider
name: Aider
default: false
sourcesReadOn: 2026-12-20
snapshot: references/providers/aider.md
docs:
  - https://raw.githubusercontent.com/Aider-AI/aider/main/aider/website/docs/usage/conventions.md

sources:
  source: { title: Source and docs, url: https://github.com/Aider-AI/aider/tree/5dc9490b/aider }
  conventions:
    title: Coding conventions
    url: https://github.com/Aider-AI/aider/blob/5dc9490b/aider/website/docs/usage/conventions.md

notes:
  - text: It discovers no files. It reads those named by --read, /read, or read in .aider.conf.yml.
    evidence: documented
    source: conventions
  - { text: It has no named tools for a file to call for., evidence: documented, source: source }

tools:
  mcp: { naming: null, evidence: documented, source: source }

kinds:
  skill:
    support:
      value: false
      instead: Attach the file with `aider --read SKILL.md`, which keeps its whole text in context.
      evidence: documented
      source: [source, conventions]

  subagent:
    support:
      value: false
      instead: Put its text into CONVENTIONS.md, and name that under `read` in .aider.conf.yml.
      evidence: documented
      source: source

  command:
    support:
      value: false
      instead: Keep the prompt in a file, and add it to a chat with /read.
      evidence: documented
      source: source

  rule:
    support:
      value: false
      instead: Put the text in CONVENTIONS.md, and list that file under read in .aider.conf.yml.
      evidence: documented
      source: conventions

  instructions:
    evidence: documented
    source: conventions
    support: { value: true }
    format: { accepts: [markdown] }
    loader: { name: plain }
    locations:
      - { scope: project, path: CONVENTIONS.md, genericName: true, note: Only the customary name. }
    optIn:
      how: List the file under `read` in `.aider.conf.yml`
      list: { path: .aider.conf.yml, format: yaml, key: read }

  hooks:
    support:
      value: false
      instead: The options lint-cmd, test-cmd and notifications-command.
      evidence: documented
      source: source

  mcp:
    support: { value: false, evidence: documented, source: source }
