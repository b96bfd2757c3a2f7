import { join, posix } from "node:path";
import { effectiveMode, meantActivation } from "../../../artifacts/kinds/rule.ts";
import { SKILLS_FOLDER } from "../../../artifacts/source-layout.ts";
import type { Converted } from "../../../convert/convert.ts";
import { KIND_NOUNS } from "../../../providers/kinds.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import { code, listOf } from "../../../util/prose.ts";
import { resolved } from "../../write/plan.ts";
import { isSettings, type SourceItem, sourceDialect } from "../source.ts";
import { inSourceDialect } from "../to-source.ts";
import { type Delivery, deliveryOf, isGenerated, type Situation, type Wanted } from "./context.ts";
import type { Conversions } from "./conversions.ts";
import type { Hub } from "./instructions.ts";
import { finds, locationsOf, outranks } from "./locations.ts";
import { artifactOf, lossesOf, type Offer, offersOf, reception, unitsOf } from "./placement-option.ts";

/** Gives one item to each provider once, in as few places as it can. */
export class Route {
  private readonly served = new Map<Provider, Delivery>();
  /** The ways in which each provider that does not read the source could be given the item. */
  private readonly offers = new Map<Provider, Offer[]>();
  private readonly pointers = new Set<Offer>();

  constructor(
    private readonly source: SourceItem,
    private readonly convert: Conversions,
    private readonly hub: Hub,
    private readonly situation: Situation,
  ) {}

  /** The providers with the least choice go first: their places are needed anyway, and may do for the others. */
  to(providers: readonly Provider[]): Wanted {
    for (const provider of providers) this.gather(provider);
    this.pointToScopedRule();
    const choices = (provider: Provider): number =>
      new Set([...this.offers.values()].flat().flatMap((offer) => (this.sees(provider, offer) ? offer.path : []))).size;
    const order = [...this.offers.keys()]
      .map((provider) => ({
        provider,
        rank: choices(provider) * 2 + Number(provider !== sourceDialect(this.situation.registry)),
      }))
      .sort((a, b) => a.rank - b.rank);
    const units = order.flatMap(({ provider }) =>
      this.served.has(provider) ? this.settingsOf(provider) : this.give(provider),
    );
    return { units, deliveries: providers.flatMap((provider) => this.served.get(provider) ?? []) };
  }

  private serve(provider: Provider, delivery: Partial<Delivery>): void {
    this.served.set(provider, deliveryOf(this.source, provider, delivery));
  }

  private gather(provider: Provider): void {
    const { source, situation } = this;
    const place = placeOfSource(source, provider, situation);
    const converted = place === undefined ? this.convert(source, provider) : undefined;
    const offers = converted ? offersOf(converted, situation).map(this.hub.redirected) : [];
    const direct = place ?? offers.find(({ path }) => isSourceAt(path, source, situation))?.path;
    if (direct !== undefined) this.serve(provider, { paths: [direct], ...reception(source.item.artifact, provider) });
    else if (offers.length > 0) this.offers.set(provider, offers);
    else if (converted) this.serve(provider, withoutOffer(converted, situation));
  }

  private sees(reader: Provider, offer: Offer): boolean {
    if (offer.kind !== "instructions") return finds(reader, offer.kind, offer, this.situation);
    if (this.pointers.has(offer) && this.offers.get(reader)?.[0]?.kind !== "instructions") return false;
    return offer.path === this.hub.path ? this.hub.reaches(reader) : reader === offer.author;
  }

  private otherReaders(offer: Offer): Provider[] {
    return this.situation.settings.providers.filter((other) => other !== offer.author && this.sees(other, offer));
  }

  private give(provider: Provider): Wanted["units"] {
    const offer = this.bestOffer(provider);
    const arrival = { kind: offer.kind, paths: [offer.path] };
    this.serve(provider, { ...arrival, losses: offer.losses });
    const reached = [provider];
    // The converter of hooks knows who runs whose, event by event.
    for (const reader of offer.kind === "hooks" ? [] : this.otherReaders(offer)) {
      const earlier = this.served.get(reader);
      if (earlier && earlier.paths.length > 0 && earlier.kind !== offer.kind && offer.kind === "skill")
        earlier.losses = [...earlier.losses, `it also finds ${offer.path}, the skill that ${provider.id} needs`];
      const losses = earlier ? undefined : this.lossesOfSharing(reader, offer);
      if (!losses) continue;
      this.serve(reader, { ...arrival, losses });
      reached.push(reader);
    }
    return unitsOf(offer, this.source, reached, this.situation);
  }

