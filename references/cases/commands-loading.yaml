# Whether a command's file loads. `text` is the whole file; a character below U+0100 in `bytes` is that byte.
# `alone` marks a file that may keep a host from starting. `listedAs` is a name that it may have besides its file's,
# which is the case's id unless `file` is given.
# A host is given the cases in its own format.
clean: { text: "---\ndescription: Sorts notes\n---\nSort them.\n" }
no-frontmatter: { text: "# Sort\n\nSort them.\n" }
no-description: { text: "---\nlicense: MIT\n---\nSort them.\n" }
empty-frontmatter: { text: "---\n---\nSort them.\n" }
empty-body: { text: "---\ndescription: Sorts notes\n---\n" }
unclosed: { text: "---\ndescription: Sorts notes\nSort them all.\n" }
blank-first-line: { text: "\n---\ndescription: Sorts notes\n---\nSort them.\n" }
crlf: { text: "---\r\ndescription: Sorts notes\r\n---\r\nSort them.\r\n" }
mark: { text: "\uFEFF---\ndescription: Sorts notes\n---\nSort them.\n" }
legacy-byte: { bytes: "---\ndescription: Sorts notes\n---\nSort \x93them\x94.\n" }
name-field: { text: "---\nname: renamed\ndescription: Sorts notes\n---\nSort them.\n", listedAs: renamed }
name-number: { text: "---\nname: 7\ndescription: Sorts notes\n---\nSort them.\n", listedAs: "7" }
name-accent: { text: "---\nname: café\ndescription: Sorts notes\n---\nSort them.\n", listedAs: café }
name-long: { text: "---\nname: nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn\n---\nSort them.\n", listedAs: nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn }
file-name-underscore: { file: _sort, text: "---\ndescription: Sorts notes\n---\nSort them.\n" }
file-name-space: { file: two words, text: "---\ndescription: Sorts notes\n---\nSort them.\n", listedAs: two-words }
description-colon: { text: "---\ndescription: Sorts notes: newest first\n---\nSort them.\n" }
description-hash: { text: "---\ndescription: Closes ticket #7\n---\nSort them.\n" }
description-long: { text: "---\ndescription: {long}\n---\nSort them.\n" }
description-number: { text: "---\ndescription: 7\n---\nSort them.\n", alone: true }
description-list: { text: "---\ndescription: [notes]\n---\nSort them.\n", alone: true }
description-null: { text: "---\ndescription:\n---\nSort them.\n", alone: true }
hint-text: { text: "---\ndescription: Sorts notes\nargument-hint: <folder>\n---\nSort them.\n" }
hint-list: { text: "---\ndescription: Sorts notes\nargument-hint: [folder]\n---\nSort them.\n" }
hint-null: { text: "---\ndescription: Sorts notes\nargument-hint:\n---\nSort them.\n" }
hint-two-lists: { text: "---\ndescription: Sorts notes\nargument-hint: [folder] [order]\n---\nSort them.\n" }
hint-alternatives: { text: "---\ndescription: Sorts notes\nargument-hint: [a] | [b]\n---\nSort them.\n" }
allowed-tools: { text: "---\ndescription: Sorts notes\nallowed-tools: Read, Bash(git log:*)\n---\nSort them.\n" }
allowed-tools-list: { text: "---\ndescription: Sorts notes\nallowed-tools: [Read, Grep]\n---\nSort them.\n" }
model-alias: { text: "---\ndescription: Sorts notes\nmodel: sonnet\n---\nSort them.\n" }
model-list: { text: "---\ndescription: Sorts notes\nmodel: [a, b]\n---\nSort them.\n", alone: true }
agent-list: { text: "---\ndescription: Sorts notes\nagent: [a]\n---\nSort them.\n", alone: true }
trigger-list: { text: "---\ndescription: Sorts notes\nwhen_to_use: [a]\n---\nSort them.\n" }
unrepairable: { text: "---\ndescription: \"Sorts\n- fast\nmodel: a/b\n---\nSort them.\n" }
repaired-in-vain: { text: "---\ndescription: Sorts: fast\nargument-hint: [a] | [b]\n---\nSort them.\n" }
subtask-text: { text: "---\ndescription: Sorts notes\nsubtask: \"yes\"\n---\nSort them.\n", alone: true }
manual-only: { text: "---\ndescription: Sorts notes\ndisable-model-invocation: true\n---\nSort them.\n" }
manual-only-text: { text: "---\ndescription: Sorts notes\ndisable-model-invocation: \"true\"\n---\nSort them.\n" }
disabled: { text: "---\ndescription: Sorts notes\ndisabled: true\n---\nSort them.\n" }
unknown-keys: { text: "---\ndescription: Sorts notes\ntools: [search]\nmode: agent\n---\nSort them.\n" }

toml-clean: { format: toml, text: "description = \"Sorts notes\"\nprompt = \"Sort them.\"\n" }
toml-no-description: { format: toml, text: "prompt = \"Sort them.\"\n" }
toml-no-prompt: { format: toml, text: "description = \"Sorts notes\"\n" }
toml-prompt-list: { format: toml, text: "prompt = [\"Sort them.\"]\n" }
toml-description-number: { format: toml, text: "description = 7\nprompt = \"Sort them.\"\n" }
toml-unknown-key: { format: toml, text: "model = \"m\"\nprompt = \"Sort them.\"\n" }
toml-bad-escape: { format: toml, text: "prompt = \"\"\"Find \\d+\"\"\"\n" }
toml-mark: { format: toml, text: "\uFEFFprompt = \"Sort them.\"\n" }
toml-legacy-byte: { format: toml, bytes: "prompt = \"Sort \x93them\x94.\"\n" }
