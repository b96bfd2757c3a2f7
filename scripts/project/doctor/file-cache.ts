import { basename, dirname } from "node:path";
import { inspect } from "node:util";
import type { Artifact } from "../../artifacts/artifact.ts";
import { placesOf } from "../../artifacts/classify/by-path.ts";
import { writtenHooks } from "../../artifacts/kinds/hook-layout.ts";
import { meantServer, writtenServers } from "../../artifacts/kinds/mcp.ts";
import { readArtifact } from "../../artifacts/read.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import { realPathOf } from "../../util/disk.ts";
import { sha256 } from "../../util/hash.ts";
import { cached } from "../../util/memoize.ts";
import type { Candidate } from "./candidate.ts";
import { type Branch, scan } from "./directories.ts";
import type { Project } from "./project.ts";

/** A copy of an item: a file, or one server in a file. */
export interface Part {
  artifact: Artifact;
  path: string;
  real: string;
  name: string;
  hash: string | null;
  /** False where nothing suggests that every tool should have it. */
  isWanted: boolean;
}

const HASH_LENGTH = 12;
/** Not JSON, since a YAML alias may make an entry circular. */
const WHOLE_VALUE = { depth: 8, sorted: true, maxArrayLength: null, maxStringLength: null, breakLength: Infinity };

/** Reads each folder and file once, however many providers look at it. */
export class Shelf {
  readonly #project: Project;
  readonly #branches = new Map<string, Branch[]>();
  readonly #artifacts = new Map<string, Artifact>();

  constructor(project: Project) {
    this.#project = project;
  }

  branchesOf(folder: string): Branch[] {
    return cached(this.#branches, folder, () => scan(folder));
  }

  partsOf(candidate: Candidate, provider: Provider): Part[] {
    const { path, spot, isIncidental } = candidate;
    const { kind, location } = spot;
    const { registry, root } = this.#project;
    const artifact = cached(this.#artifacts, `${kind} ${path}`, () => {
      const dialects =
        kind === "skill" ? [] : placesOf(registry, path).flatMap((one) => (one.kind === kind ? one.provider : []));
      return readArtifact(registry, { path, kind, dialects, root, fileName: basename(path), nestedSkills: [] });
    });
    const { defect, data, file, source, format, frontmatter } = artifact;
    const isPage = kind === "subagent" && format === "markdown" && !frontmatter.block && !defect;
    const whole: Part = {
      artifact,
      path,
      real: realPathOf(path) ?? path,
      name: nameOf(artifact, candidate),
      hash: defect?.type === "unreadable" ? null : hashOf(file.bytes),
      isWanted: !isIncidental && !location.genericName && !isPage && !defect,
    };
    const { hooks, mcp } = provider.kinds;
    if (kind !== "hooks" && kind !== "mcp") return [whole];
    if (defect || data?.fault) {
      const isOfKind = !location.shared || source.text.includes(location.keys?.[0] ?? "");
      const stopsHost = data?.fault && provider.kinds[kind]?.json?.failureScope === "host";
      return isOfKind || stopsHost ? [{ ...whole, isWanted: false }] : [];
    }
    if (kind === "hooks") {
      const written = hooks ? writtenHooks(artifact, hooks).hooks : [];
      return written.length > 0 ? [{ ...whole, isWanted: written.some(({ isEnabled }) => isEnabled) }] : [];
    }
    return (mcp ? writtenServers(artifact, mcp).servers : []).map((server) => ({
      ...whole,
      name: server.name,
      hash: hashOf(inspect(server.entry, WHOLE_VALUE)),
      isWanted: meantServer(server, artifact).isEnabled,
    }));
  }
}

/** The name that copies for different providers have in common. */
function nameOf(artifact: Artifact, { path, names, spot }: Candidate): string {
  switch (artifact.kind) {
    case "skill":
      return artifact.name === artifact.stem && names.length === 1 ? basename(path, ".md") : artifact.name;
    case "command":
    case "rule":
      return [...names.slice(0, -1), artifact.stem].join("/");
    case "subagent":
      return artifact.name;
    case "mcp":
      return names.length > 0 ? `${basename(dirname(path))}/${basename(path)}` : spot.location.path;
    default:
      return artifact.kind;
  }
}

function hashOf(content: string | Uint8Array): string {
  return sha256(content).slice(0, HASH_LENGTH);
}
