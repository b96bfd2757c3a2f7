/** A mistake in an entry, at the keys and indexes that lead to it. */
export interface EntryProblem {
  path: PropertyKey[];
  cause: string;
  /** Set where many facts may have it from one block around them. */
  isInherited?: boolean;
}
