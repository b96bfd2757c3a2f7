import type { Artifact } from "../../../artifacts/artifact.ts";
import type { KeyPath } from "../../../artifacts/data-file.ts";
import type { Position } from "../../../artifacts/source.ts";

export function keyAt({ data, source }: Artifact, path: KeyPath): Position {
  return source.positionAt(data?.spanOf(path).keyStart ?? 0);
}

export function valueStartAt({ data, source }: Artifact, path: KeyPath): Position {
  return source.positionAt(data?.spanOf(path).start ?? 0);
}
