import type { Message } from "../../util/message.ts";
import type { FieldCheck } from "../schema/fields.ts";
import type { Evidence, LengthUnit } from "../vocabulary.ts";

/** What a host has to go on when it meets a skill. */
export interface SkillFile {
  bytes: Uint8Array;
  /** As spelled on disk: `SKILL.md`, `skill.md`. */
  fileName: string;
  folderName: string;
  isLink: boolean;
  /** The ignore files in the skill's folder, such as `.gitignore`, whose patterns match the file. */
  ignoredBy: string[];
}

/** Why a host gets no fields out of a file's bytes. */
export type ReadFault =
  | "byte-order-mark"
  | "encoding"
  /** The fences are absent, or not in a form that this host takes. */
  | "no-frontmatter"
  | "invalid-yaml"
  /** Valid YAML that is a list or a scalar. */
  | "not-a-map";

export type Cause =
  | { type: "file-name" | "linked-file" | "empty-body" | ReadFault }
  /** The host passes over a folder of this name: a hidden one, or one that it reserves. */
  | { type: "folder-name" }
  | { type: "too-large"; part: "file" | "frontmatter"; max: number; unit: LengthUnit }
  | { type: "ignored"; by: string }
  | { type: "forbidden-field"; key: string }
  /** A fault that no check can express. `fault` goes on from the key: "has a server with no `args`". */
  | { type: "field-fault"; key: string; fault: Message; remedy: Message }
  | { type: "file-prefix"; prefix: string }
  | { type: "short-body"; least: number }
  /** `value` is what the host read; for a name that it takes from the folder, the folder's name. */
  | { type: "check"; key: string; check: FieldCheck; value: unknown };

export interface Obstacle {
  cause: Cause;
  /** `unconfirmed`: it may not load. `tolerated`: it breaks a written rule, and loads. */
  effect: "refused" | "unconfirmed" | "tolerated";
  evidence: Evidence;
  /** Set where the whole host refuses to start. */
  stopsHost?: boolean;
}

export interface LoadOutcome {
  /** False if an obstacle is refused on better evidence than a report; null if one leaves it in doubt. */
  loads: boolean | null;
  /** All of them, not only the first, so that one round of edits mends the file. */
  obstacles: Obstacle[];
  /** Set where the host reads no frontmatter from the file and carries on without it. */
  frontmatterLost?: ReadFault;
  /** The frontmatter as this host reads it; where it refuses to, as it would read the mended file. */
  fields: Record<string, unknown>;
  name: string;
  /** As the host lists it, less any HTML escaping; "" if it has none. */
  description: string;
}
