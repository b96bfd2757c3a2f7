import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { readValidated } from "../../../artifacts/read-validated.ts";
import { SOURCE_FOLDER } from "../../../artifacts/source-layout.ts";
import { withBlock } from "../../../convert/merge/editor.ts";
import { withPart } from "../../../convert/merge/merge.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import { CONFIG_FILE } from "../../config/locate.ts";
import { type Config, configSchema } from "../../config/schema.ts";
import type { Step } from "../../write/plan.ts";
import { openShared } from "../../write/shared-file.ts";
import { commit, type Transaction } from "../commit.ts";
import { allWritten, keyOf, type Records, readRecords } from "../lock.ts";
import { recordOf, type Unit } from "../output.ts";
import { wantedOutputs } from "../outputs/desired-state.ts";
import { LOCAL_IGNORE_FILE } from "../outputs/extras.ts";
import { LOCAL_FILE, openProject, ownFile, type Root, tidy } from "../project.ts";
import { withAdopted } from "./adopt.ts";
import { type Copy, type Survey, surveyCopies } from "./copies.ts";
import { type Outcome, planImport } from "./import.ts";

export interface InitPlan extends Transaction, Pick<Survey, "skipped"> {
  outcomes: Outcome[];
}

export function existingConfig({ root }: Root): Config | undefined {
  const file = join(root, CONFIG_FILE);
  return existsSync(file) ? readValidated(file, "yaml", configSchema) : undefined;
}

/** With no `providers` the configuration's own stay. */
export function planInit(where: Root, providers: readonly Provider[] | undefined): InitPlan {
  const before = readRecords(where);
  const written = allWritten(before);
  const { copies, skipped } = surveyCopies(where, tidy(existingConfig(where)?.source ?? SOURCE_FOLDER), written);
  // A settings file that sync has merged into would give the source its own entries back.
  const isSyncs = (copy: Copy): boolean =>
    "keys" in copy &&
    written.some(
      ({ path, keys, type, adopted }) =>
        path === copy.from && !adopted && (type === "list" ? copy.isItem : keys?.at(-1) === copy.keys.at(-1)),
    );
  const { outcomes, steps } = planImport(
    where,
    copies.filter((copy) => !isSyncs(copy)),
    before,
  );
  return { outcomes, skipped, steps: [...steps, ...configSteps(where, providers)], before, after: before };
}

/** Call it within `exclusively`. It can be run again after a crash: what it had taken in is then found to be the same. */
export function applyInit(where: Root, plan: InitPlan): void {
  commit(where, plan);
  const before = readRecords(where);
  commit(where, { steps: [], before, after: withOriginals(where, before, plan.outcomes) });
}

/** The originals stay where they are, and count as the outputs for their providers. */
function withOriginals(where: Root, records: Records, outcomes: readonly Outcome[]): Records {
  const written = allWritten(records);
  const known = new Set(
    [...written.filter(({ adopted }) => !adopted), ...records.state.outputs.filter(({ imported }) => imported)].map(
      keyOf,
    ),
  );
  const isOriginal = (unit: Unit): boolean =>
    !known.has(keyOf(recordOf(unit))) &&
    outcomes.some(({ copy, fate }) => {
      if (fate === "differs" || copy.from !== unit.path || copy.to !== unit.source) return false;
      return "files" in copy
        ? unit.type === "link" || unit.type === "copy"
        : unit.type === "list"
          ? copy.isItem
          : unit.type === "entry" && unit.keys.at(-1) === copy.keys.at(-1);
    });
  const { shared } = openProject(where);
  // An instruction file is wanted as a whole only once it is known to stand for the source.
  const instructions = outcomes
    .filter(({ copy, fate }) => copy.kind === "instructions" && fate !== "differs")
    .map(({ copy }) => ({
      path: copy.from,
      type: "copy" as const,
      source: copy.to,
      hashes: {},
      adopted: {},
      imported: true as const,
    }));
  const { units } = wantedOutputs(where, shared, [...written, ...instructions]);
  return withAdopted(where, records, units.filter(isOriginal));
}

function configSteps(where: Root, providers: readonly Provider[] | undefined): Step[] {
  const changed = (path: string, change: (text: string) => string): Step[] => {
    ownFile(where, path);
    const { text, absolute, state, exists, holding } = openShared(where.root, path, where.scope === "user");
    return change(text) === text
      ? []
      : [{ path, absolute, action: exists ? "update" : "create", before: state, after: holding(change(text)) }];
  };
  const ids = providers?.map(({ id }) => id);
  const local = posix.basename(LOCAL_FILE);
  return [
    ...changed(LOCAL_IGNORE_FILE, (text) => (text.includes(local) ? text : withBlock(text, `/${local}`))),
    ...changed(CONFIG_FILE, (text) => {
      if (!ids) return text;
      if (text.trim() === "")
        return `# The tools that \`skill-portability sync\` keeps in step.\nproviders: [${ids.join(", ")}]\n`;
      return withPart(text, { type: "entry", path: CONFIG_FILE, format: "yaml", keys: ["providers"], value: ids });
    }),
  ];
}
