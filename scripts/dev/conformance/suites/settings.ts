import { UnexpectedAnswer } from "../../../hosts/errors.ts";
import { lastWords } from "../../../hosts/launch.ts";
import type { Host } from "../../../hosts/locate.ts";
import { readObservations } from "../observations.ts";
import {
  CONTROLS,
  filesFor,
  hookNames,
  partsOf,
  type SettingsCase,
  serverNames,
  settingsCases,
} from "../settings/cases.ts";
import { probe, type Trace } from "../settings/probe.ts";

export interface SettingsObservation {
  /** The case's hooks that ran and its servers that were reached, each with what it was given. */
  ran: Record<string, Record<string, string>>;
  /** What else the case cost: the other entries of its file, or the host's start. */
  failureScope?: "file" | "host";
}

export async function observeSettings(host: Host): Promise<Record<string, SettingsObservation>> {
  const { provider } = host;
  const cases = settingsCases(provider);
  const isAlone = ([, one]: (typeof cases)[number]): boolean => one.alone?.includes(provider.id) ?? false;
  const batches = [cases.filter((one) => !isAlone(one)), ...cases.filter(isAlone).map((one) => [one])];
  const recorded = readObservations(provider.id)?.suites.settings ?? {};
  const results: Record<string, SettingsObservation> = {};
  for (const batch of batches) {
    const all = batch.map(([, one]) => one);
    const [only] = batch.every(isAlone) ? all : [];
    const kinds = new Set(all.flatMap((one) => partsOf(one, provider).map(({ kind }) => kind)));
    // A case about a whole file, or about where it is, needs nothing beside it.
    const controls = only?.spoil || only?.startIn || only?.wrapper || only?.at ? [] : [...kinds];
    const files = filesFor([...controls.map((kind) => CONTROLS[kind]), ...all], provider);
    // What ran when the case was recorded is waited for.
    const ranBefore = (namesOf: (one: SettingsCase) => string[], control: "hooks" | "mcp"): string[] => [
      ...batch.flatMap(([id, one]) => namesOf(one).filter((name) => name in (recorded[id]?.ran ?? {}))),
      ...(controls.includes(control) && batch.every(([id]) => recorded[id] && !recorded[id].failureScope)
        ? ["control"]
        : []),
    ];
    const awaited = { servers: ranBefore(serverNames, "mcp"), hooks: ranBefore(hookNames, "hooks") };
    const trace = await probe(host, files, { startIn: only?.startIn, awaited });
    const isSpared = controls.every((kind) => (kind === "mcp" ? trace.contacts : trace.fired).has("control"));
    const failureScope = !trace.started ? "host" : isSpared ? undefined : "file";
    if (failureScope && !only) throw new UnexpectedAnswer(`a case harmed the others${lastWords(trace.session.stderr)}`);
    for (const [id, one] of batch) results[id] = { ran: whatRan(one, trace), ...(failureScope && { failureScope }) };
  }
  return results;
}

function whatRan(one: SettingsCase, { fired, contacts }: Trace): SettingsObservation["ran"] {
  const hooks = hookNames(one).flatMap((name) => {
    const runs = fired.get(name);
    if (!runs) return [];
    const argumentsKey = /"(\w+)":\{"command"/.exec(runs.input)?.[1];
    const times = (one.at?.length ?? 0) > 1 && { times: String(runs.times) };
    return [[name, { ...runs.values, ...times, ...(name.startsWith("input") && { argumentsKey }) }]];
  });
  const servers = serverNames(one).flatMap((name) => {
    const contact = contacts.get(name);
    if (!contact) return [];
    // Every local server reports these two, which only some cases are about.
    const { folder, PROBE_VALUE, ...values } = contact.values;
    const setting = /^(?:plain|passed-on)$/.test(name) && { folder, ...(PROBE_VALUE && { PROBE_VALUE }) };
    return [[name, { by: contact.by, ...values, ...setting }]];
  });
  return Object.fromEntries([...hooks, ...servers]);
}
