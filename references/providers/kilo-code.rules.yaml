sources:
  instruction-loader: { title: "Instruction loader", url: https://github.com/Kilo-Org/kilocode/blob/002186d5/packages/opencode/src/session/instruction.ts }

kinds:
  rule:
    support: { value: true, evidence: documented, source: config }
    format: { accepts: [markdown], evidence: documented, source: config }
    loader: { name: plain, evidence: documented, source: config }
    locations:
      - { scope: project, path: .kilocode/rules, files: ["*.md"], note: An older place that still loads by itself., evidence: documented, source: config }
      - { scope: project, path: .kilo/rules, files: ["*.md"], note: List these under instructions in kilo.jsonc., evidence: documented, source: config }
    activation:
      evidence: documented
      source: instruction-loader
      modes:
        - { mode: always }
  instructions:
    support: { value: true, evidence: documented, source: instruction-loader }
    format: { accepts: [markdown], evidence: documented, source: instruction-loader }
    loader: { name: plain, evidence: documented, source: instruction-loader }
    locations:
      - { scope: project, path: AGENTS.md, borrowed: true, reach: up-to-root, nested: true, evidence: documented, source: instruction-loader }
      - { scope: project, path: CLAUDE.md, borrowed: true, reach: up-to-root, nested: true, unless: [AGENTS.md], evidence: documented, source: instruction-loader }
      - { scope: project, path: CONTEXT.md, incidental: true, borrowed: true, reach: up-to-root, nested: true, unless: [AGENTS.md, CLAUDE.md], evidence: documented, source: instruction-loader }
      - { scope: user, path: ~/.config/kilo/AGENTS.md, evidence: documented, source: instruction-loader }
      - { scope: user, path: ~/.claude/CLAUDE.md, borrowed: true, unless: [~/.config/kilo/AGENTS.md], evidence: documented, source: instruction-loader }
    imports: { form: none, evidence: documented, source: instruction-loader }
