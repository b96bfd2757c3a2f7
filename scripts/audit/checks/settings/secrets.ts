import type { Artifact } from "../../../artifacts/artifact.ts";
import type { KeyPath } from "../../../artifacts/data-file.ts";
import { secretPaths } from "../../../artifacts/secrets.ts";
import { code } from "../../../util/prose.ts";
import { valueAt } from "../../../util/values.ts";
import type { Hit } from "../../check.ts";
import { valueStartAt } from "./load-errors.ts";

/** For the entries at `paths`. A finding names the key, never the value. */
export function secretHits(artifact: Artifact, paths: readonly KeyPath[]): Hit[] {
  return paths
    .flatMap((path) => secretPaths(valueAt(artifact.data?.value, path), path))
    .map((path) => ({
      rule: "secret-literal",
      severity: "warning",
      at: valueStartAt(artifact, path),
      message: `${code(String(path.findLast((key) => typeof key === "string")))} holds what looks like a secret, written out. Every copy of the file spreads it.`,
      suggestion: "Refer to an environment variable instead, and replace the secret if the file was ever shared.",
    }));
}
