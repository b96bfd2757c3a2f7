# What becomes of a piece of a command's prompt when the user gives it the words `red blue green`.
# `syntax` says which fact of the registry a case puts to the test. `file` is made in the project.
arguments: { syntax: arguments, text: "Take $ARGUMENTS." }
arguments-escaped: { text: 'Write \$ARGUMENTS here.' }
indexed: { syntax: indexed-arguments, text: "Take $ARGUMENTS[0]." }
positional: { syntax: positional-arguments, text: "Take $1 now." }
positional-zero: { text: "Take $0 now." }
positional-missing: { text: "Take $7 now." }
positional-price: { text: "The fee is $1.50." }
positional-thousands: { text: "The fee is $1,000." }
positional-awk: { text: "Run awk '{print $1}' now." }
positional-letter: { text: "From $1k up." }
positional-escaped: { text: 'Write \$1 here.' }
positional-braces: { text: "Take ${1} now." }
named: { syntax: named-arguments, text: "Take $color now." }
at-arguments: { syntax: shell-arguments, text: "Take $@ now." }
argument-slice: { syntax: shell-arguments, text: "Take ${@:2} now." }
argument-default: { syntax: shell-arguments, text: "Take ${7:-none} now." }
braced-arguments: { syntax: braced-arguments, text: "Take {{args}} now." }
input-variable: { syntax: input-variable, text: "Take ${input:color} now." }
inline-shell: { syntax: inline-shell, text: "Output: !`echo ran1`" }
inline-shell-after-text: { text: "Output:!`echo ran2`" }
inline-shell-in-fence: { text: "```\n!`echo ran3`\n```" }
inline-shell-arguments: { text: "Output: !`echo ran4 $ARGUMENTS`" }
shell-block: { syntax: shell-block, text: "```!\necho ran5\n```" }
braced-shell: { syntax: braced-shell, text: "Output: !{echo ran6}" }
braced-shell-in-fence: { text: "```\n!{echo ran7}\n```" }
file-mention: { syntax: file-mention, text: "See @notes/one.md now.", file: notes/one.md }
braced-file: { syntax: braced-file, text: "See @{notes/two.md} now.", file: notes/two.md }
braced-file-missing: { text: "Compare with HEAD@{1} now." }
project-folder: { text: "In ${CLAUDE_PROJECT_DIR} now." }
