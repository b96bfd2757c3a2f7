/** An entry of a list such as `allowed-tools`: `Read`, or `Bash(git diff *)`. */
export interface ToolRule {
  tool: string;
  pattern: string | undefined;
}

const RULE = /([\w*-]+)(?:\(((?:[^()]|\([^()]*\))*)\))?/g;

export function toolRules(value: unknown): ToolRule[] {
  const text = [value]
    .flat()
    .filter((one) => typeof one === "string")
    .join(" ");
  return Array.from(text.matchAll(RULE), ([, tool = "", pattern]) => ({ tool, pattern }));
}

const withoutQuotes = (text: string): string => text.replace(/["'\\]/g, "").trim();

/** In doubt it says yes, since the host's own matching is known only in part. */
export function approves({ pattern }: ToolRule, command: string): boolean {
  if (pattern === undefined) return true;
  const plain = withoutQuotes(command.replace(/\s+\d*[<>].*$/s, ""));
  return pattern
    .split(",")
    .concat(pattern)
    .some((one) =>
      fits(
        withoutQuotes(one)
          .replace(/[: ]\*$/, "*")
          .split("*"),
        plain,
      ),
    );
}

/** `pieces` are the texts between a pattern's stars. */
function fits([first = "", ...pieces]: string[], text: string): boolean {
  if (pieces.length === 0) return text === first;
  let done = text.startsWith(first) ? first.length : -1;
  for (const piece of pieces) {
    const found = done < 0 ? -1 : text.indexOf(piece, done);
    done = found < 0 ? -1 : found + piece.length;
  }
  return done >= 0;
}

const COMMAND = /(?:"[^"]*"|'[^']*'|[<>]&|[^"'|&;\n])+/g;

/** The commands of a script that stand between its pipes and separators. What follows a here-document is left out. */
export function simpleCommands(script: string): string[] {
  const commands =
    script
      .replace(/\\\r?\n/g, " ")
      .replace(/<<.*/s, "")
      .match(COMMAND) ?? [];
  return commands.map((command) => command.trim().replace(/\s+/g, " ")).filter(Boolean);
}
