import { needsLine } from "../audit/needs/wording.ts";
import type { ArtifactResult, Finding } from "../audit/result.ts";
import { reviewerRemarks, reviewStatus } from "../audit/reviews/wording.ts";
import { advice, messageOf, suggestionOf, tally, worstFirst } from "../audit/wording.ts";
import { KIND_NOUNS } from "../providers/kinds.ts";
import { counted } from "../util/prose.ts";
import { groupBy } from "../util/values.ts";
import { cutWord, inert, paragraph, type Terminal } from "./terminal.ts";
import { artifactMatrix, painted, providerMatrix } from "./text-matrix.ts";

export function renderText(artifacts: readonly ArtifactResult[], terminal: Terminal): string {
  const [only] = artifacts;
  const sections =
    only && artifacts.length === 1 ? oneArtifact(only, terminal) : manyArtifacts(worstFirst(artifacts), terminal);
  const best = advice(artifacts);
  if (best) sections.push(paragraph(terminal, best, 0, terminal.colors.bold("Change this first: ")));
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

function oneArtifact(artifact: ArtifactResult, terminal: Terminal): string[] {
  const reviews = reviewerRemarks(artifact).map((line) => paragraph(terminal, line, 2));
  const needs = needsLine(artifact);
  return [
    paragraph(
      terminal,
      `(${[artifact.dialect, KIND_NOUNS[artifact.kind]].filter(Boolean).join(" ")}) ${artifact.path}`,
      0,
      `${terminal.colors.bold(inert(cutWord(artifact.name)))} `,
    ),
    providerMatrix(artifact, terminal),
    needs ? paragraph(terminal, `${needs}.`, 0, terminal.colors.bold("Needs: ")) : "",
    ...unknowns([artifact], terminal),
    ...findingBlocks(artifact.findings, artifact, terminal),
    reviews.length > 0 ? [terminal.colors.bold("Review by a model"), ...reviews].join("\n") : "",
    paragraph(terminal, reviewStatus([artifact])),
    paragraph(
      terminal,
      `${tally([artifact])}${artifact.tier ? `; tier: ${artifact.tier}` : ""}.${claimNote(artifact)}${suppressedNote([artifact])}`,
    ),
  ];
}

function manyArtifacts(artifacts: readonly ArtifactResult[], terminal: Terminal): string[] {
  const notes = artifacts.flatMap(({ findings }) => findings.filter(({ severity }) => severity === "note")).length;
  const left = notes > 0 ? ` ${counted(notes, "note")} not shown: audit one file to see its notes.` : "";
  const noun = artifacts.every(({ kind }) => kind === "skill") ? "skill" : "file";
  return [
    artifactMatrix(artifacts, terminal),
    ...unknowns(artifacts, terminal),
    ...artifacts.flatMap((artifact) =>
      findingBlocks(
        artifact.findings.filter(({ severity }) => severity !== "note"),
        artifact,
        terminal,
      ),
    ),
    paragraph(terminal, reviewStatus(artifacts)),
    paragraph(terminal, `${counted(artifacts.length, noun)}: ${tally(artifacts)}.${left}${suppressedNote(artifacts)}`),
  ];
}

/** A note on the same thing as a worse finding, mostly that a provider's behaviour is unknown, is one line of it. */
export function findingBlocks(findings: readonly Finding[], artifact: ArtifactResult, terminal: Terminal): string[] {
  const alike = groupBy(findings, ({ rule, file, line, column }) => `${rule}:${file}:${line}:${column}`);
  return [...alike.values()].flatMap(([first, ...rest]) => {
    const notes = rest.filter(({ severity }) => severity === "note");
    return [
      findingBlock(first, notes, artifact, terminal),
      ...rest.filter((one) => !notes.includes(one)).map((one) => findingBlock(one, [], artifact, terminal)),
    ];
  });
}

function findingBlock(
  finding: Finding,
  notes: readonly Finding[],
  artifact: ArtifactResult,
  terminal: Terminal,
): string {
  const { dim } = terminal.colors;
  const { severity, file, line, column, rule, providers } = finding;
  const isEverywhere = providers.length > 3 && providers.length === Object.keys(artifact.providers).length;
  const place = inert(`${file}:${line}:${column}`);
  // A path is never wrapped, so that it stays a link in the terminal.
  const fits = `${severity} ${rule}  ${place}`.length <= terminal.columns;
  return [
    `${painted(terminal, severity)} ${terminal.colors.bold(rule)}${fits ? "  " : "\n  "}${place}`,
    paragraph(terminal, messageOf(finding), 2),
    paragraph(terminal, isEverywhere ? "every provider" : providers.join(", ") || "the file itself", 2, dim("On: ")),
    paragraph(terminal, suggestionOf(finding), 2, dim("Fix: ")),
    ...notes.map((note) => paragraph(terminal, messageOf(note), 2, dim(`Note for ${note.providers.join(", ")}: `))),
  ].join("\n");
}

function unknowns(artifacts: readonly ArtifactResult[], terminal: Terminal): string[] {
  const cells = artifacts.flatMap(({ providers }) =>
    Object.entries(providers).flatMap(([id, { reason }]) => (reason ? [{ id, reason }] : [])),
  );
  return [...groupBy(cells, ({ reason }) => reason)].map(([reason, some]) =>
    paragraph(terminal, `Unknown on ${[...new Set(some.map(({ id }) => id))].join(", ")}: ${reason}`),
  );
}

function claimNote({ providers }: ArtifactResult): string {
  const upheld = Object.entries(providers).flatMap(([id, { claim }]) => (claim === "holds" ? id : []));
  return upheld.length > 0 ? ` Its claim holds for ${upheld.join(", ")}.` : "";
}

function suppressedNote(artifacts: readonly ArtifactResult[]): string {
  const count = artifacts.flatMap(({ suppressed }) => suppressed).length;
  return count > 0 ? ` ${counted(count, "finding")} suppressed.` : "";
}
