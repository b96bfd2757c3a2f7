# Encodings, fences, scalars, names and field types: one everyday fault a case.
blank-line-first:
  text: "\n---\nname: blank-line-first\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
bom:
  text: "\uFEFF---\nname: bom\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
clean:
  text: "---\nname: clean\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
comment-first:
  text: "<!-- generated -->\n---\nname: comment-first\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
compatibility-list:
  text: "---\nname: compatibility-list\ndescription: Sorts meeting notes by date. Use when notes are out of order.\ncompatibility: [claude-code, cursor]\n---\n# Sort notes\n\nPut the newest note first.\n"
context-fork:
  text: "---\nname: context-fork\ndescription: Sorts meeting notes by date. Use when notes are out of order.\ncontext: fork\nagent: Explore\nmodel: haiku\n---\n# Sort notes\n\nPut the newest note first.\n"
cp1252:
  text: "---\nname: cp1252\ndescription: Sorts café notes\n---\n# Sort notes\n\nPut the newest note first.\n"
  encoding: latin1
cr-only:
  text: "---\rname: cr-only\rdescription: Sorts meeting notes by date. Use when notes are out of order.\r---\r# Sort notes\r\rPut the newest note first.\r"
crlf:
  text: "---\r\nname: crlf\r\ndescription: Sorts meeting notes by date. Use when notes are out of order.\r\n---\r\n# Sort notes\r\n\r\nPut the newest note first.\r\n"
description-1024:
  text: "---\nname: description-1024\ndescription: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\n---\n# Sort notes\n\nPut the newest note first.\n"
description-1025:
  text: "---\nname: description-1025\ndescription: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\n---\n# Sort notes\n\nPut the newest note first.\n"
description-4000:
  text: "---\nname: description-4000\ndescription: word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word end\n---\n# Sort notes\n\nPut the newest note first.\n"
description-angle:
  text: "---\nname: description-angle\ndescription: Styles the <note-card> element\n---\n# Sort notes\n\nPut the newest note first.\n"
description-backtick-start:
  text: "---\nname: description-backtick-start\ndescription: `sort` for notes\n---\n# Sort notes\n\nPut the newest note first.\n"
description-bad-escape:
  text: "---\nname: description-bad-escape\ndescription: \"Sorts C:\\Users\\notes\"\n---\n# Sort notes\n\nPut the newest note first.\n"
description-bracket-start:
  text: "---\nname: description-bracket-start\ndescription: [beta] Sorts notes\n---\n# Sort notes\n\nPut the newest note first.\n"
description-cjk-400:
  text: "---\nname: description-cjk-400\ndescription: ああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああああ\n---\n# Sort notes\n\nPut the newest note first.\n"
description-colon:
  text: "---\nname: description-colon\ndescription: Sorts notes: newest first\n---\n# Sort notes\n\nPut the newest note first.\n"
description-dashes:
  text: "---\nname: description-dashes\ndescription: Sorts notes --- newest first\n---\n# Sort notes\n\nPut the newest note first.\n"
description-empty:
  text: "---\nname: description-empty\ndescription: \"\"\n---\n# Sort notes\n\nPut the newest note first.\n"
description-folded:
  text: "---\nname: description-folded\ndescription: >-\n  Sorts notes\n  by date\n---\n# Sort notes\n\nPut the newest note first.\n"
description-hash:
  text: "---\nname: description-hash\ndescription: Closes ticket #7 and tells the team\n---\n# Sort notes\n\nPut the newest note first.\n"
description-list:
  text: "---\nname: description-list\ndescription: [sorts, notes]\n---\n# Sort notes\n\nPut the newest note first.\n"
description-literal:
  text: "---\nname: description-literal\ndescription: |\n  Sorts notes\n  by date\n---\n# Sort notes\n\nPut the newest note first.\n"
description-null:
  text: "---\nname: description-null\ndescription: \n---\n# Sort notes\n\nPut the newest note first.\n"
description-number:
  text: "---\nname: description-number\ndescription: 2048\n---\n# Sort notes\n\nPut the newest note first.\n"
description-quote-start:
  text: "---\nname: description-quote-start\ndescription: \"Tidy\" notes by date\n---\n# Sort notes\n\nPut the newest note first.\n"
description-star-start:
  text: "---\nname: description-star-start\ndescription: **Sorts** notes\n---\n# Sort notes\n\nPut the newest note first.\n"
description-unindented:
  text: "---\nname: description-unindented\ndescription: Sorts notes\nby date\n---\n# Sort notes\n\nPut the newest note first.\n"
description-wrapped:
  text: "---\nname: description-wrapped\ndescription: Sorts notes\n  by date\n---\n# Sort notes\n\nPut the newest note first.\n"
description-wrapped-colon:
  text: "---\nname: description-wrapped-colon\ndescription: Sorts notes.\n  Use when: out of order\n---\n# Sort notes\n\nPut the newest note first.\n"
empty-file:
  text: ""
empty-frontmatter:
  text: "---\n---\n# Sort notes\n\nPut the newest note first.\n"
fence-dots:
  text: "---\nname: fence-dots\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n...\n# Sort notes\n\nPut the newest note first.\n"
fence-toml:
  text: "+++\nname = \"fence-toml\"\ndescription = \"Sorts notes\"\n+++\n# Sort notes\n\nPut the newest note first.\n"
fence-trailing-space:
  text: "--- \nname: fence-trailing-space\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n--- \n# Sort notes\n\nPut the newest note first.\n"
