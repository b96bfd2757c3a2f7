kinds:
  subagent:
    support: { value: false, instead: "Put its text into CONVENTIONS.md, and name that under `read` in .aider.conf.yml.", evidence: documented, source: source }
