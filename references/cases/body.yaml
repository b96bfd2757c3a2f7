# What becomes of a piece of a skill's body. The skill declares `arguments: [color, shade, finish]`, and is given
# the words `red blue`, or none. The audit must predict each case that is not `beyondRegistry`.
arguments: { text: "Summarise $ARGUMENTS." }
arguments-braces: { text: "Summarise ${ARGUMENTS}." }
arguments-escaped: { text: 'Write \$ARGUMENTS here.' }
arguments-in-fence: { text: "```sh\nsort $ARGUMENTS\n```" }
arguments-longer-word: { text: "Read $ARGUMENTS_FILE now." }
arguments-lower-case: { text: "Summarise $arguments." }

indexed: { text: "Take $ARGUMENTS[0] and $ARGUMENTS[1]." }
indexed-escaped: { text: 'Write \$ARGUMENTS[0] here.' }
indexed-missing: { text: "Take $ARGUMENTS[7]." }

positional: { text: "Take $1 now." }
positional-zero: { text: "Take $0 now." }
positional-two: { text: "Take $2 now." }
positional-missing: { text: "Take $7 now." }
positional-ten: { text: "It costs $10 a month." }
positional-leading-zero: { text: "Take $01 now." }
positional-price: { text: "The fee is $1.50." }
positional-price-zero: { text: "The fee is $0.99." }
positional-thousands: { text: "The fee is $1,000." }
positional-comma: { text: "Take $1, then stop." }
positional-cents-comma: { text: "The fee is $1,50." }
positional-full-stop: { text: "Take $1." }
positional-extension: { text: "Open $1.md now." }
positional-letter: { text: "From $1k to $5k." }
positional-underscore: { text: "Open $1_old now." }
positional-range: { text: "It costs $1-3 or $1/month." }
positional-after-word: { text: "It costs US$1 each." }
positional-two-dollars: { text: "Make has $$1 here." }
positional-braces: { text: "Take ${1} or ${1:-none}." }
positional-escaped: { text: 'It costs \$1 each.' }
positional-escaped-twice: { beyondRegistry: true, text: 'Open C:\\$1 now.' }
positional-in-span: { text: "Run `sort $1` now." }
positional-in-fence: { text: "```sh\nsort \"$1\"\n```" }
positional-after-capital: { text: "It costs R$1 each." }
positional-after-three-capitals: { text: "It costs USD$1 each." }
positional-after-lower-case: { text: "Open file$1 now." }
positional-four-after-comma: { text: "Take $1,0000 now." }
positional-escaped-price: { text: 'The fee is \$1.50.' }
awk-print: { text: "```sh\nawk '{print $1}'\n```" }
awk-print-two: { text: "ls | gawk -F: '{ print $1, $0 }' $1" }
awk-quoted-separator: { text: "awk -F ' ' '{print $1}'" }
awk-condition: { text: "awk 'NR>1 {print $1}'" }
awk-sum: { text: "awk '{ s += $1 } END { print s }'" }
awk-print-more: { text: "awk '{print $1, $NF}'" }
awk-variable: { text: "awk -v a=b '{print $1}'" }

named: { text: "Paint it $color, then $shade." }
named-missing: { text: "Add $finish." }
named-braces: { text: "Paint it ${color}." }
named-longer-word: { text: "List $colors." }
named-undeclared: { text: "Use $brush." }
named-escaped: { text: 'Write \$color here.' }

# No two commands are the same: Claude Code puts an output at the first place where its command is written.
shell-line-start: { text: "!`echo ran1`" }
shell-after-space: { text: "State: !`echo ran2` now." }
shell-after-letter: { text: "State!`echo ran3` now." }
shell-after-equals: { text: "STATE=!`echo ran4` now." }
shell-after-bracket: { text: "State (!`echo ran5`) now." }
shell-escaped: { text: 'State: \!`echo ran6` now.' }
shell-space-between: { text: "State: ! `echo ran7` now." }
shell-two-lines: { text: "State: !`true\necho ran8` now." }
shell-in-fence: { text: "```md\nState: !`echo ran9`\n```" }
shell-in-double-span: { text: "Write `` !`echo ran10` `` there." }
shell-in-comment: { text: "<!-- !`echo ran11` -->" }
# A code span that ends in an exclamation mark, with another after it.
shell-between-spans: { text: "Type `go !` echo ran12 `stop` here." }
shell-between-spans-no-space: { text: "Type `go!` echo ran13 `stop` here." }
shell-after-span: { text: "Run `git` on !`echo ran30` now." }
shell-after-lone-backtick: { text: "A ` is before !`echo ran31` now." }
shell-block-with-language: { text: "```!sh\necho ran32\n```" }
shell-block: { text: "```!\necho ran14\n```" }
shell-block-tildes: { text: "~~~!\necho ran15\n~~~" }
shell-block-in-fence: { text: "````md\n```!\necho ran16\n```\n````" }
# In a skill of its own, since it may keep the whole body from the model.
shell-failing: { alone: true, beyondRegistry: true, text: "State: !`ls no-such-file` now." }

# `file` is made, and the observation is whether its content reaches the model.
file-in-project: { text: "See @notes.txt now.", file: notes.txt }
file-in-skill: { text: "See @guide.txt now.", file: "{skill}/guide.txt" }
file-by-skill-variable: { beyondRegistry: true, text: "See @${CLAUDE_SKILL_DIR}/terms.txt now.", file: "{skill}/terms.txt" }
file-in-span: { text: "See `@quoted.txt` now.", file: quoted.txt }
file-by-link: { text: "Read [terms](../../../linked.txt).", file: linked.txt }

skill-dir: { text: "${CLAUDE_SKILL_DIR}" }
skill-dir-bare: { text: "$CLAUDE_SKILL_DIR" }
skill-dir-default: { text: "${CLAUDE_SKILL_DIR:-.}" }
project-dir: { text: "${CLAUDE_PROJECT_DIR}" }
project-dir-bare: { text: "$CLAUDE_PROJECT_DIR" }
session-id: { text: "${CLAUDE_SESSION_ID}" }
session-id-bare: { text: "$CLAUDE_SESSION_ID" }
effort: { text: "${CLAUDE_EFFORT}" }
plugin-root: { text: "${CLAUDE_PLUGIN_ROOT}" }
plugin-root-bare: { text: "$CLAUDE_PLUGIN_ROOT" }
plugin-data: { text: "${CLAUDE_PLUGIN_DATA}" }
unprefixed-skill-dir: { text: "${SKILL_DIR}" }
copilot-skill-dir: { text: "${COPILOT_SKILL_DIR}" }
qwen-skill-root: { text: "${QWEN_SKILL_ROOT}" }
environment-variable: { text: "${HOME}" }
base-dir: { text: "{baseDir}" }
template-args: { text: "{{args}}" }
template-shell: { text: "!{echo ran17}" }
all-arguments-sign: { text: "$@" }
editor-input: { text: "${input:color}" }
xml-tags: { text: '<example kind="good">a & b</example>' }
html-comment: { text: "<!-- a remark -->" }
