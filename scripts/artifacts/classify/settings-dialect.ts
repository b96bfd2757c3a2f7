import { kindFacts } from "../../providers/kinds.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import { isMap } from "../../values.ts";
import type { Artifact } from "../artifact.ts";

/** How well a hooks or MCP file fits a provider's dialect; higher is better. */
export function settingsAffinity({ kind, data }: Artifact, provider: Provider): number {
  const top = isMap(data?.value) ? data.value : {};
  return Number(
    kindFacts(provider, kind)?.locations.some(({ keys }) => keys?.[0] !== undefined && Object.hasOwn(top, keys[0])),
  );
}
