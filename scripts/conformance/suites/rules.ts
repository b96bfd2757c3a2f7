import type { Host } from "../../hosts/locate.ts";

export async function observeRules(_host: Host): Promise<Record<string, unknown>> {
  return {};
}
