import { PROVIDERS } from "../../providers/bundled.ts";
import { readOverrides } from "../../providers/read-registry.ts";

/**
 * Adds or overrides providers with the YAML files in a folder. Other modules derive tables from the registry when they
 * are first imported, so this has to run before a command's code is loaded.
 */
export async function useRegistry(folder: string): Promise<void> {
  const custom = readOverrides(folder, PROVIDERS);
  const all = PROVIDERS as (typeof PROVIDERS)[number][];
  for (const provider of custom) {
    const index = all.findIndex(({ id }) => id === provider.id);
    all[index < 0 ? all.length : index] = provider;
  }
  const [{ renderSnapshot }, { useSnapshot }] = await Promise.all([
    import("../../report/provider-docs/render.ts"),
    import("../../report/provider-docs/store.ts"),
  ]);
  for (const provider of custom) useSnapshot(provider, renderSnapshot(provider, []));
}
