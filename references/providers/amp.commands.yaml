kinds:
  command:
    support: { value: false, instead: "Make it a skill.", evidence: reported, source: digest }