  private bestOffer(provider: Provider): Offer {
    // A reader is disturbed if it has the item already, is not to have it, or has a better form for it.
    const isDisturbed = (reader: Provider, offer: Offer): boolean =>
      this.served.has(reader) || this.offers.get(reader)?.[0]?.kind !== offer.kind;
    const isAmongSources = ({ path }: Offer): boolean =>
      this.source.item.artifact.kind !== "skill" && path.startsWith(`${SKILLS_FOLDER}/`);
    const cost = (offer: Offer): number =>
      this.otherReaders(offer).reduce(
        (sum, reader) => sum + (isDisturbed(reader, offer) ? 100 : -1),
        isAmongSources(offer) ? 0.5 : 0,
      );
    const cheapest = (offers: Offer[]): Offer => offers.reduce((a, b) => (cost(b) < cost(a) ? b : a));
    const offer = cheapest(this.offers.get(provider) ?? []);
    if (offer.kind !== "command" || !this.otherReaders(offer).some((reader) => this.served.has(reader))) return offer;
    return cheapest([offer, ...offersOf(this.convert(this.source, provider, true), this.situation)]);
  }

  /** What a reader loses if it makes do with another's output; undefined where it needs its own. */
  private lossesOfSharing(reader: Provider, offer: Offer): string[] | undefined {
    const own = this.offers.get(reader);
    const [first] = own ?? [];
    if (!own || !first) return undefined;
    const names = ({ outputs }: Offer): unknown[] =>
      outputs.map((output) => (output.type === "entry" ? output.keys.at(-1) : ""));
    if (offer.kind === "mcp" && names(first).some((name) => !names(offer).includes(name))) return undefined;
    const twin = own.find(({ path }) => path === offer.path);
    if (offer.kind === "instructions" || (twin && offer.kind !== "command")) return (twin ?? offer).losses;
    const { failure, losses } = reception(artifactOf(this.situation.registry, offer), reader);
    if (twin) return failure ? [failure] : losses;
    if (!failure && offer.kind === "skill" && first.kind !== "skill") {
      const why = `it finds the skill that ${offer.author.id} needs, and so gets no ${KIND_NOUNS[first.kind]}; excluding the item for ${offer.author.id} changes that`;
      return [why, ...lossesOf(this.convert(this.source, reader, true)), ...losses];
    }
    const prefersOwn =
      losses.length > 0 &&
      first.kind === offer.kind &&
      outranks(reader, offer.kind, first.path, offer.path, this.situation);
    return failure || prefersOwn ? undefined : losses;
  }

  /** Whoever is given text in the shared file may still need a setting that makes it read that. */
  private settingsOf(provider: Provider): Wanted["units"] {
    const [offer] = this.offers.get(provider) ?? [];
    if (offer?.kind !== "instructions") return [];
    return unitsOf(
      { ...offer, outputs: offer.outputs.filter(({ type }) => type === "entry") },
      this.source,
      [],
      this.situation,
    );
  }

  /**
   * A rule for certain files, as text in a file that all providers read, would apply everywhere for those that can scope
   * it, and reach them twice. So the others are told there where it is.
   */
  private pointToScopedRule(): void {
    const { source, hub } = this;
    const activation = source.item.artifact.kind === "rule" ? meantActivation(source.item.artifact) : undefined;
    const offers = [...this.offers.values()].flat();
    if (!activation || effectiveMode(activation) !== "glob" || offers.every(({ kind }) => kind === "instructions"))
      return;
    const files = listOf(
      activation.globs.map((glob) => code(glob, 400)),
      "or",
    );
    const text = `Before you work on files that match ${files}, read and follow ${code(hub.nameOf(source.path), 400)}, unless you have been given its text.`;
    for (const offer of offers.filter(({ kind, path }) => kind === "instructions" && path === hub.path)) {
      offer.outputs = offer.outputs.map((output) => (output.type === "section" ? { ...output, text } : output));
      offer.losses = [
        `activation approximated: ${hub.path} tells the model to read the rule before it works on such files`,
      ];
      this.pointers.add(offer);
    }
  }
}

/** Where the provider finds the source itself: in its own place, or through a link of the user's. */
function placeOfSource(source: SourceItem, provider: Provider, situation: Situation): string | undefined {
  const { kind } = source.item.artifact;
  if (finds(provider, kind, source, situation)) return source.path;
  return locationsOf(provider, kind, situation)
    .map(({ path }) => (isSettings(kind) ? path : posix.join(path, posix.basename(source.path))))
    .find((path) => isSourceAt(path, source, situation) && finds(provider, kind, { path }, situation));
}

function isSourceAt(path: string, { real }: SourceItem, situation: Situation): boolean {
  return resolved(join(situation.root, path)) === real && !isGenerated(situation, path);
}

function withoutOffer(converted: Converted, situation: Situation): Partial<Delivery> {
  const { failure, target, item } = converted;
  if (!failure) return { losses: lossesOf(converted) };
  const { defect, data, kind } = item.artifact;
  const isBroken = defect !== undefined || data?.fault !== undefined;
  if (!isBroken && locationsOf(target, kind, situation).length === 0) return { skipped: failure };
  // Sound settings of which this provider can keep nothing.
  return isSettings(kind) && !inSourceDialect(item.artifact).failure ? { losses: [failure] } : { failure };
}
