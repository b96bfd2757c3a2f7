import { join } from "node:path";
import type { Artifact } from "../../../artifacts/artifact.ts";
import { auditArtifact } from "../../../audit/audit.ts";
import { currentReview } from "../../../audit/reviews/apply.ts";
import { existingText, writeAtomically } from "../../../project/write/write.ts";
import type { Registry } from "../../../providers/registry.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import { renderPrompt } from "../../../report/prompt.ts";
import { InputError } from "../../../util/errors.ts";
import { SKILL_FOLDER } from "../../../util/own-folder.ts";
import { auditContextFor, type Choices } from "../../operations/audit-context.ts";
import { readOneInput } from "../../operations/inputs.ts";
import { storedReviews } from "../../operations/read-reviews.ts";
import { EXIT, type ExitCode, print, tell, warn } from "../output.ts";

const MARKER = "<!-- skill-portability prompt -->\n";
const TEMPLATE = join(SKILL_FOLDER, "references", "audit-prompt.md");

export async function run(
  registry: Registry,
  input: string,
  flags: Choices & { out: string; skipReviewed?: boolean },
): Promise<ExitCode> {
  const setting = await auditContextFor(registry, [input], flags, warn);
  const artifact = await readOneInput(input, setting);
  if (artifact.defect?.type === "unreadable") throw new InputError(`${artifact.path}: ${artifact.defect.reason}`);
  // Without the stored reviews, whose text must not reach another reviewer.
  const result = auditArtifact(artifact, setting);
  const template = existingText(TEMPLATE)?.replaceAll("\r\n", "\n");
  if (!template) throw new InputError(`${TEMPLATE}: missing; install the skill again`);

  const reviewed = flags.skipReviewed ? reviewedProviders(artifact, setting.providers) : [];
  if (reviewed.length > 0) tell(`already reviewed: ${reviewed.map(({ id }) => id).join(", ")}`);
  const prompts = setting.providers.flatMap((provider) => {
    const snapshot = setting.snapshots.get(provider.id);
    if (!snapshot || reviewed.includes(provider)) return [];
    return [
      {
        path: join(flags.out, `${provider.id}.md`),
        text: MARKER + renderPrompt({ template, provider, snapshot, artifact, result }),
      },
    ];
  });
  const taken = prompts.filter(({ path }) => {
    const old = existingText(path);
    return old !== undefined && !old?.startsWith(MARKER);
  });
  for (const { path } of taken) tell(`${path}: exists and is not a prompt; choose another folder with --out`);
  if (taken.length > 0) return EXIT.failed;
  for (const { path, text } of prompts) {
    writeAtomically(path, text);
    print(`${path}\n`);
  }
  return EXIT.ok;
}

function reviewedProviders(artifact: Artifact, providers: readonly Provider[]): Provider[] {
  const reviews = storedReviews(warn)(artifact);
  return providers.filter((provider) => typeof currentReview(artifact, provider, reviews) === "object");
}
