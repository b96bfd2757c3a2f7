import { posix } from "node:path";
import { type Artifact, pagesOf } from "../artifacts/artifact.ts";
import { shownLines } from "../audit/excerpts.ts";
import { type ArtifactResult, findingsFor } from "../audit/result.ts";
import { messageOf } from "../audit/wording.ts";
import { KIND_NOUNS } from "../providers/kinds.ts";
import type { Provider } from "../providers/schema/provider.ts";
import { isEmpty } from "../util/values.ts";
import { fenced } from "./markdown.ts";
import { sectionsFor } from "./provider-docs/sections.ts";
import type { Snapshot } from "./provider-docs/store.ts";
import { inert } from "./terminal.ts";

/** What a prompt may hold beyond the file and its findings. The promise is 8 KB; the rest is room for fences. */
const BUDGET_BYTES = 7600;
const LEAST_SNAPSHOT_BYTES = 1000;
const LINKED_PAGES_BYTES = 60_000;

export interface PromptParts {
  template: string;
  provider: Provider;
  snapshot: Snapshot;
  artifact: Artifact;
  result: ArtifactResult;
}

export function renderPrompt({ template, provider, snapshot, artifact, result }: PromptParts): string {
  const registry = fenced(registryEntry(provider, artifact), "json");
  const numbered = files(artifact);
  // The line numbers are not the file's own either.
  const numbers = numbered.match(/^\d+\| /gm)?.join("").length ?? 0;
  const room = Math.max(BUDGET_BYTES - Buffer.byteLength(template + registry) - numbers, LEAST_SNAPSHOT_BYTES);
  const parts: Record<string, string> = {
    provider: provider.name,
    kind: KIND_NOUNS[artifact.kind],
    registry,
    snapshot: fenced(within(room, snapshotPart(snapshot, artifact)), "markdown"),
    verdict: result.providers[provider.id]?.verdict ?? "unknown",
    findings: fenced(findingLines(artifact, result, provider.id)),
    files: numbered,
  };
  // One pass, so that a `{{…}}` in the audited text is not filled in as well.
  return template.replace(/\{\{(\w+)\}\}/g, (slot, name: string) => parts[name] ?? slot);
}

/** The entry's facts for this kind. Provenance, load checks and folders are the script's business. */
function registryEntry({ id, name, host, tools, kinds }: Provider, { kind }: Artifact): string {
  const leftOut = new Set([
    "evidence",
    "source",
    "note",
    "checks",
    "loader",
    "locations",
    "discovery",
    "pattern",
    "aliases",
    "others",
    "listing",
  ]);
  const entry = { id, name, version: host?.version, tools, [kind]: kinds[kind] };
  return JSON.stringify(entry, (key, value: unknown) => {
    if (key === "othersStayLiteral") return value ? true : undefined;
    if (leftOut.has(key) || (key !== "names" && value !== null && isEmpty(value))) return undefined;
    return value;
  });
}

function snapshotPart(snapshot: Snapshot, { kind }: Artifact): string {
  const vendorPages = snapshot.upstream.filter(({ url }) => url.toLowerCase().includes(kind.replace(/s$/, "")));
  return [
    ...sectionsFor(snapshot.rendered, kind),
    ...vendorPages.map(({ url, text }) => `From ${url}:\n\n${text}`),
  ].join("\n\n");
}

function within(bytes: number, text: string): string {
  if (Buffer.byteLength(text) <= bytes) return text;
  const start = Buffer.from(text)
    .subarray(0, Math.max(bytes - 10, 0))
    .toString();
  return `${start.slice(0, Math.max(start.lastIndexOf("\n"), 0))}\n[cut]`;
}

function nameWithin(artifact: Artifact, path: string): string {
  return path === artifact.path ? artifact.file.fileName : posix.relative(posix.dirname(artifact.path), path);
}

function findingLines(artifact: Artifact, result: ArtifactResult, providerId: string): string {
  const lines = findingsFor(result, providerId).map((one) =>
    inert(`${one.severity} ${nameWithin(artifact, one.file)}:${one.line} ${one.rule}: ${messageOf(one, providerId)}`),
  );
  return lines.join("\n") || "none";
}

function files(artifact: Artifact): string {
  let room = LINKED_PAGES_BYTES;
  const blocks = pagesOf(artifact).map((page) => {
    const { source } = page;
    if (page !== artifact.body) room -= Buffer.byteLength(source.text);
    const lines =
      room < 0
        ? ["[left out for its length]"]
        : shownLines(artifact, source).map((line, index) => `${index + 1}| ${line.split("\t").map(inert).join("\t")}`);
    return fenced([`file: ${inert(nameWithin(artifact, source.path))}`, ...lines].join("\n"));
  });
  return blocks.join("\n\n");
}
