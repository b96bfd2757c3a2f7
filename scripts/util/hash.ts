import * as packages from "./packages.ts";

export function sha256(content: string | Uint8Array): string {
  return packages.crypto().createHash("sha256").update(content).digest("hex");
}
