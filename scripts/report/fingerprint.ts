import { createHash } from "node:crypto";
import type { Finding } from "../audit/result.ts";
import { oneLine } from "../util/prose.ts";

/** The same for a finding whose line moves or whose message is reworded. Baselines store it, so it must not change. */
export function fingerprintOf({ rule, excerpt = "" }: Finding): string {
  return createHash("sha256")
    .update(`${rule}\0${oneLine(excerpt)}`)
    .digest("hex")
    .slice(0, 16);
}