fence-unclosed:
  text: "---\nname: fence-unclosed\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n\n# Sort notes\n\nPut the newest note first.\n"
fence-yaml-tag:
  text: "---yaml\nname: fence-yaml-tag\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
file-lowercase:
  text: "---\nname: file-lowercase\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
  fileName: skill.md
gitignored:
  text: "---\nname: gitignored\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
  files: { .gitignore: "*.md\n" }
globs-unquoted:
  text: "---\nname: globs-unquoted\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nglobs: **/*.md\n---\n# Sort notes\n\nPut the newest note first.\n"
hint-angle:
  text: "---\nname: hint-angle\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nargument-hint: <folder>\n---\n# Sort notes\n\nPut the newest note first.\n"
hint-list:
  text: "---\nname: hint-list\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nargument-hint: [folder]\n---\n# Sort notes\n\nPut the newest note first.\n"
hint-two-lists:
  text: "---\nname: hint-two-lists\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nargument-hint: [from] [to]\n---\n# Sort notes\n\nPut the newest note first.\n"
key-case:
  text: "---\nName: key-case\nDescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
key-duplicate:
  text: "---\nname: key-duplicate\ndescription: Sorts meeting notes by date. Use when notes are out of order.\ndescription: Second text\n---\n# Sort notes\n\nPut the newest note first.\n"
key-no-space:
  text: "---\nname:key-no-space\ndescription:Sorts notes\n---\n# Sort notes\n\nPut the newest note first.\n"
key-unknown:
  text: "---\nname: key-unknown\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nowner: docs-team\n---\n# Sort notes\n\nPut the newest note first.\n"
license-list:
  text: "---\nname: license-list\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nlicense: [MIT]\n---\n# Sort notes\n\nPut the newest note first.\n"
link-as-text:
  text: "../../shared/SKILL.md"
manual-only:
  text: "---\nname: manual-only\ndescription: Sorts meeting notes by date. Use when notes are out of order.\ndisable-model-invocation: true\n---\n# Sort notes\n\nPut the newest note first.\n"
manual-only-string:
  text: "---\nname: manual-only-string\ndescription: Sorts meeting notes by date. Use when notes are out of order.\ndisable-model-invocation: \"true\"\n---\n# Sort notes\n\nPut the newest note first.\n"
metadata-nested:
  text: "---\nname: metadata-nested\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nmetadata:\n  tags: [a, b]\n  owner:\n    team: docs\n---\n# Sort notes\n\nPut the newest note first.\n"
metadata-string:
  text: "---\nname: metadata-string\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nmetadata: internal\n---\n# Sort notes\n\nPut the newest note first.\n"
model-only:
  text: "---\nname: model-only\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nuser-invocable: false\n---\n# Sort notes\n\nPut the newest note first.\n"
name--double:
  text: "---\nname: name--double\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
name-accent:
  text: "---\nname: résumé\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
name-colon:
  text: "---\nname: team:name-colon\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
name-mismatch:
  text: "---\nname: note-sorter\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
name-number:
  text: "---\nname: 4096\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
name-slash:
  text: "---\nname: team/name-slash\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
name-spaces:
  text: "---\nname: Name With Spaces\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
name-upper:
  text: "---\nname: Name-Upper\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
name_underscore:
  text: "---\nname: name_underscore\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn:
  text: "---\nname: nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn:
  text: "---\nname: nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
no-body:
  text: "---\nname: no-body\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n"
no-description:
  text: "---\nname: no-description\n---\n# Sort notes\n\nPut the newest note first.\n"
no-final-newline:
  text: "---\nname: no-final-newline\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---"
no-frontmatter:
  text: "# Sort notes\n\nPut the newest note first.\n"
no-name:
  text: "---\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
tab-indent:
  text: "---\nname: tab-indent\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nmetadata:\n\tauthor: docs\n---\n# Sort notes\n\nPut the newest note first.\n"
title-first:
  text: "# Notes\n\n---\nname: title-first\ndescription: Sorts meeting notes by date. Use when notes are out of order.\n---\n# Sort notes\n\nPut the newest note first.\n"
tools-comma:
  text: "---\nname: tools-comma\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nallowed-tools: Read, Grep, Bash(git:*)\n---\n# Sort notes\n\nPut the newest note first.\n"
tools-list:
  text: "---\nname: tools-list\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nallowed-tools:\n  - Read\n  - Grep\n---\n# Sort notes\n\nPut the newest note first.\n"
tools-map:
  text: "---\nname: tools-map\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nallowed-tools:\n  read: true\n---\n# Sort notes\n\nPut the newest note first.\n"
tools-null:
  text: "---\nname: tools-null\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nallowed-tools:\n---\n# Sort notes\n\nPut the newest note first.\n"
tools-star:
  text: "---\nname: tools-star\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nallowed-tools: *\n---\n# Sort notes\n\nPut the newest note first.\n"
utf16-le:
  text: "\uFEFF---\r\nname: utf16-le\r\ndescription: Sorts meeting notes by date. Use when notes are out of order.\r\n---\r\n# Sort notes\r\n\r\nPut the newest note first.\r\n"
  encoding: utf16le
yaml-anchor:
  text: "---\nname: yaml-anchor\ndescription: Sorts meeting notes by date. Use when notes are out of order.\nmetadata:\n  a: &x one\n  b: *x\n---\n# Sort notes\n\nPut the newest note first.\n"
linked-file:
  text: "---\nname: linked-file\ndescription: Sorts notes\n---\nPut the newest note first.\n"
  linked: true
