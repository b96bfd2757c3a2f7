import { documentFacts } from "./kinds.ts";
import type { Registry } from "./registry.ts";
import type { VariableFact } from "./schema/body.ts";
import { KINDS } from "./vocabulary.ts";

/** Every variable that some provider fills in a body. */
export function variablesByToken(registry: Registry): Map<string, VariableFact> {
  return new Map(
    registry.providers.flatMap((provider) =>
      KINDS.flatMap(
        (kind) => documentFacts(provider, kind)?.body.variables.map((one) => [one.token, one] as const) ?? [],
      ),
    ),
  );
}

/** `$NAME` for `${NAME}`: no host fills that in, and its author meant the same. */
export function unbraced(token: string): string | undefined {
  return token.startsWith("${") ? `$${token.slice(2, -1)}` : undefined;
}
