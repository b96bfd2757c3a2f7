kinds:
  subagent:
    support: { value: false, instead: "Turn it into a skill with `convert --as skill`. Only plugin code defines agents.", evidence: reported, source: digest }
