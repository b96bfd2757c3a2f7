import type { ArtifactResult, Severity } from "../audit/result.ts";
import { fullMessage, tally } from "../audit/wording.ts";
import { inert } from "./terminal.ts";

const COMMANDS: Record<Severity, string> = { error: "error", warning: "warning", note: "notice" };

/** GitHub Actions' workflow commands, a line for each finding. */
export function renderAnnotations(artifacts: readonly ArtifactResult[]): string {
  const data = (text: string): string => inert(text).replaceAll("%", "%25");
  const property = (text: string): string => data(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
  const lines = artifacts.flatMap(({ findings }) =>
    findings.map((finding) => {
      const { severity, file, line, column, rule } = finding;
      return `::${COMMANDS[severity]} file=${property(file)},line=${line},col=${column},title=${rule}::${data(fullMessage(finding))}\n`;
    }),
  );
  return `${lines.join("")}skill-portability: ${tally(artifacts)}\n`;
}
