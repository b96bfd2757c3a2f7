import type { Finding } from "../audit/result.ts";
import { sha256 } from "../util/hash.ts";
import { oneLine } from "../util/prose.ts";

/** The same for a finding whose line moves or whose message is reworded. Baselines store it, so it must not change. */
export function fingerprintOf({ rule, excerpt = "" }: Finding): string {
  return sha256(`${rule}\0${oneLine(excerpt)}`).slice(0, 16);
}
