import { type Descriptions, lossRule, rule } from "./description.ts";

export const COMMON_RULES = {
  "kind-unsupported": lossRule("format", "The provider has no such kind of file.", "Use the provider's nearest form."),
  "format-foreign": rule(
    "format",
    "The provider keeps this kind in another format, such as TOML.",
    "Keep a copy in that format.",
  ),
  "syntax-invalid": rule("format", "A JSON, TOML or YAML file cannot be parsed.", "Mend the syntax."),
  "file-name": rule(
    "format",
    "The file or its folder has a name that the host passes over, such as `skill.md`.",
    "Rename it.",
  ),
  "file-too-large": rule("format", "The file is larger than the host reads.", "Move the detail to linked files."),
  "file-ignored": rule(
    "format",
    "An ignore file in the skill's folder matches SKILL.md, and some hosts obey it.",
    "Add `!SKILL.md` to the ignore file.",
  ),
  "file-linked": rule(
    "format",
    "The file is a symbolic link, which some hosts skip.",
    "Link the whole folder, or keep a real file.",
  ),
  "file-unreadable": rule(
    "format",
    "The file cannot be read, is past a limit, or is a link to nothing.",
    "Restore the file, or audit what the link stands for.",
  ),
  "link-as-text": rule(
    "format",
    "Git checked a symbolic link out as a text file that holds only a path.",
    "Turn links on in git, or commit a copy.",
  ),
  "nested-skill": rule(
    "format",
    "The skill's folder holds another SKILL.md, which some hosts list as a skill of its own.",
    "Rename the inner file.",
  ),
  "byte-order-mark": rule(
    "format",
    "The file starts with a byte-order mark, which hides the opening fence from some hosts.",
    "Save it as UTF-8 without a mark.",
  ),
  encoding: rule("format", "The file is not UTF-8, so hosts refuse or garble it.", "Save it as UTF-8 without a mark."),
  "line-endings": rule(
    "format",
    "Lines end in a way that some hosts do not take for a line end.",
    "Save it with LF line ends.",
  ),
  "frontmatter-missing": rule(
    "format",
    "The file has no frontmatter.",
    "Start it with a name and a description between two `---` lines.",
  ),
  "frontmatter-fence": rule(
    "format",
    "The fences around the frontmatter are misplaced or misspelled.",
    "Put exactly `---` on line 1 and after the last field.",
  ),
  "yaml-invalid": rule(
    "format",
    "The frontmatter is not valid YAML. Hosts refuse it, repair it, or load the file without it.",
    "Quote the value, or mend the line that is named.",
  ),
  "field-missing": rule("format", "A field that the provider requires is absent or empty.", "Add the field."),
  "field-type": rule(
    "format",
    "YAML reads a value as another type than the provider takes, such as `[file]` as a list.",
    "Write the value in the type that is named.",
  ),
  "field-too-long": rule("format", "A value is longer than the provider allows.", "Shorten it."),
  "field-value": rule(
    "format",
    "A value has a form that the provider does not take, such as a name with spaces.",
    "Write it in the form that is named.",
  ),
  "field-forbidden": rule("format", "The provider refuses a file that has this key.", "Remove the key."),
  "field-ignored": lossRule(
    "format",
    "A field has an effect on one provider and none on this one, such as manual-only or hooks.",
    "Add the provider's own form of it, or say it in the body.",
  ),
  "field-nonstandard": rule(
    "format",
    "A key is not in the specification. Hosts load it; strict validators and uploads do not.",
    "Move it under `metadata` if no host needs it.",
  ),
  "name-mismatch": rule("format", "The name differs from the folder's.", "Rename one to match the other."),
  "body-empty": rule("format", "Nothing follows the frontmatter.", "Add the instructions."),
  "description-cut": rule(
    "format",
    "The host reads only the start of the description, as at an unquoted ` #`.",
    "Quote the description.",
  ),
  "description-changed": rule(
    "format",
    "The host reads another description than the author wrote, or none.",
    "Write the description as one quoted string.",
  ),
  "description-truncated": rule(
    "format",
    "The description is longer than the host shows to its model.",
    "Shorten it, and put the triggers first.",
  ),
  "claim-contradicted": rule(
    "format",
    "The file claims a provider on which it does not load, or loses something that it does not declare.",
    "Mend it, declare the loss, or drop the provider from the claim.",
  ),
  "claim-invalid": rule(
    "format",
    "A portability claim cannot be read, or names an unknown provider.",
    "Correct the claim.",
  ),
  "placeholder-literal": rule(
    "body",
    "An argument placeholder such as `$ARGUMENTS` reaches the model as it is written.",
    "Say in words what the user supplies.",
  ),
  "argument-numbering": rule(
    "body",
    "Some hosts count `$1` from zero and some from one.",
    "Use `$ARGUMENTS`, or describe the arguments in words.",
  ),
  "variable-literal": rule(
    "body",
    "A variable such as `${CLAUDE_SKILL_DIR}` is not filled in.",
    "Use a path relative to the skill's folder.",
  ),
  "shell-literal": rule(
    "body",
    "Inline shell is not run, so the model gets the command and not its output.",
    "Tell the model to run the command.",
  ),
  "mention-literal": rule("body", "An `@path` mention does not attach the file.", "Tell the model to read the file."),
  "accidental-expansion": rule(
    "body",
    "Text such as `$1` in awk, or a price, is taken for an argument and replaced.",
    "Reword it, or move it to a file of its own.",
  ),
  "accidental-shell": rule(
    "body",
    "Text with `!` before a backtick is taken for inline shell and run.",
    "Keep the `!` and the backtick apart.",
  ),
  "link-dead": rule(
    "body",
    "A link or path leads to a file that the skill does not hold.",
    "Add the file, or remove the reference.",
  ),
  "link-case": rule(
    "body",
    "A link or path differs in case from the file, so it works on macOS and Windows only.",
    "Spell it as the file is spelled.",
  ),
  "link-outside": rule(
    "body",
    "A link leaves the skill's folder, which is all that an installer copies.",
    "Move the file into the skill, or link to it by URL.",
  ),
  "install-path": rule(
    "body",
    "The skill names its own files by one provider's skills folder.",
    "Use a path relative to the skill's folder.",
  ),
  "foreign-tool": lossRule(
    "tools",
    "The text calls for a tool that the provider names differently, or lacks.",
    "Describe the action instead of naming the tool.",
  ),
  "mcp-tool-name": rule(
    "tools",
    "An MCP tool is named in one provider's pattern.",
    "Name the server and the tool in words.",
  ),
  "review-finding": lossRule(
    "body",
    "A subagent read the skill and found something that the script cannot.",
    "See the subagent's remark.",
  ),
} satisfies Descriptions;
