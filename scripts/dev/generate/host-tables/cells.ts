import type { BodyFacts } from "../../../providers/schema/body.ts";
import type { Location } from "../../../providers/schema/kind.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import type { Kind, Syntax } from "../../../providers/vocabulary.ts";
import { markdownTable } from "../../../report/markdown.ts";
import { SYNTAX_SAMPLES } from "../../../report/provider-docs/describe.ts";
import { code, listOf } from "../../../util/prose.ts";

export type HostTable = (providers: readonly Provider[]) => string;
type FactsOf<Of extends Kind> = NonNullable<Provider["kinds"][Of]>;
type Cells = (string | undefined)[];

export const UNKNOWN = "unknown";

export function codes(words: readonly string[], none = "none"): string {
  return words.length > 0 ? [...new Set(words)].map((word) => code(word)).join(", ") : none;
}

export function yesOrNo(value: boolean | undefined): string | undefined {
  return value === undefined ? undefined : value ? "yes" : "no";
}

export function isRunnable({ host }: Provider): boolean {
  return host !== undefined;
}

/** The hosts that can be run, and the other programs of the default set. */
export function isMain(provider: Provider): boolean {
  return provider.default && provider.kinds.skill?.loader?.name !== "specification";
}

export function having<Of extends Kind>(kind: Of, providers: readonly Provider[]): [Provider, FactsOf<Of>][] {
  return providers.flatMap((provider): [Provider, FactsOf<Of>][] => {
    const facts = provider.kinds[kind];
    return facts?.support.value ? [[provider, facts]] : [];
  });
}

/** A row for each provider that has the kind. A cell that is left undefined is not known. */
export function tableOf<Of extends Kind>(
  kind: Of,
  providers: readonly Provider[],
  heads: readonly string[],
  cells: (facts: FactsOf<Of>, provider: Provider) => Cells,
): string {
  return markdownTable(
    ["Provider", ...heads],
    having(kind, providers).map(([provider, facts]) => [
      provider.name,
      ...cells(facts, provider).map((cell) => cell ?? UNKNOWN),
    ]),
  );
}

export function withoutKind(kind: Kind, noun: string, providers: readonly Provider[]): string {
  const names = providers.filter(({ kinds }) => kinds[kind]?.support.value === false).map(({ name }) => name);
  return names.length > 0 ? `\n\n${listOf(names)} ${names.length === 1 ? "has" : "have"} no ${noun}.` : "";
}

export function projectPlaces(locations: readonly Location[]): string[] {
  return locations
    .filter(({ scope }) => scope === "project")
    .flatMap(({ path, files }) =>
      files ? files.filter((glob) => !files.includes(`**/${glob}`)).map((glob) => `${path}/${glob}`) : path,
    );
}

/** Which of these placeholders the host replaces, as they are written. */
export function placeholders({ syntax, othersStayLiteral }: BodyFacts, names: readonly Syntax[]): string | undefined {
  const replaced = names.flatMap((name) => {
    const fact = syntax[name];
    if (!fact || fact.expanded === "never") return [];
    const sample = code(name === "positional-arguments" ? `$${fact.firstIndex ?? 1}` : SYNTAX_SAMPLES[name]);
    return fact.expanded === "user-invoked" ? `${sample} (user)` : sample;
  });
  if (replaced.length > 0) return replaced.join(", ");
  return othersStayLiteral || names.some((name) => syntax[name]) ? "none" : undefined;
}

export const PLACEHOLDER_GROUPS: Record<string, Syntax[]> = {
  Arguments: ["arguments", "braced-arguments", "shell-arguments", "positional-arguments"],
  "Inline shell": ["inline-shell", "braced-shell"],
  Files: ["file-mention", "braced-file"],
};
