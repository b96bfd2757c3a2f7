kinds:
  instructions:
    linkedFile: { value: true, evidence: observed, source: links/instructions }
