import type { Location } from "../../providers/schema/kind.ts";
import type { Evidence, Kind } from "../../providers/vocabulary.ts";

/** One of a provider's locations in one folder of the project, or in the home folder. */
export interface Spot {
  kind: Kind;
  location: Location;
  base: string;
  /** The location's own folder or file. */
  path: string;
}

/** What keeps a provider's search from a file, or may. */
export interface Hindrance {
  state: "passed-over" | "unconfirmed";
  reason: string;
  mend?: string | undefined;
  evidence?: Evidence | undefined;
}

/** A file in a spot, whether or not the provider's search comes upon it. */
export interface Candidate {
  spot: Spot;
  path: string;
  /** The way to it from the spot; empty where the spot is the file. */
  names: string[];
  /** Set where it need not be meant for any tool: a template inside a skill, a page among subagents. */
  isIncidental: boolean;
  hindrance?: Hindrance | undefined;
}

export interface Finds {
  candidates: Candidate[];
  /** Links that dangle, or that git checked out as text. */
  brokenLinks: string[];
}

export function passedOver(reason: string, evidence?: Evidence, mend?: string): Hindrance {
  return { state: evidence === "reported" ? "unconfirmed" : "passed-over", reason, evidence, mend };
}

export function unconfirmed(reason: string): Hindrance {
  return { state: "unconfirmed", reason };
}
