import { type ArtifactResult, LAYERS, VERDICTS, type Verdict } from "../audit/result.ts";
import { layerState } from "../audit/wording.ts";
import * as packages from "../util/packages.ts";
import { capitalized } from "../util/prose.ts";
import { groupBy } from "../util/values.ts";
import { fitted, inert, padded, type Terminal, table } from "./terminal.ts";

export const SYMBOLS: Record<Verdict, string> = { incompatible: "✗", partial: "~", unknown: "?", compatible: "✓" };

/** Colours a verdict or a severity. */
export function painted({ colors }: Terminal, state: string, text = state): string {
  if (state === "incompatible" || state === "error") return colors.red(text);
  if (state === "partial" || state === "warning") return colors.yellow(text);
  return state === "compatible" ? colors.green(text) : colors.dim(text);
}

export function providerMatrix(artifact: ArtifactResult, terminal: Terminal): string {
  const heads = ["Provider", "Verdict", ...LAYERS.map(capitalized), "Evidence", "As if in"];
  const rows = Object.entries(artifact.providers).map(([id, { verdict, evidence, judgedBy, location }]) => [
    id,
    painted(terminal, verdict),
    ...LAYERS.map((layer) => painted(terminal, layerState(artifact, id, layer))),
    judgedBy ?? evidence ?? "-",
    location ?? "-",
  ]);
  const all = [heads.map(terminal.colors.bold), ...rows];
  const isTooWide = table(all)
    .split("\n")
    .some((line) => packages.stringWidth().default(line) > terminal.columns);
  return table(all, isTooWide ? 1 : 2);
}

/** A row for each file. The providers' names step down above their columns, so that any number of them fits. */
export function artifactMatrix(artifacts: readonly ArtifactResult[], terminal: Terminal): string {
  const ids = Object.keys(artifacts[0]?.providers ?? {});
  const step = ids.length > 12 ? 2 : 3;
  const room = terminal.columns - Math.max(...ids.map((id, index) => index * step + id.length)) - 2;
  const labels = labelsOf(artifacts).map((label) => fitted(inert(label), Math.max(room, 12)));
  const width = labels.reduce((widest, label) => Math.max(widest, packages.stringWidth().default(label)), 0) + 2;
  const heads = ids.map(
    (id, index) => " ".repeat(width) + terminal.colors.dim(padded("│", step).repeat(index)) + terminal.colors.bold(id),
  );
  const rows = artifacts.map(({ providers }, row) => {
    const cells = Object.values(providers).map(({ verdict }) => painted(terminal, verdict, SYMBOLS[verdict]));
    return padded(labels[row] ?? "", width) + cells.join(" ".repeat(step - 1));
  });
  const legend = VERDICTS.map((verdict) => `${painted(terminal, verdict, SYMBOLS[verdict])} ${verdict}`).join("   ");
  return [...heads, ...rows, "", legend].join("\n");
}

/** A file's name where that tells it from the others, else its path. */
export function labelsOf(artifacts: readonly ArtifactResult[]): string[] {
  const plain = ({ kind, name }: ArtifactResult): string => (kind === "skill" ? name : `${name} (${kind})`);
  const alike = groupBy(artifacts, plain);
  return artifacts.map((artifact) =>
    alike.get(plain(artifact))?.length === 1 ? plain(artifact) : artifact.path.replace(/\/SKILL\.md$/, ""),
  );
}
