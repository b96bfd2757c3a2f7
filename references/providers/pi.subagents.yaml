kinds:
  subagent:
    support: { value: false, instead: "Turn it into a skill with `convert --as skill`. Only an example extension adds subagents.", evidence: documented, source: cli }
