/** The vocabulary's words, with what each means. */

import type { Capability, Evidence, Feature, FileFormat, LengthUnit, Syntax, ValueType } from "../vocabulary.ts";
import { choice } from "./choice.ts";

export const evidence = choice<Evidence>({
  observed: "It was seen on the release under `host`.",
  documented: "The vendor's docs or source code state it.",
  reported: "Only a third party states it, so it never makes an error.",
});

export const capability = choice<Capability>({
  shell: "The tool runs a command.",
  read: "It reads a file.",
  write: "It creates a file.",
  edit: "It changes a part of a file.",
  glob: "It finds files by name.",
  grep: "It searches the text of files.",
  "web-fetch": "It fetches a URL.",
  "web-search": "It searches the web.",
  "ask-user": "It puts a question to the user.",
  todo: "It keeps a list of tasks.",
  subagent: "It starts a subagent.",
  skill: "It activates a skill.",
  "plan-mode": "It enters or leaves a mode for planning.",
  notebook: "It edits a Jupyter notebook.",
});

export const feature = choice<Feature>({
  "manual-only": "Only the user may invoke the file.",
  "model-only": "Only the model may invoke it.",
  disabled: "It is switched off.",
  "forked-context": "It runs in a context of its own.",
  hooks: "It brings hooks.",
  "path-scoping": "It applies only to files that match some patterns.",
  "tool-restriction": "It takes tools away.",
  "tool-approval": "It lets tools run without a question.",
  "model-choice": "It chooses the model.",
  effort: "It sets the reasoning effort.",
  "trigger-text": "It tells the model more about when to use it.",
  "argument-hint": "It shows the user which arguments to give.",
  "named-arguments": "It gives names to its arguments.",
  "mcp-servers": "It brings MCP servers.",
  requirements: "It loads only where its requirements are met.",
  "direct-dispatch": "It goes to a tool without the model.",
  "agent-choice": "It chooses the agent that runs it.",
});

export const syntax = choice<Syntax>({
  arguments: "It is written `$ARGUMENTS`.",
  "indexed-arguments": "It is written `$ARGUMENTS[0]`.",
  "positional-arguments": "It is written `$1`.",
  "named-arguments": "It is written `$file`, and declared under `arguments`.",
  "shell-arguments": "It is written `$@`, `${@:2}` or `${1:-default}`.",
  "inline-shell": "It is written `` !`command` ``.",
  "shell-block": "It is a code fence whose info string is `!`.",
  "file-mention": "It is written `@path`.",
  "braced-arguments": "It is written `{{args}}`.",
  "braced-shell": "It is written `!{command}`.",
  "braced-file": "It is written `@{path}`.",
  "input-variable": "It is written `${input:name}`.",
});

export const fileFormat = choice<FileFormat>({
  markdown: "The file is Markdown, with any fields as frontmatter.",
  json: "It is JSON.",
  toml: "It is TOML.",
  yaml: "It is YAML.",
});

export const valueType = choice<ValueType>({
  string: "The value is text.",
  number: "It is a number.",
  boolean: "It is true or false.",
  null: "It is null, as for a key with no value.",
  list: "It is a list.",
  map: "It is a map.",
  date: "The host's parser takes it for a date.",
});

export const lengthUnit = choice<LengthUnit>({
  characters: "Unicode code points are counted.",
  "utf16-units": "UTF-16 code units are counted, as in JavaScript.",
  bytes: "UTF-8 bytes are counted.",
});
