kinds:
  command:
    support: { value: false, instead: "Make it a skill, and set policy.allow_implicit_invocation to false in its agents/openai.yaml.", note: "Its docs still describe ~/.codex/prompts, which it no longer reads.", evidence: observed, source: commands/places }
