# When a rule's text reaches the model. `head` is the frontmatter, put before a line that marks the case; {key} is the
# host's own key for patterns. {file} leads to a file that holds the mark instead.
# In the session the model reads src/deep/a.ts.
no-frontmatter: { head: "" }
description-only: { head: "---\ndescription: Sorting notes\n---\n" }
match: { head: "---\n{key}: \"src/**/*.ts\"\n---\n" }
no-match: { head: "---\n{key}: \"**/*.go\"\n---\n" }
list: { head: "---\n{key}:\n  - \"**/*.go\"\n  - \"**/*.ts\"\n---\n" }
commas: { head: "---\n{key}: \"**/*.go,**/*.ts\"\n---\n" }
commas-spaced: { head: "---\n{key}: \"**/*.go, **/*.ts\"\n---\n" }
braces: { head: "---\n{key}: \"**/*.{go,ts}\"\n---\n" }
bare-name: { head: "---\n{key}: \"*.ts\"\n---\n" }
everything: { head: "---\n{key}: \"**\"\n---\n" }
every-file: { head: "---\n{key}: \"**/*\"\n---\n" }
star: { head: "---\n{key}: \"*\"\n---\n" }
flow-list: { head: "---\n{key}: ['**/*.go', '**/*.{ts,tsx}']\n---\n" }
comment: { head: "---\n{key}: \"**/*.ts\" # TypeScript\n---\n" }
unquoted-list: { head: "---\n{key}:\n  - **/*.ts\n---\n" }
folded: { head: "---\n{key}: >-\n  **/*.ts\n---\n" }
empty-list: { head: "---\n{key}: []\n---\n" }
empty-text: { head: "---\n{key}: \"\"\n---\n" }
unquoted: { head: "---\n{key}: **/*.ts\n---\n" }
other-line-invalid: { head: "---\ndescription: Sorts: fast\n{key}: \"**/*.ts\"\n---\n" }
unrepairable: { head: "---\ndescription: \"Sorts\n- fast\n{key}: \"**/*.ts\"\n---\n" }
mark: { head: "\uFEFF---\n{key}: \"**/*.ts\"\n---\n" }
crlf: { head: "---\r\n{key}: \"**/*.ts\"\r\n---\r\n" }
blank-first-line: { head: "\n---\n{key}: \"**/*.ts\"\n---\n" }
legacy-byte: { head: "Be \x93brief\x94.\n", bytes: true }
cursor-globs: { head: "---\ndescription: Sorting notes\nglobs: **/*.go\nalwaysApply: false\n---\n" }
cursor-globs-quoted: { head: "---\nglobs: \"**/*.go\"\n---\n" }
cursor-always: { head: "---\nalwaysApply: true\n---\n" }
cursor-manual: { head: "---\nalwaysApply: false\n---\n" }
claude-paths: { head: "---\npaths: [\"**/*.go\"]\n---\n" }
copilot-apply-to: { head: "---\napplyTo: \"**/*.go\"\n---\n" }
disabled: { head: "---\ndisabled: true\n---\n" }
subfolder: { head: "", folder: group }
import: { head: "See @{file} too.\n" }
