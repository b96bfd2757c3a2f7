# The types, lengths and characters that hosts demand of the fields they know.
name-null:
  text: "---\nname: \ndescription: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
name-empty:
  text: "---\nname: \"\"\ndescription: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
name-list:
  text: "---\nname: [name-list, notes]\ndescription: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
name-map:
  text: "---\nname: {name-map}\ndescription: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
name-date:
  text: "---\nname: 2024-01-02\ndescription: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
name-decimal:
  text: "---\nname: 1.50\ndescription: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
name-leading-zero:
  text: "---\nname: 017\ndescription: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
name-dot:
  text: "---\nname: name.dot\ndescription: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
name-leading-underscore:
  text: "---\nname: _name-leading-underscore\ndescription: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
name-padded:
  text: "---\nname: \"  name-padded  \"\ndescription: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
name-angle:
  text: "---\nname: name-angle<x>\ndescription: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
name-reserved:
  text: "---\nname: anthropic-skills:notes\ndescription: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
name-64-astral:
  text: "---\nname: 𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷\ndescription: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
name-65-characters:
  text: "---\nname: name-65-charactersxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\ndescription: Sorts notes\n---\n# Sort notes\n\nNewest first.\n"
description-512-astral:
  text: "---\nname: description-512-astral\ndescription: 😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀\n---\n# Sort notes\n\nNewest first.\n"
description-513-astral:
  text: "---\nname: description-513-astral\ndescription: 😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀\n---\n# Sort notes\n\nNewest first.\n"
description-map:
  text: "---\nname: description-map\ndescription: {sorts}\n---\n# Sort notes\n\nNewest first.\n"
description-blank:
  text: "---\nname: description-blank\ndescription: \" \"\n---\n# Sort notes\n\nNewest first.\n"
description-boolean:
  text: "---\nname: description-boolean\ndescription: true\n---\n# Sort notes\n\nNewest first.\n"
description-decimal:
  text: "---\nname: description-decimal\ndescription: 1.50\n---\n# Sort notes\n\nNewest first.\n"
description-date:
  text: "---\nname: description-date\ndescription: 2024-01-02\n---\n# Sort notes\n\nNewest first.\n"
disabled-string:
  text: "---\nname: disabled-string\ndescription: Sorts notes\ndisabled: \"false\"\n---\n# Sort notes\n\nNewest first.\n"
enabled-string:
  text: "---\nname: enabled-string\ndescription: Sorts notes\nenabled: yes\n---\n# Sort notes\n\nNewest first.\n"
flags-null:
  text: "---\nname: flags-null\ndescription: Sorts notes\ndisabled:\nenabled:\n---\n# Sort notes\n\nNewest first.\n"
hint-null:
  text: "---\nname: hint-null\ndescription: Sorts notes\nargument-hint:\n---\n# Sort notes\n\nNewest first.\n"
manual-only-null:
  text: "---\nname: manual-only-null\ndescription: Sorts notes\ndisable-model-invocation:\n---\n# Sort notes\n\nNewest first.\n"
user-invocable-yes:
  text: "---\nname: user-invocable-yes\ndescription: Sorts notes\nuser-invocable: yes\n---\n# Sort notes\n\nNewest first.\n"
metadata-null:
  text: "---\nname: metadata-null\ndescription: Sorts notes\nmetadata: null\n---\n# Sort notes\n\nNewest first.\n"
metadata-empty:
  text: "---\nname: metadata-empty\ndescription: Sorts notes\nmetadata:\n---\n# Sort notes\n\nNewest first.\n"
metadata-list:
  text: "---\nname: metadata-list\ndescription: Sorts notes\nmetadata:\n  - author: docs\n---\n# Sort notes\n\nNewest first.\n"
short-description-list:
  text: "---\nname: short-description-list\ndescription: Sorts notes\nmetadata:\n  short-description: [sorts]\n---\n# Sort notes\n\nNewest first.\n"
tools-list-of-maps:
  text: "---\nname: tools-list-of-maps\ndescription: Sorts notes\nallowed-tools:\n  - Bash: git\n---\n# Sort notes\n\nNewest first.\n"
allowed-tools-camel-string:
  text: "---\nname: allowed-tools-camel-string\ndescription: Sorts notes\nallowedTools: read_file\n---\n# Sort notes\n\nNewest first.\n"
allowed-tools-camel-maps:
  text: "---\nname: allowed-tools-camel-maps\ndescription: Sorts notes\nallowedTools: [{a: b}]\n---\n# Sort notes\n\nNewest first.\n"
model-list:
  text: "---\nname: model-list\ndescription: Sorts notes\nmodel: [haiku]\n---\n# Sort notes\n\nNewest first.\n"
paths-string:
  text: "---\nname: paths-string\ndescription: Sorts notes\npaths: \"**/*.md\"\n---\n# Sort notes\n\nNewest first.\n"
paths-list:
  text: "---\nname: paths-list\ndescription: Sorts notes\npaths: [\"**/*.md\"]\n---\n# Sort notes\n\nNewest first.\n"
paths-absolute:
  text: "---\nname: paths-absolute\ndescription: Sorts notes\npaths: [/notes/*.md]\n---\n# Sort notes\n\nNewest first.\n"
paths-parent:
  text: "---\nname: paths-parent\ndescription: Sorts notes\npaths: [../notes/*.md]\n---\n# Sort notes\n\nNewest first.\n"
disabled-true:
  text: "---\nname: disabled-true\ndescription: Sorts notes\ndisabled: true\n---\n# Sort notes\n\nNewest first.\n"
enabled-false:
  text: "---\nname: enabled-false\ndescription: Sorts notes\nenabled: false\n---\n# Sort notes\n\nNewest first.\n"
disabled-over-enabled:
  text: "---\nname: disabled-over-enabled\ndescription: Sorts notes\ndisabled: false\nenabled: false\n---\n# Sort notes\n\nNewest first.\n"
