import { join } from "node:path";
import { Source } from "../../../artifacts/source.ts";
import { auditArtifact } from "../../../audit/audit.ts";
import { withReviews } from "../../../audit/review.ts";
import type { Registry } from "../../../providers/registry.ts";
import { readRegularFile, statOf } from "../../../util/disk.ts";
import { auditContextFor, type Choices } from "../../operations/audit-context.ts";
import { readOneInput } from "../../operations/inputs.ts";
import { type ExitCode, warn } from "../output.ts";
import { type OutputFlags, writeOutput } from "../write-output.ts";

export async function run(
  registry: Registry,
  input: string,
  flags: Choices & OutputFlags & { reviews: string },
): Promise<ExitCode> {
  const setting = await auditContextFor(registry, [input], flags, warn);
  const artifact = await readOneInput(input, setting);
  if (!statOf(flags.reviews)?.isDirectory()) warn(`${flags.reviews}: no such folder, so nothing is reviewed`);
  const replies = new Map<string, string>();
  for (const { id } of setting.providers) {
    const path = join(flags.reviews, `${id}.md`);
    const read = readRegularFile(path);
    if ("bytes" in read) replies.set(id, new Source(path, read.bytes).text);
  }
  const result = withReviews(artifact, auditArtifact(artifact, setting), replies);
  return writeOutput(registry, [result], setting.snapshots, { ...flags, write: true });
}
