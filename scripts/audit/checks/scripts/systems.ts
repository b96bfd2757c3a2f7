import type { Artifact } from "../../../artifacts/artifact.ts";

export type System = "Linux" | "macOS" | "Windows";

const NAMES: Record<System, RegExp> = {
  Linux: /\b(?:linux|unix|posix|ubuntu|debian|wsl2?)\b/i,
  macOS: /\b(?:mac(?:os)?|os ?x|darwin|unix|posix)\b/i,
  Windows: /\bwin(?:dows|32)\b(?! ?\(?(?:via|with|through|under|needs|requires)? ?WSL)/i,
};

/** False where the skill's `compatibility` rules the system out, or names only others. */
export function isMeantFor({ frontmatter }: Artifact, system: System): boolean {
  const { compatibility } = frontmatter.values;
  if (compatibility === undefined) return true;
  const clauses = JSON.stringify(compatibility)
    .slice(0, 2000)
    .split(/[.;,(](?! ?WSL)|\bbut\b|(?=\bexcept\b)/);
  const denies = (clause: string): boolean => /\b(?:not?|except|unsupported)\b|n't/i.test(clause);
  const naming = clauses.filter((clause) => NAMES[system].test(clause));
  if (naming.length > 0) return !naming.every(denies);
  return !clauses.some((clause) => !denies(clause) && Object.values(NAMES).some((name) => name.test(clause)));
}
