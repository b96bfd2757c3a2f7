# Names of MCP servers. Each has one tool, whose name is `findq` and a letter.
plain: notes
space: Note Store
package: npm:@acme/notes.v2
underscore: note_store_two
two-underscores: note__box
accent: nötes
brackets: notes(work)
digit-first: 1notes
long: notes-aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa
workspace: workspace
computer-use: computer-use
claude-in-chrome: claude-in-chrome
ide: ide
github-mcp-server: github-mcp-server
codex-apps: codex_apps
