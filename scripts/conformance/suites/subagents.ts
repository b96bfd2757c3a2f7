import type { Host } from "../../hosts/locate.ts";

export async function observeSubagents(_host: Host): Promise<Record<string, unknown>> {
  return {};
}
