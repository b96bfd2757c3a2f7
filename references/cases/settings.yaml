# Hooks and MCP servers, put where the host keeps them. Each hook and server has a name of its own, under which it
# records that it ran.
#
#   hooks     events. TOOL is the host's event before a tool call; `RUN name key=value` is a command that records itself
#   servers   entries as they are. `local` and `remote` are put in the host's own form; SERVER and URL lead to test servers
#   at        other files than the usual one; `user` is the usual one in the home folder, `plugin/` a plugin's folder
#   wrapper   other keys than the usual ones; `top` adds top-level keys; `spoil` makes JSON nonstandard
#   on        the hosts to try, if not all; `alone` those on which the case may harm others, so that it gets its own run

hooks-events:
  hooks:
    SessionStart: [{ hooks: [{ type: command, command: RUN SessionStart }] }]
    UserPromptSubmit: [{ hooks: [{ type: command, command: RUN UserPromptSubmit }] }]
    PreToolUse: [{ hooks: [{ type: command, command: RUN PreToolUse }] }]
    PostToolUse: [{ hooks: [{ type: command, command: RUN PostToolUse }] }]
    Stop: [{ hooks: [{ type: command, command: RUN Stop }] }]
    BeforeAgent: [{ hooks: [{ type: command, command: RUN BeforeAgent }] }]
    BeforeModel: [{ hooks: [{ type: command, command: RUN BeforeModel }] }]
    AfterModel: [{ hooks: [{ type: command, command: RUN AfterModel }] }]
    BeforeTool: [{ hooks: [{ type: command, command: RUN BeforeTool }] }]
    AfterTool: [{ hooks: [{ type: command, command: RUN AfterTool }] }]
    AfterAgent: [{ hooks: [{ type: command, command: RUN AfterAgent }] }]
    sessionStart: [{ hooks: [{ type: command, command: RUN lower-sessionStart }] }]
    userPromptSubmitted: [{ hooks: [{ type: command, command: RUN userPromptSubmitted }] }]
    preToolUse: [{ hooks: [{ type: command, command: RUN lower-preToolUse }] }]
    postToolUse: [{ hooks: [{ type: command, command: RUN lower-postToolUse }] }]
    agentStop: [{ hooks: [{ type: command, command: RUN agentStop }] }]
    beforeSubmitPrompt: [{ hooks: [{ type: command, command: RUN beforeSubmitPrompt }] }]
hooks-matchers:
  hooks:
    TOOL:
      - { matcher: Bash, hooks: [{ type: command, command: RUN capital-bash }] }
      - { matcher: bash, hooks: [{ type: command, command: RUN lower-bash }] }
      - { matcher: Shell, hooks: [{ type: command, command: RUN capital-shell }] }
      - { matcher: run_shell_command, hooks: [{ type: command, command: RUN run-shell-command }] }
      - { matcher: exec_command, hooks: [{ type: command, command: RUN exec-command }] }
      - { matcher: "*", hooks: [{ type: command, command: RUN star }] }
      - { matcher: Edit|Bash, hooks: [{ type: command, command: RUN pipe }] }
      - { matcher: "Edit,Bash", hooks: [{ type: command, command: RUN comma }] }
      - { matcher: as|shell, hooks: [{ type: command, command: RUN part-of-name }] }
      - { matcher: as.|shel., hooks: [{ type: command, command: RUN part-by-regex }] }
      - { matcher: ^Ba.*, hooks: [{ type: command, command: RUN capital-regex }] }
      - { matcher: ^ba.*, hooks: [{ type: command, command: RUN lower-regex }] }
      - { matcher: Bash(sleep *), hooks: [{ type: command, command: RUN permission-rule }] }
hooks-matchers-lower:
  on: [copilot]
  hooks:
    preToolUse:
      - { matcher: Bash, command: RUN flat-capital }
      - { matcher: edit|bash, command: RUN flat-lower }
      - { matcher: "*", command: RUN flat-star }
      - { matcher: as., command: RUN flat-part }
      - { matcher: ba.*, command: RUN flat-whole }
