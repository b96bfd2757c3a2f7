# What a hook answers. Each case is tried on each event under `on`, and is recorded as `<event>-<case>`.
#
#   out, err  what the hook prints; a mapping is printed as JSON. MARK is a word of the case's own, and EVENT the event's name
#   exit      its exit code, if not 0
#   before    a line of plain text that is printed first

plain: { on: [session-start, prompt, before-tool, after-tool], out: Remember MARK }
specific-context:
  on: [session-start, prompt, before-tool, after-tool]
  out: { hookSpecificOutput: { hookEventName: EVENT, additionalContext: MARK } }
unnamed-context:
  on: [session-start, prompt, after-tool]
  out: { hookSpecificOutput: { additionalContext: MARK } }
top-context: { on: [session-start, prompt, before-tool, after-tool], out: { additionalContext: MARK } }
snake-context: { on: [session-start, after-tool], out: { additional_context: MARK } }
both-contexts:
  on: [session-start, after-tool]
  out: { additionalContext: MARK, hookSpecificOutput: { hookEventName: EVENT, additionalContext: MARK } }

decision-block: { on: [prompt, before-tool, after-tool, stop], out: { decision: block, reason: MARK } }
exit-2: { on: [prompt, before-tool, after-tool, stop], err: MARK, exit: 2 }
decision-deny: { on: [before-tool, stop], out: { decision: deny, reason: MARK } }
exit-1: { on: [prompt, before-tool, after-tool, stop], err: MARK, exit: 1 }
exit-127: { on: [before-tool], err: MARK, exit: 127 }
silent-exit-2: { on: [before-tool], exit: 2 }
stdout-exit-2: { on: [before-tool], out: MARK, exit: 2 }
specific-deny:
  on: [before-tool]
  out: { hookSpecificOutput: { hookEventName: EVENT, permissionDecision: deny, permissionDecisionReason: MARK } }
unnamed-deny:
  on: [before-tool]
  out: { hookSpecificOutput: { permissionDecision: deny, permissionDecisionReason: MARK } }
top-deny: { on: [before-tool], out: { permissionDecision: deny, permissionDecisionReason: MARK } }
permission-deny: { on: [before-tool], out: { permission: deny, agent_message: MARK } }
permission-ask: { on: [before-tool], out: { permission: ask, agent_message: MARK } }
both-denials:
  on: [before-tool]
  out:
    decision: block
    reason: MARK
    hookSpecificOutput: { hookEventName: EVENT, permissionDecision: deny, permissionDecisionReason: MARK }
block-and-exit-1: { on: [before-tool], out: { decision: block, reason: MARK }, exit: 1 }
block-after-text: { on: [before-tool], before: Checking, out: { decision: block, reason: MARK } }
specific-ask:
  on: [before-tool]
  out: { hookSpecificOutput: { hookEventName: EVENT, permissionDecision: ask, permissionDecisionReason: MARK } }
specific-rewrite:
  on: [before-tool]
  out: { hookSpecificOutput: { hookEventName: EVENT, permissionDecision: allow, updatedInput: { command: echo MARK } } }
