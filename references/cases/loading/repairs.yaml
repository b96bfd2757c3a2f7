# What hosts do with YAML that does not parse, and what stands in for a description.
colon-in-hyphenated-key:
  text: "---\nname: colon-in-hyphenated-key\ndescription: Sorts notes\nargument-hint: depth: 2\n---\n# Sort notes\n\nNewest first.\n"
colon-in-numbered-key:
  text: "---\nname: colon-in-numbered-key\ndescription: Sorts notes\nstep1: sort: now\n---\n# Sort notes\n\nNewest first.\n"
colon-nested:
  text: "---\nname: colon-nested\ndescription: Sorts notes\nmetadata:\n  use: when: late\n---\n# Sort notes\n\nNewest first.\n"
colon-and-hash:
  text: "---\nname: colon-and-hash\ndescription: Sorts notes: see #7\n---\n# Sort notes\n\nNewest first.\n"
colon-at-end:
  text: "---\nname: colon-at-end\ndescription: Sorts notes for:\n---\n# Sort notes\n\nNewest first.\n"
colon-after-quote:
  text: "---\nname: colon-after-quote\ndescription: \"Tidy\" notes: by date\n---\n# Sort notes\n\nNewest first.\n"
colon-beside-block:
  text: "---\nname: colon-beside-block\ndescription: >\n  Sorts notes\nuse: when: late\n---\n# Sort notes\n\nNewest first.\n"
colon-beside-comment:
  text: "---\nname: colon-beside-comment\ndescription: \"Sorts notes\" # short\nuse: when: late\n---\n# Sort notes\n\nNewest first.\n"
colon-beside-list:
  text: "---\nname: colon-beside-list\ndescription: Sorts notes\nallowed-tools: [Read, Grep]\nuse: when: late\n---\n# Sort notes\n\nNewest first.\n"
description-flow-map:
  text: "---\nname: description-flow-map\ndescription: {use: often}\n---\n# Sort notes\n\nNewest first.\n"
description-nested-twice:
  text: "---\nname: description-nested-twice\ndescription: Sorts notes: now\ninputs:\n  description: The notes\n---\n# Sort notes\n\nNewest first.\n"
apostrophe-in-quotes:
  text: "---\nname: apostrophe-in-quotes\ndescription: 'Sorts the team's notes'\n---\n# Sort notes\n\nNewest first.\n"
body-long-line:
  text: "---\nname: body-long-line\n---\nSorts notes. Sorts notes. Sorts notes. Sorts notes. Sorts notes. Sorts notes. Sorts notes. Sorts notes. Sorts notes. \n"
body-many-lines:
  text: "---\nname: body-many-lines\n---\n# Notes\none\n## More\ntwo\n\nthree\nfour\n"
body-hash-no-space:
  text: "---\nname: body-hash-no-space\n---\n#Notes\n"
body-absent:
  text: "---\nname: body-absent\n---\n"
invisible-characters:
  text: "---\nname: invisible-characters\ndescription: Sorts\u200Bnotes a\uFE0F\n---\n# Sort notes\n\nNewest first.\n"
emoji-sequences:
  text: "---\nname: emoji-sequences\ndescription: Sorts 👩🏽\u200D💻 ⚠\uFE0F notes\n---\n# Sort notes\n\nNewest first.\n"
joiner-in-persian:
  text: "---\nname: joiner-in-persian\ndescription: می\u200Cخواهم\n---\n# Sort notes\n\nNewest first.\n"
terminal-escape:
  text: "---\nname: terminal-escape\ndescription: \"Sorts \\e[1mnotes\"\n---\n# Sort notes\n\nNewest first.\n"
crlf-colon-and-comment:
  text: "---\r\nname: crlf-colon-and-comment\r\ndescription: Sorts notes: newest first\r\nlicense: MIT # short\r\n---\r\n# Sort notes\r\n\r\nNewest first.\r\n"
crlf-bracket-start:
  text: "---\r\nname: crlf-bracket-start\r\ndescription: [beta] Sorts notes\r\n---\r\n# Sort notes\r\n\r\nNewest first.\r\n"
crlf-two-lists:
  text: "---\r\nname: crlf-two-lists\r\ndescription: Sorts notes\r\nargument-hint: [from] [to]\r\n---\r\n# Sort notes\r\n\r\nNewest first.\r\n"
crlf-star-word:
  text: "---\r\nname: crlf-star-word\r\ndescription: *Sorts notes\r\n---\r\n# Sort notes\r\n\r\nNewest first.\r\n"
crlf-block-and-tab:
  text: "---\r\nname: crlf-block-and-tab\r\ndescription: |\r\n  Sorts notes\r\nmetadata:\r\n\tauthor: docs\r\n---\r\n# Sort notes\r\n\r\nNewest first.\r\n"
colon-and-no-break-space:
  text: "---\nname: colon-and-no-break-space\ndescription: Sorts notes: newest first\u00A0\n---\n# Sort notes\n\nNewest first.\n"
crlf-no-break-space-after-key:
  text: "---\r\nname: crlf-no-break-space-after-key\r\ndescription:\u00A0Sorts C# notes\r\n---\r\n# Sort notes\r\n\r\nNewest first.\r\n"
