/** The words that registry entries use. Kept apart from the schema so that the audit need not load the validator. */

export const KINDS = ["skill", "subagent", "command", "rule", "instructions", "hooks", "mcp"] as const;
export type Kind = (typeof KINDS)[number];

/** Strongest first. */
export const EVIDENCE_LEVELS = ["observed", "documented", "reported"] as const;
export type Evidence = (typeof EVIDENCE_LEVELS)[number];

export const CAPABILITIES = [
  "shell",
  "read",
  "write",
  "edit",
  "glob",
  "grep",
  "web-fetch",
  "web-search",
  "ask-user",
  "todo",
  "subagent",
  "skill",
  "plan-mode",
  "notebook",
] as const;
export type Capability = (typeof CAPABILITIES)[number];

/** What a frontmatter field does, whatever a provider calls it. */
export const FEATURES = [
  "manual-only",
  "model-only",
  "disabled",
  "forked-context",
  "hooks",
  "path-scoping",
  "tool-restriction",
  "tool-approval",
  "model-choice",
  "effort",
  "trigger-text",
  "argument-hint",
  "named-arguments",
  "mcp-servers",
  "requirements",
  "direct-dispatch",
  "agent-choice",
] as const;
export type Feature = (typeof FEATURES)[number];

export const SYNTAXES = [
  "arguments", // $ARGUMENTS
  "indexed-arguments", // $ARGUMENTS[0]
  "positional-arguments", // $1
  "named-arguments", // $file, declared under `arguments`
  "shell-arguments", // $@, ${@:2}, ${1:-default}
  "inline-shell", // !`command`
  "shell-block", // a code fence whose info string is !
  "file-mention", // @path
  "braced-arguments", // {{args}}
  "braced-shell", // !{command}
  "braced-file", // @{path}
  "input-variable", // ${input:name}
] as const;
export type Syntax = (typeof SYNTAXES)[number];

export const FILE_FORMATS = ["markdown", "json", "toml", "yaml"] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

export const VALUE_TYPES = ["string", "number", "boolean", "null", "list", "map", "date"] as const;
export type ValueType = (typeof VALUE_TYPES)[number];

export const LENGTH_UNITS = ["characters", "utf16-units", "bytes"] as const;
export type LengthUnit = (typeof LENGTH_UNITS)[number];
