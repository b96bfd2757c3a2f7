import type { Host } from "../../hosts/locate.ts";

export async function observeSettings(_host: Host): Promise<Record<string, unknown>> {
  return {};
}
