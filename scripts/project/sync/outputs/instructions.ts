import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { importOf, importsIn } from "../../../artifacts/kinds/imports.ts";
import { Source } from "../../../artifacts/source.ts";
import { INSTRUCTIONS_FILE } from "../../../artifacts/source-layout.ts";
import { withoutSections } from "../../../convert/merge/merge.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import { readRegularFile } from "../../../util/disk.ts";
import { resolved } from "../../write/plan.ts";
import { isWhole } from "../lock.ts";
import type { TextUnit, Unit } from "../output.ts";
import { withValue } from "../plan/part-text.ts";
import { shownPath } from "../project.ts";
import { readAt, type SourceItem } from "../source.ts";
import { oneFile } from "../tree.ts";
import { type Delivery, deliveryOf, isGenerated, type Situation, type Wanted } from "./context.ts";
import type { Conversions } from "./conversions.ts";
import { marked } from "./generated-mark.ts";
import { followsLinks, locationsOf } from "./locations.ts";
import { type Offer, reception, unitsOf } from "./placement-option.ts";

/** The source's instruction file, whose text every provider gets in one way or another. */
export interface Hub {
  path: string;
  reaches(provider: Provider): boolean;
  /** The file that a provider needs of its own, if it does not read the hub. */
  ownFileOf(provider: Provider): string | undefined;
  /** The file of the user's that the provider reads in place of its usual one. */
  hiderOf(provider: Provider): string | undefined;
  /** With its sections in the hub, unless the provider has a file that nobody else reads. */
  redirected(offer: Offer): Offer;
  /** How the hub's text names a path. */
  nameOf(path: string): string;
}

const SECTION = /<!-- skill-portability (?:begin|end) [^\r\n]* -->/g;

export function hubOf(situation: Situation): Hub {
  const { root, scope, settings } = situation;
  const path = INSTRUCTIONS_FILE[scope];
  const real = resolved(join(root, path));
  const reaches = (provider: Provider): boolean =>
    locationsOf(provider, "instructions", situation).length > 0 &&
    !situation.isExcluded([posix.basename(path), path], provider);
  const isThere = (file: string): boolean => existsSync(join(root, file)) || isGenerated(situation, file);
  const hiders = new Map<Provider, string | undefined>();
  const ownFiles = new Map(
    settings.providers.map((provider) => {
      const locations = locationsOf(provider, "instructions", situation).map((one) => ({
        ...one,
        rivals: (one.skippedIfExists ?? []).map((name) =>
          name.startsWith("~/") ? name.slice(2) : posix.join(posix.dirname(one.path), name),
        ),
      }));
      const open = locations.filter(({ rivals }) => !rivals.some(isThere));
      const readsHub = open.some((one) => resolved(join(root, one.path)) === real && !isGenerated(situation, one.path));
      const [usual] = locations;
      // A file that hides the usual one is the user's way to have other instructions, and is left alone.
      if (usual && !open.includes(usual)) hiders.set(provider, usual.rivals.find(isThere));
      return [provider, readsHub || usual?.path === path ? undefined : usual?.path];
    }),
  );
  const isPrivate = (provider: Provider, file: string): boolean =>
    settings.providers.every(
      (other) =>
        other === provider ||
        !locationsOf(other, "instructions", situation).some((one) => one.path === file && !one.skippedIfExists),
    );
  return {
    path,
    reaches,
    ownFileOf: (provider) => ownFiles.get(provider),
    hiderOf: (provider) => hiders.get(provider),
    nameOf: (one) => shownPath(situation, one),
    redirected(offer) {
      if (offer.kind !== "instructions") return offer;
      const own = ownFiles.get(offer.author);
      const file = own && (isPrivate(offer.author, own) || !reaches(offer.author)) ? own : path;
      return {
        ...offer,
        path: file,
        outputs: offer.outputs.map((output) => (output.type === "section" ? { ...output, path: file } : output)),
      };
    },
  };
}

