kinds:
  subagent:
    support: { value: false, instead: "Turn it into a skill with `convert --as skill`. Subagents are models in the CLI's settings, behind a flag.", evidence: documented, source: cli }
