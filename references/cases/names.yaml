# Files that are named like something of the host's own. Every command and skill that the host lists is tried too.
#
#   listsSkills  the host has skills of its own, and lists them
#   more         names that the host has and does not list
#   typed        the names that the user then types, for a `skill` and for a `command`
#   subagents    the names that are given to subagents
claude-code:
  more: [help, plan, resume, memory, status, export, feedback, permissions, hooks, login, diff, tasks, skills, plugin]
  typed: { skill: [context, review, help, claude-api], command: [review] }
  subagents: [claude, Explore, general-purpose, Plan, statusline-setup, explore, plan]
codex:
  listsSkills: true
  typed: { skill: [skill-creator] }
  subagents: [default, explorer, worker]
copilot:
  listsSkills: true
  typed: { command: [review] }
  subagents: [explore, task, code-review, research, security-review, rubber-duck]
gemini-cli:
  more: [skill-creator]
  typed: { command: [about] }
opencode:
  more: [init, review]
  listsSkills: true
  typed: { skill: [review], command: [review] }
  subagents: [build, plan, general, explore, title, summary, compaction]
qwen-code:
  listsSkills: true
  typed: { command: [review] }
  subagents: [general-purpose, Explore, statusline-setup, review-agent, claude-code, codex]