/** Gives the hub to the providers that do not read it. The sections among `units` for their files become part of those. */
export function withInstructions(
  units: readonly Unit[],
  source: SourceItem | undefined,
  hub: Hub,
  convert: Conversions,
  situation: Situation,
): Wanted {
  const sectionsIn = (path: string): TextUnit[] =>
    units.filter((unit): unit is TextUnit => unit.type === "section" && unit.path === path);
  const added = (text: string, sections: TextUnit[]): string =>
    sections.reduce((sum, unit) => withValue(sum, unit, unit.text), text);
  const ownText = withoutSections(source?.item.artifact.source.text ?? "");
  const current = source?.item.artifact.source.text ?? "";
  const hasText = ownText.trim() !== "" || sectionsIn(hub.path).length > 0;
  const text = hubText(current, sectionsIn(hub.path), added);

  let result = [...units];
  const deliveries: Delivery[] = [];
  for (const provider of hasText ? situation.settings.providers.filter(hub.reaches) : []) {
    const path = hub.ownFileOf(provider);
    if (source && ownText.trim() !== "") {
      const hider = hub.hiderOf(provider);
      const arrival = hider
        ? { skipped: `it reads ${hider} instead` }
        : { paths: [path ?? hub.path], ...reception(source.item.artifact, provider) };
      deliveries.push(deliveryOf(source, provider, arrival));
      const outputs = convert(source, provider).outputs.filter(({ type }) => type === "entry");
      result.push(
        ...unitsOf(
          { author: provider, kind: "instructions", path: hub.path, outputs, losses: [] },
          source,
          [],
          situation,
        ),
      );
    }
    if (!path || source?.item.artifact.defect) continue;
    const origin = { path, source: hub.path, dialect: provider.id, kind: "instructions" as const };
    const theirs = usersText(path, situation);
    if (theirs !== undefined && !isSameText(theirs, ownText) && !isSameText(theirs, text)) {
      const section = sectionFor(path, text, provider, hub, situation);
      if (section !== undefined) result.push({ ...origin, type: "section", section: "instructions", text: section });
    } else if (sectionsIn(path).length > 0) {
      const files = oneFile(added(text, sectionsIn(path)));
      result = [
        ...result.filter((unit) => !sectionsIn(path).includes(unit as TextUnit)),
        { ...origin, type: "copy", files: marked(files, path, hub.path), unmarked: files },
      ];
    } else {
      // Unmarked, since a host that reads both files takes them for one only while their bytes are equal.
      const isLink = followsLinks(provider, "instructions") && !situation.settings.copy;
      result.push({
        ...origin,
        type: isLink ? "link" : "copy",
        files: oneFile(text === current && source ? source.item.artifact.file.bytes : text),
      });
    }
  }
  return { units: result, deliveries };
}

/** The hub as it will be once its own sections are in step. */
function hubText(current: string, sections: TextUnit[], added: (text: string, sections: TextUnit[]) => string): string {
  try {
    return added(
      withoutSections(current, (id) => !sections.some(({ section }) => section === id)),
      sections,
    );
  } catch {
    // Planning the sections says what is wrong with the marks.
    return current;
  }
}

export function isSameText(a: string, b: string): boolean {
  return a.replaceAll("\r\n", "\n").trim() === b.replaceAll("\r\n", "\n").trim();
}

/** Undefined where the file is missing, or stands for the hub as a whole. */
function usersText(path: string, { root, written }: Situation): string | undefined {
  if (written.some((one) => one.path === path && isWhole(one) && (!one.adopted || one.imported))) return undefined;
  const read = readRegularFile(join(root, path));
  return "bytes" in read ? new Source(path, read.bytes).text : undefined;
}

/** What a file of the user's needs in order to bring in the hub; nothing if it does so already. */
function sectionFor(
  path: string,
  text: string,
  provider: Provider,
  hub: Hub,
  { registry, root, scope }: Situation,
): string | undefined {
  const form = provider.kinds.instructions?.imports?.form ?? "none";
  const theirs = readAt(registry, root, path, { kind: "instructions", dialects: [provider] });
  const ownText = withoutSections(theirs.source.text);
  const leadsToHub = (one: string): boolean =>
    (one.startsWith("~/") ? one.slice(2) : posix.join(posix.dirname(path), one)) === hub.path;
  if (form !== "none" && importsIn(theirs).some((one) => leadsToHub(one.path) && ownText.includes(one.text)))
    return undefined;
  // Hosts refuse, or ask about, an import from outside the folder.
  const isBeside = scope === "project" && posix.dirname(path) === posix.dirname(hub.path);
  return form !== "none" && isBeside
    ? importOf(posix.basename(hub.path), form)
    : text.replace(SECTION, "").replace(/\n{3,}/g, "\n\n");
}