hooks-matchers-after:
  on: [claude-code, codex, copilot, qwen-code]
  hooks:
    PostToolUse:
      - { matcher: Bash, hooks: [{ type: command, command: RUN after-bash }] }
      - { matcher: Edit, hooks: [{ type: command, command: RUN after-edit }] }
hooks-matchers-session:
  hooks:
    SessionStart:
      - { matcher: startup, hooks: [{ type: command, command: RUN on-startup }] }
      - { matcher: startup|resume, hooks: [{ type: command, command: RUN on-either }] }
      - { matcher: clear, hooks: [{ type: command, command: RUN on-clear }] }
# Each sleep is seconds past the limit in milliseconds, since a busy host's timer is late.
hooks-timeout:
  hooks:
    TOOL:
      - { hooks: [{ type: command, command: sleep 3; RUN within-30, timeout: 30 }] }
      - { hooks: [{ type: command, command: sleep 5; RUN within-1000, timeout: 1000 }] }
hooks-fields:
  hooks:
    TOOL:
      - { hooks: [{ type: command, command: RUN unknown-key, colour: green }] }
      - { hooks: [{ type: command, command: RUN despite-if, if: Bash(git *) }] }
      - { hooks: [{ type: command, command: RUN with-env value="$PROBE_OWN", env: { PROBE_OWN: own } }] }
      - { hooks: [{ type: command, command: RUN with-cwd folder="$PWD", cwd: /usr }] }
hooks-input:
  hooks:
    TOOL: [{ hooks: [{ type: command, command: RUN input }] }]
    preToolUse: [{ hooks: [{ type: command, command: RUN input-lower }] }]
hooks-folders:
  hooks:
    TOOL:
      - hooks:
          - type: command
            command: >-
              RUN folders CLAUDE_PROJECT_DIR="$CLAUDE_PROJECT_DIR" GEMINI_PROJECT_DIR="$GEMINI_PROJECT_DIR"
              QWEN_PROJECT_DIR="$QWEN_PROJECT_DIR" COPILOT_PROJECT_DIR="$COPILOT_PROJECT_DIR"
              CURSOR_PROJECT_DIR="$CURSOR_PROJECT_DIR" CLAUDE_PLUGIN_ROOT="$CLAUDE_PLUGIN_ROOT"
hooks-flat:
  hooks: { SessionStart: [{ type: command, command: RUN flat }] }
hooks-flat-guard:
  alone: [claude-code]
  hooks: { TOOL: [{ type: command, command: RUN flat-guard }] }
hooks-no-type:
  alone: [codex]
  hooks: { SessionStart: [{ hooks: [{ command: RUN no-type }] }] }
hooks-unknown-type:
  alone: [codex]
  hooks: { SessionStart: [{ hooks: [{ type: telegram, command: RUN unknown-type }] }] }
hooks-prompt-type:
  on: [codex, gemini-cli]
  hooks: { Stop: [{ hooks: [{ type: prompt, prompt: Check the work. }] }] }
hooks-bash-key:
  alone: [codex]
  hooks: { SessionStart: [{ hooks: [{ type: command, bash: RUN bash-key }] }] }
hooks-top-keys:
  alone: [codex]
  top: { version: 1, permissions: { allow: [] } }
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN top-keys }] }] }
hooks-description:
  top: { description: Some hooks }
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN description }] }] }
hooks-user:
  at: [user]
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN user-hook }] }] }
hooks-twice:
  at: [project, user]
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN twice }] }] }
hooks-claude:
  at: [.claude/settings.json]
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN claude-hook }] }] }
hooks-claude-local:
  at: [.claude/settings.local.json]
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN claude-local-hook }] }] }
hooks-claude-user:
  at: [~/.claude/settings.json]
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN claude-user-hook }] }] }
hooks-claude-twice:
  on: [copilot]
  at: [project, .claude/settings.json]
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN claude-twice }] }] }
hooks-codex-config:
  on: [codex]
  at: [.codex/config.toml]
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN codex-config }] }] }
hooks-copilot-settings:
  on: [copilot]
  at: [.github/copilot/settings.json]
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN copilot-settings }] }] }
hooks-plugin:
  on: [claude-code]
  at: [plugin/hooks/hooks.json]
  hooks: { SessionStart: [{ hooks: [{ type: command, command: 'RUN plugin-hook root="${CLAUDE_PLUGIN_ROOT}"' }] }] }
