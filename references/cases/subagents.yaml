# Whether a subagent file loads. A case is a sound file with one thing changed; `{id}` stands for the case's id.
# `fields` are more frontmatter lines, and `toml` is the same for a host that wants TOML. null leaves a key out.
clean: { toml: "" }
byte-order-mark: { before: "\uFEFF", toml: "" }
blank-line-first: { before: "\n" }
crlf: { lineEnd: "\r\n", toml: "" }
crlf-and-colon: { lineEnd: "\r\n", description: "Sorts {id}: fast" }
utf-16: { before: "\uFEFF", encoding: utf16le, toml: "" }
cp1252: { description: "Sorts {id} café notes", encoding: latin1, toml: "" }
no-frontmatter: { text: "# {id}\n\nPut the newest note first.\n" }
fence-trailing-space: { text: "--- \nname: {id}\ndescription: Sorts notes\n--- \nPut the newest note first.\n" }
unclosed: { text: "---\nname: {id}\ndescription: Sorts notes\n\nPut the newest note first.\n" }
rule-in-body: { body: "Put the newest note first.\n\n---\n\nThen stop.\n" }
empty-body: { body: "", toml: "" }
short-body: { body: "Sort.\n" }
long-body: { padBody: 31000 }
huge-body: { padBody: 1048576 }
duplicate-key: { fields: "description: Sorts {id} again" }
yaml-beyond-repair: { description: "[beta] Sorts {id}" }
yaml-half-repaired: { description: "[beta] Sorts {id}", fields: "note: a: b" }

no-name: { name: null, toml: "" }
name-empty: { name: '""' }
name-number: { name: "2048" }
name-list: { name: "[{id}]" }
name-spaces: { name: "Two Words {id}", toml: "" }
name-upper-case: { name: "Upper-{id}" }
name-colon: { name: "team:{id}" }
name-leading-hyphen: { name: "-{id}" }
name-dot: { name: "{id}.v2" }
name-accent: { name: "é-{id}" }
name-reserved: { name: main }
name-general-purpose: { name: general-purpose }
name-generalist: { name: generalist }
name-51: { name: "{id}-aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa" }
name-257: { name: "{id}", padName: 249 }

no-description: { description: null, toml: "" }
description-empty: { description: '""' }
description-null: { description: "" }
description-number: { description: "7" }
description-list: { description: "[a, b]" }
description-colon: { description: "Sorts {id}: newest first" }
description-hash: { description: "Sorts {id} #7 first" }
description-escaped-examples: { description: 'Sorts {id}. Examples:\n\n<example>Context: a mess\nuser: "Tidy up"</example>' }
description-loose-examples: { description: "Sorts {id}.\n<example>\nContext: a mess\nuser: \"Tidy up\"\n</example>" }
description-indented-examples: { description: "Sorts {id}. Examples:\n  <example>\n  Context: a mess\n  </example>" }
description-block-examples: { description: "|\n  Sorts {id}.\n\n  <example>\n  user: \"Tidy up\"\n  </example>" }
colon-and-colour: { description: "Sorts {id}: newest first", fields: "color: green" }

unknown-key: { fields: "vibe: calm", toml: 'vibe = "calm"' }
tools-string: { fields: "tools: Read, Grep", toml: 'tools = "Read, Grep"' }
tools-list: { fields: "tools: [Read, Grep]", toml: 'tools = ["Read"]' }
tools-snake-case: { fields: "tools: [read_file, glob, mcp_docs_search, mcp_docs_*, mcp_*]" }
tools-double-underscore: { fields: "tools: [mcp__docs__search]" }
tools-empty-list: { fields: "tools: []" }
tools-null: { fields: "tools:" }
tools-map: { fields: "tools: {write: false}" }
tools-map-of-text: { fields: "tools: {write: deny}" }
tools-number-in-list: { fields: "tools: [glob, 1]" }
permission-map: { fields: "permission: {edit: deny, bash: {'git *': allow, '*': ask}}" }
permission-bad-action: { fields: "permission: {edit: never}" }
permission-pattern-for-fetch: { fields: "permission: {webfetch: {'*': deny}}" }
colour-named: { fields: "color: green" }
colour-hex: { fields: 'color: "#0077B6"' }
colour-short-hex: { fields: 'color: "#07B"' }
colour-unquoted-hex: { fields: "color: #0077B6" }
colour-theme: { fields: "color: accent" }
model-alias: { fields: "model: sonnet", toml: 'model = "sonnet"' }
model-list: { fields: "model: [a, b]", toml: 'model = ["a"]' }
model-map: { fields: "model: {a: b}" }
model-null: { fields: "model:" }
model-number: { fields: "model: 4.5" }
model-policy-unknown: { fields: "model-policy: strict" }
mode-subagent: { fields: "mode: subagent" }
mode-unknown: { fields: "mode: agent" }
flags-as-text: { fields: "hidden: 'true'\nuser-invocable: 'false'" }
manual-only: { fields: "disable-model-invocation: true" }
manual-only-as-text: { fields: "disable-model-invocation: 'true'" }
infer-as-text: { fields: "infer: 'false'" }
deferred-tool-loading-as-text: { fields: "deferred-tool-loading: 'true'" }
strict-tools-list-as-text: { fields: "strict-tools-list: 'true'" }
include-custom-instructions-as-text: { fields: "include-custom-instructions: 'true'" }
github-as-text: { fields: "github: all" }
effort-number: { fields: "reasoning-effort: 3" }
limits-zero: { fields: "steps: 0\nmax_turns: 0\nmaxIterations: 0" }
max-turns-camel: { fields: "maxTurns: 5" }
max-turns-snake: { fields: "max_turns: 5" }
temperature-text: { fields: "temperature: low" }
approval-unknown: { fields: "approvalMode: never", toml: 'sandbox_mode = "none"' }
skills-string: { fields: "skills: a, b" }
skills-list: { fields: "skills: [a, b]", toml: 'skills = ["a"]' }
hooks-sound: { fields: "hooks: {PreToolUse: [{matcher: Bash, hooks: [{type: command, command: 'true'}]}]}" }
hooks-list: { fields: "hooks: [a]" }
hooks-unknown-event: { fields: "hooks: {pre: 'true', post: 'true'}" }
hooks-flat-guard: { fields: "hooks: {PreToolUse: [{type: command, command: 'true'}]}" }
hooks-flat-stop: { fields: "hooks: {Stop: [{type: command, command: 'true'}]}" }
hooks-prompt: { fields: "hooks: {Stop: [{hooks: [{type: prompt, prompt: Done?}]}]}" }
servers-sound:
  fields: "mcp-servers: {a: {command: 'true', args: [], tools: ['*']}}"
  toml: 'mcp_servers.a = { command = "true" }'
servers-incomplete: { fields: "mcp-servers: {a: {command: 'true', args: []}}", toml: "mcp_servers.a = { args = [] }" }
servers-camel: { fields: "mcpServers: {a: {command: 'true'}}" }
servers-snake: { fields: "mcp_servers: {a: {command: 'true'}}" }
servers-list: { fields: "mcp-servers: [a]" }
