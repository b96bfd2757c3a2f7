import { posix } from "node:path";
import { type Artifact, pagesOf, perArtifact } from "../../artifacts/artifact.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import type { Kind } from "../../providers/vocabulary.ts";
import { checksum } from "../../util/checksum.ts";
import { compareText } from "../../util/values.ts";
import { shownLines } from "../excerpts.ts";

/** Checksums of what a reviewer was shown. They are stored, so a change in how they are made outdates every review. */
export interface Basis {
  content: string;
  facts: string;
}

/** How a fact is known, and how a file is found and parsed, have no bearing on a review. */
const NOT_REVIEWED = new Set(["evidence", "source", "loader", "checks", "locations"]);

export function basisOf(artifact: Artifact, provider: Provider): Basis {
  return { content: contentChecksum(artifact), facts: checksum(canonical(reviewedFacts(provider, artifact.kind))) };
}

/** A prompt asks for this back, so that a reply is not taken for a later text or for another provider. */
export function reviewIdOf(artifact: Artifact, provider: Provider): string {
  const { content, facts } = basisOf(artifact, provider);
  return checksum(`${provider.id} ${content} ${facts}`).slice(0, 8);
}

export function nameWithin(artifact: Artifact, path: string): string {
  return path === artifact.path ? artifact.file.fileName : posix.relative(posix.dirname(artifact.path), path);
}

/** By lines, so that neither line ends nor the encoding count. */
const contentChecksum = perArtifact((artifact): string =>
  checksum(
    JSON.stringify(
      pagesOf(artifact).map(({ source }) => [
        nameWithin(artifact, source.path).normalize(),
        shownLines(artifact, source),
      ]),
    ),
  ),
);

/** The facts from which a prompt's account of the provider is made. */
function reviewedFacts(provider: Provider, kind: Kind): unknown {
  const { tools, sandbox, slashCommands, editorVariables, notes, kinds } = provider;
  const { support, body, fields, otherFields } = kinds.skill ?? {};
  return {
    tools,
    sandbox,
    slashCommands,
    editorVariables,
    notes,
    subagents: kinds.subagent?.support,
    mcp: kinds.mcp?.support,
    kind: kind === "skill" ? { support, body, fields, otherFields } : kinds[kind],
  };
}

function canonical(facts: unknown): string {
  return JSON.stringify(facts, (key, value: unknown) => {
    if (NOT_REVIEWED.has(key)) return undefined;
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b)));
  });
}
