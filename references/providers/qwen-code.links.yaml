kinds:
  instructions:
    linkedFile: { value: true, evidence: observed, source: links/instructions }
  command:
    linkedFile: { value: true, evidence: observed, source: links/command }
  rule:
    linkedFile: { value: false, evidence: observed, source: links/rule }
