import type { Artifact } from "../../../artifacts/artifact.ts";
import type { Hit } from "../../check.ts";
import { description as changedDescription } from "../frontmatter/description.ts";
import type { SubagentTarget } from "./reading.ts";

/** Where a subagent loads with no description, its author meant it to be called by name. */
export function description(artifact: Artifact, target: SubagentTarget): Iterable<Hit> {
  const { support, fields, body, loader } = target.facts;
  const facts = { support, locations: [], fields, body, loader, discovery: {}, sidecars: [], listing: {} };
  return artifact.description === null ? [] : changedDescription(artifact, { ...target, facts });
}
