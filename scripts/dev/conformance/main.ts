import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Command, Option } from "commander";
import { installedVersion } from "../../hosts/install.ts";
import { mapInPool } from "../../hosts/pool.ts";
import { bundledRegistry } from "../../providers/bundled.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import { chosen, chosenHosts, runCheck } from "../check-command.ts";
import { enterTestBed, testBedFolder, testBedHost } from "../test-bed.ts";
import { differences, type Observations, readObservations, updated, writeObservations } from "./observations.ts";
import { runSuites } from "./run-suites.ts";
import { SUITE_NAMES, SUITES, type SuiteName } from "./suites/index.ts";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
/** Chosen like a suite: the vitest files under tests/hosts/real. */
const TESTS = "tests";
const HOSTS_AT_ONCE = 2;

interface Options {
  hosts?: string;
  suites?: string;
  hostsDir?: string;
  record?: boolean;
  latest?: boolean;
}

/** Whether the host did all that is recorded for it or, when recording, did the same twice in every suite. */
async function checkHost({ id, host }: Provider, names: SuiteName[], { record = false }: Options): Promise<boolean> {
  const started = Date.now();
  const recorded = readObservations(id);
  const { suites, failures } = await runSuites(names, (name) => SUITES[name](testBedHost(id)), { twice: record });
  const seen: Observations = { version: installedVersion(testBedFolder(), host?.package ?? "") ?? "", suites };
  const changes = differences(recorded?.suites ?? {}, suites);
  if (record && Object.keys(suites).length > 0) writeObservations(id, updated(recorded, seen));

  const release = recorded && recorded.version !== seen.version ? ` (recorded on ${recorded.version})` : "";
  const outcome = changes.length === 0 ? "no case differs" : `${changes.length} ${record ? "recorded anew" : "differ"}`;
  console.log(`${id} ${seen.version}${release}: ${outcome}, ${Math.round((Date.now() - started) / 1000)} s`);
  for (const line of [...failures, ...(record ? [] : changes)]) console.log(line.replace(/^/gm, "  "));
  return failures.length === 0 && (record || changes.length === 0);
}

function runTests(): boolean {
  const succeeds = (...args: string[]): boolean => spawnSync("npm", args, { cwd: ROOT, stdio: "inherit" }).status === 0;
  return (
    succeeds("run", "--silent", "build") &&
    succeeds("exec", "--no", "--", "vitest", "run", "--config", "tests/hosts/real/vitest.config.ts")
  );
}

async function main(options: Options): Promise<boolean> {
  const providers = chosenHosts(options.hosts);
  const parts = chosen(options.suites, [...SUITE_NAMES, TESTS], "--suites");
  const suites = SUITE_NAMES.filter((suite) => parts.includes(suite));
  // The tests use every host, so a run on some hosts, or one that records, has to ask for them.
  const withTests = options.suites ? parts.includes(TESTS) : !options.hosts && !options.record;
  enterTestBed({
    providers: withTests ? bundledRegistry().runnable : providers,
    hostsDir: options.hostsDir,
    release: options.latest ? "latest" : "pinned",
  });

  const results = await mapInPool(suites.length > 0 ? providers : [], HOSTS_AT_ONCE, (provider) =>
    checkHost(provider, suites, options),
  );
  if (withTests) results.push(runTests());
  return results.every(Boolean);
}

const command = new Command("npm run test:hosts --")
  .description("Runs the conformance cases on the real hosts and compares with references/observations.")
  .option("--hosts <ids>", "only these hosts, separated by commas")
  .option("--suites <names>", `only these of ${[...SUITE_NAMES, TESTS].join(", ")}`)
  .option("--hosts-dir <folder>", "where the hosts are installed (default: under ~/.cache)")
  .option("--record", "run each suite twice, and write it to references/observations if the runs agree")
  .addOption(new Option("--latest", "try the latest releases instead of the pinned ones").conflicts("record"));

await runCheck(command, main);
