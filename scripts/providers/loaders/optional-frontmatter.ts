import type { Loader } from "./reading.ts";
import { findFrontmatter } from "./recover.ts";

/** For kinds that need no frontmatter: its absence is a fault only where the author meant some to be there. */
export function withOptionalFrontmatter(read: Loader["read"]): Loader["read"] {
  return (bytes, limits) => {
    const reading = read(bytes, limits);
    const isPlain = reading.fault === "no-frontmatter" && !reading.effect && !findFrontmatter(reading.body);
    return isPlain ? { fields: {}, body: reading.body } : reading;
  };
}