hooks-manifest:
  on: [claude-code]
  at: [plugin/.claude-plugin/plugin.json]
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN manifest-hook }] }] }

mcp-local:
  local: { plain: { env: { PROBE_OWN: own }, cwd: /usr } }
mcp-command:
  alone: [opencode]
  servers: { no-type: { command: sh, args: [SERVER, no-type] } }
mcp-type-stdio:
  on: &but-opencode [claude-code, cline, codex, copilot, gemini-cli, pi, qwen-code]
  servers: { type-stdio: { type: stdio, command: sh, args: [SERVER, type-stdio] } }
mcp-type-local:
  on: *but-opencode
  alone: [cline]
  servers: { type-local: { type: local, command: sh, args: [SERVER, type-local] } }
mcp-command-list:
  on: [claude-code, codex, copilot, gemini-cli, opencode, pi, qwen-code]
  alone: [codex]
  servers: { as-list: { type: local, command: [sh, SERVER, as-list] } }
mcp-url:
  on: *but-opencode
  servers: { url-http: { url: URL/http/url-http }, url-sse: { url: URL/sse/url-sse } }
mcp-type-http:
  alone: [cline, opencode]
  servers: { http-http: { type: http, url: URL/http/http-http }, http-sse: { type: http, url: URL/sse/http-sse } }
mcp-type-sse:
  on: *but-opencode
  servers: { sse-http: { type: sse, url: URL/http/sse-http }, sse-sse: { type: sse, url: URL/sse/sse-sse } }
mcp-type-streamable:
  on: &lenient [claude-code, codex, copilot, gemini-cli, pi, qwen-code]
  servers: { streamable: { type: streamable-http, url: URL/http/streamable } }
mcp-type-camel:
  on: *but-opencode
  servers: { camel: { type: streamableHttp, url: URL/http/camel } }
mcp-type-remote:
  on: [claude-code, codex, copilot, gemini-cli, opencode, pi, qwen-code]
  servers:
    remote-http: { type: remote, url: URL/http/remote-http }
    remote-sse: { type: remote, url: URL/sse/remote-sse }
mcp-http-url:
  on: *lenient
  alone: [codex]
  servers: { http-url: { httpUrl: URL/http/http-url } }
mcp-nested:
  on: [cline]
  servers: { nested: { transport: { type: stdio, command: sh, args: [SERVER, nested] } } }
mcp-switches:
  local: { off-disabled: { disabled: true }, off-enabled: { enabled: false } }
mcp-unknown-key:
  local: { odd-key: { colour: green } }
mcp-number:
  alone: [cline, codex, opencode]
  local: { number: { env: { PROBE_OWN: 1 } } }
mcp-name:
  local: { a.b: {} }
mcp-variables:
  local:
    in-args:
      args: ["braced=${PROBE_VALUE}", "braced-default=${PROBE_NONE:-set}", bare=$PROBE_VALUE, "env-prefix=${env:PROBE_VALUE}", "env-braces={env:PROBE_VALUE}"]
    in-env:
      env: { PROBE_braced: "${PROBE_VALUE}", PROBE_default: "${PROBE_NONE:-set}", PROBE_bare: $PROBE_VALUE, PROBE_prefix: "${env:PROBE_VALUE}", PROBE_braces: "{env:PROBE_VALUE}" }
  remote:
    in-headers:
      headers: { x-probe-braced: "${PROBE_VALUE}", x-probe-default: "${PROBE_NONE:-set}", x-probe-bare: $PROBE_VALUE, x-probe-prefix: "${env:PROBE_VALUE}", x-probe-braces: "{env:PROBE_VALUE}" }
    in-url:
      query: "braced=${PROBE_VALUE}&braced-default=${PROBE_NONE:-set}&bare=$PROBE_VALUE&env-prefix=${env:PROBE_VALUE}&env-braces={env:PROBE_VALUE}"
