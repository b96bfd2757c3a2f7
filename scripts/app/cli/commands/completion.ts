import type { Command, Option } from "commander";
import { RULES } from "../../../audit/catalog.ts";
import type { Registry } from "../../../providers/registry.ts";
import { EXIT, type ExitCode, print } from "../output.ts";

export type Shell = "bash" | "zsh" | "fish";

const PROVIDER_FLAGS = new Set(["--providers", "--to", "--from"]);

export async function run(registry: Registry, shell: Shell, _flags: unknown, { parent }: Command): Promise<ExitCode> {
  const commands = parent?.commands ?? [];
  print(
    shell === "fish"
      ? fish(registry, commands)
      : `${shell === "zsh" ? "autoload -U +X bashcompinit && bashcompinit\n" : ""}${bash(registry, commands)}`,
  );
  return EXIT.ok;
}

function valuesOf(registry: Registry, { long = "", argChoices = [] }: Option): string {
  return (
    PROVIDER_FLAGS.has(long)
      ? [...registry.providers.map(({ id }) => id), ...(long === "--from" ? [] : ["all"])]
      : argChoices
  ).join(" ");
}

function wordsOf(command: Command): string {
  return (
    command.name() === "explain" ? Object.keys(RULES).sort() : (command.registeredArguments[0]?.argChoices ?? [])
  ).join(" ");
}

function bash(registry: Registry, commands: readonly Command[]): string {
  const names = commands.map((command) => command.name());
  const values = commands.flatMap((command) =>
    command.options
      .filter((one) => valuesOf(registry, one))
      .map((option) => `    "${command.name()} ${option.long}") words="${valuesOf(registry, option)}" ;;`),
  );
  const flags = commands.map(
    (command) =>
      `      ${command.name()}) flags="${command.options.map(({ long }) => long).join(" ")} --help" words="${wordsOf(command)}" ;;`,
  );
  return `_skill_portability() {
  local typed="\${COMP_WORDS[COMP_CWORD]}" command=audit flags="" words="" before=""
  case "\${COMP_WORDS[1]}" in ${names.join("|")}) command="\${COMP_WORDS[1]}" ;; esac
  case "$command \${COMP_WORDS[COMP_CWORD-1]}" in
${values.join("\n")}
    *) case "$command" in
${flags.join("\n")}
      esac ;;
  esac
  [[ $COMP_CWORD == 1 ]] && words="${names.join(" ")}"
  [[ $typed == -* ]] && words="$flags"
  [[ $typed == *,* ]] && before="\${typed%,*},"
  COMPREPLY=($(compgen -P "$before" -W "$words" -- "\${typed##*,}"))
}
complete -o default -F _skill_portability skill-portability
`;
}

function fish(registry: Registry, commands: readonly Command[]): string {
  const line = (condition: string, rest: string): string => `complete -c skill-portability -n '${condition}' ${rest}\n`;
  return commands
    .flatMap((command) => {
      const inside = `__fish_seen_subcommand_from ${command.name()}`;
      return [
        line("__fish_use_subcommand", `-a ${command.name()}`),
        ...(wordsOf(command) ? [line(inside, `-f -a '${wordsOf(command)}'`)] : []),
        ...command.options.map((option) =>
          line(
            inside,
            `-l ${option.name()}${valuesOf(registry, option) ? ` -x -a '${valuesOf(registry, option)}'` : option.required ? " -r" : ""}`,
          ),
        ),
      ];
    })
    .join("");
}
