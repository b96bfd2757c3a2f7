kinds:
  command:
    support: { value: false, instead: "Keep the prompt in a file, and add it to a chat with /read.", evidence: documented, source: source }
