/** A mistake in an entry, at the keys and indexes that lead to it. */
export interface EntryProblem {
  path: PropertyKey[];
  cause: string;
  isMissing?: boolean;
}
