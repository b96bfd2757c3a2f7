import type { Host } from "../../hosts/locate.ts";

export async function observeCommands(_host: Host): Promise<Record<string, unknown>> {
  return {};
}
