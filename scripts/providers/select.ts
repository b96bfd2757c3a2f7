import { InputError } from "../util/errors.ts";
import { didYouMean } from "../util/suggest.ts";
import { PROVIDERS } from "./bundled.ts";
import type { Provider } from "./schema/provider.ts";

/** Resolves a `--providers` value (`a,b`, `all`, or nothing for the default set), in the registry's order. */
export function selectProviders(list: string | undefined): Provider[] {
  if (list === undefined) return PROVIDERS.filter((provider) => provider.default);
  const ids = list.split(/[\s,]+/).filter(Boolean);
  if (ids.length === 0) throw new InputError("--providers needs a list of ids, or all");
  const chosen = new Set(ids.flatMap((id) => (id === "all" ? PROVIDERS : [providerById(id)])));
  return PROVIDERS.filter((provider) => chosen.has(provider));
}

export function providerById(id: string): Provider {
  const provider = PROVIDERS.find((candidate) => candidate.id === id);
  if (!provider) {
    throw new InputError(
      `unknown provider "${id}".${didYouMean(
        id,
        PROVIDERS.map((known) => known.id),
      )} \`providers --ids\` lists them.`,
    );
  }
  return provider;
}
