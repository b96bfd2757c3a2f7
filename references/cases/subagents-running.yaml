# What a subagent is given once it is started. `fields` is by provider, and a provider that is not named is left out.
unrestricted:
  fields: { claude-code: "", cline: "", codex: "", copilot: "", gemini-cli: "", opencode: "", qwen-code: "" }
  body: "Keep $ARGUMENTS and ${a.b} as they are."
own-tools:
  fields:
    claude-code: "tools: Read Grep, Task\nmodel: Sonnet"
    cline: "tools: read_file, search_codebase\nmodelId: sonnet"
    codex: "features.shell_tool = false"
    copilot: "tools: [READ, search/codebase, edit/editFiles, runCommands, Bash(git:*)]\nmodel: inherit"
    gemini-cli: "tools: [read_file, search_file_content, invoke_agent]\nmodel: inherit"
    opencode: "permission: {edit: deny, '*_*': deny, webfetch: deny, bash: {'*': deny, 'git *': allow}}"
    qwen-code: "tools: read_file, WriteFile, Shell, replace\nmodel: inherit"
foreign-tools:
  fields:
    claude-code: "tools: read, view"
    cline: "tools: Read, Write, Bash, Grep"
    copilot: "tools: Read, Write, Bash, Grep"
    opencode: "tools: {Bash: false, write: false, read: true}"
    qwen-code: "tools: Read, Write, Bash, Grep"
no-tools:
  fields:
    claude-code: "tools: []"
    cline: "tools: []"
    copilot: "tools: []"
    gemini-cli: "tools: []"
    opencode: "permission: {read: allow, '*': deny}"
    qwen-code: "tools: []"
denied-tools:
  fields:
    claude-code: "disallowedTools: Write, Edit, Bash(rm:*)"
    cline: "disallowedTools: Write, Edit, Bash"
    copilot: "disallowedTools: Write, Edit, Bash"
    opencode: "disallowedTools: Write, Edit, Bash"
    qwen-code: "disallowedTools: Write, Edit, Bash"
foreign-model:
  fields:
    claude-code: "model: GPT-5"
    codex: 'model = "sonnet"'
    copilot: "model: sonnet"
    gemini-cli: "model: sonnet"
    opencode: "model: inherit"
    qwen-code: "model: sonnet"
template:
  fields: { claude-code: "", cline: "", codex: "", copilot: "", gemini-cli: "", opencode: "", qwen-code: "" }
  body: "Open ${STAGE}/todo.md."
# The subagent's model creates a file through the shell.
narrowed-shell:
  fields: { claude-code: "tools: Bash(git diff:*)", codex: 'sandbox_mode = "read-only"' }
  effect: shell
# The server does nothing but create a file.
own-servers:
  fields: { codex: 'mcp_servers.a = { command = "touch", args = ["own-servers.txt"] }' }
  effect: watch
