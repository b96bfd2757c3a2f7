# Where a good skill is found. `{skills}` is the host's own project folder for skills.
# Every folder that the registry names for any of the runnable hosts is a case too, with its path as the id.
grouping-folder: { at: ["{skills}/office/demo"] }
grouping-folder-deep: { at: ["{skills}/company/team/office/demo"] }
inside-skill: { at: ["{skills}/outer/examples/demo"], beside: "{skills}/outer" }
inside-skill-dependency: { at: ["{skills}/tooling/node_modules/demo"], beside: "{skills}/tooling" }
hidden-folder: { at: ["{skills}/.demo"] }
linked-folder: { at: [elsewhere/demo], linkedFrom: "{skills}/linked" }
linked-folder-outside-project: { at: [~/elsewhere/demo], linkedFrom: "{skills}/linked-from-home" }
# Which copy wins can change from run to run, so only their number is recorded.
same-name-in-two-folders: { at: [.claude/skills/twin, .agents/skills/twin] }
same-name-in-one-folder: { at: ["{skills}/first-copy", "{skills}/second-copy"] }
# Folders that a host might read although its documentation does not say so.
.copilot/skills: { at: [.copilot/skills/demo] }
.cursor/skills: { at: [.cursor/skills/demo] }
.opencode/skill: { at: [.opencode/skill/demo] }
skills: { at: [skills/demo] }
~/.cursor/skills: { at: [~/.cursor/skills/demo] }
~/.github/skills: { at: [~/.github/skills/demo] }
~/.opencode/skills: { at: [~/.opencode/skills/demo] }
~/.pi/skills: { at: [~/.pi/skills/demo] }
