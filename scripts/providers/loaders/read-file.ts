import type { LoaderLimits } from "../schema/loader.ts";
import { isWide } from "./decode.ts";
import type { Obstacle, ReadFault } from "./outcome.ts";
import type { Loader, Reading, ReadProblem } from "./reading.ts";
import { mended, salvageFields } from "./recover.ts";
import type { Fields } from "./values.ts";

export interface FileReading {
  fields: Fields;
  body: string;
  problems: ReadProblem[];
  /** Set where the host reads no frontmatter and carries on without it. */
  frontmatterLost?: ReadFault;
  /** Whether a problem already says that there are no fields, so that missing ones need no mention. */
  explainsAbsence: boolean;
}

/**
 * Reads a file as a host does. Past a fault that stops the host, it goes on with a mended copy to find the rest.
 * `ifLost` is what losing the frontmatter does to the file, where some field is required.
 */
export function readFile(
  bytes: Uint8Array,
  loader: Loader,
  limits: LoaderLimits,
  ifLost?: Obstacle["effect"],
): FileReading {
  const first = loader.read(bytes, limits);
  const { fields, body, problems = [] } = first;
  if (!first.fault) return { fields, body, problems, explainsAbsence: false };

  const fault = first.fault === "no-frontmatter" && isWide(bytes) ? "encoding" : first.fault;
  const effect = first.effect ?? ifLost;
  if (!effect) return { fields, body, problems, frontmatterLost: fault, explainsAbsence: false };

  const copy = mended(bytes);
  const second = isYamlFault(fault) ? first : loader.read(copy.bytes, limits);
  const found: ReadProblem[] = [{ cause: { type: fault }, effect }, ...(second.problems ?? [])];
  const secondEffect = second.effect ?? ifLost;
  if (second.fault && second.fault !== fault && secondEffect) {
    found.push({ cause: { type: second.fault }, effect: secondEffect });
  }
  const recovered = recoveredFields(second, copy.yaml);
  const explainsAbsence = second.fault !== undefined && Object.keys(recovered).length === 0;
  return { fields: recovered, body: second.body, problems: found, explainsAbsence };
}

function isYamlFault(fault: ReadFault): boolean {
  return fault === "invalid-yaml" || fault === "not-a-map";
}

function recoveredFields(reading: Reading, yaml: string | undefined): Fields {
  return reading.fault && yaml !== undefined ? salvageFields(yaml) : reading.fields;
}
