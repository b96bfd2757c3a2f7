kinds:
  command:
    support: { value: false, instead: "Make it a skill with disable-model-invocation set to true.", evidence: documented, source: skills }