mcp-folders:
  local: { in-folders: { args: ["claude=${CLAUDE_PROJECT_DIR}", "editor=${workspaceFolder}"] } }
mcp-command-value:
  local: { computed: { env: { PROBE_OWN: "!echo ran" } } }
mcp-by-name:
  on: [codex]
  local: { passed-on: { env_vars: [PROBE_VALUE] } }
  remote: { named: { env_http_headers: { x-probe: PROBE_VALUE }, bearer_token_env_var: PROBE_VALUE } }
mcp-user:
  at: [user]
  local: { user-server: {} }
mcp-twice-project:
  on: [claude-code, codex, copilot, gemini-cli, opencode, pi, qwen-code]
  name: twice
  local: { twice-project: {} }
mcp-twice-user:
  on: [claude-code, codex, copilot, gemini-cli, opencode, pi, qwen-code]
  at: [user]
  name: twice
  local: { twice-user: {} }
mcp-twice-claude:
  on: [qwen-code]
  at: [.mcp.json]
  name: twice
  local: { twice-claude: {} }
mcp-claude:
  at: [.mcp.json]
  wrapper: [mcpServers]
  servers: { claude-server: { command: sh, args: [SERVER, claude-server], env: { PROBE_OWN: "${PROBE_VALUE}" } } }
mcp-github:
  on: [copilot]
  alone: [copilot]
  at: [.github/mcp.json]
  local: { github-server: {} }
mcp-github-beside:
  on: [copilot]
  at: [.github/mcp.json]
  local: { github-beside: {} }
mcp-vscode:
  on: [copilot]
  at: [.vscode/mcp.json]
  wrapper: [servers]
  local: { vscode-server: {} }
mcp-cline-docs:
  on: [cline]
  at: [.cline/mcp.json, ~/.cline/mcp.json]
  local: { cline-docs: {} }
mcp-opencode-folder:
  on: [opencode]
  at: [.opencode/opencode.jsonc]
  wrapper: [mcp, servers]
  local: { second-wrapper: {} }
mcp-foreign-wrapper:
  on: [opencode]
  wrapper: [mcpServers]
  local: { foreign-wrapper: {} }
mcp-no-wrapper:
  on: [claude-code, copilot]
  alone: [claude-code, copilot]
  wrapper: []
  local: { no-wrapper: {} }
mcp-plugin:
  on: [claude-code]
  at: [plugin/.mcp.json]
  wrapper: []
  local: { plugin-server: { args: ["root=${CLAUDE_PLUGIN_ROOT}", "project=${CLAUDE_PROJECT_DIR}"] } }

comments:
  alone: [claude-code, cline, codex, copilot, gemini-cli, opencode, pi, qwen-code]
  spoil: comments
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN hook }] }] }
  local: { server: {} }
trailing-commas:
  alone: [claude-code, cline, codex, copilot, gemini-cli, opencode, pi, qwen-code]
  spoil: trailing-commas
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN hook }] }] }
  local: { server: {} }
byte-order-mark:
  alone: [claude-code, cline, codex, copilot, gemini-cli, opencode, pi, qwen-code]
  spoil: byte-order-mark
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN hook }] }] }
  local: { server: {} }
subfolder:
  on: [claude-code, codex, copilot, gemini-cli, opencode, pi, qwen-code]
  alone: [claude-code, codex, copilot, gemini-cli, opencode, pi, qwen-code]
  startIn: packages/app
  hooks: { SessionStart: [{ hooks: [{ type: command, command: RUN hook folder="$PWD" }] }] }
  local: { server: {} }
