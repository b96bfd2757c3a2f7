import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Command, Option } from "commander";
import { installedVersion } from "../../hosts/install.ts";
import { mapInPool } from "../../hosts/pool.ts";
import { bundledRegistry } from "../../providers/bundled.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import { causeOf } from "../../util/errors.ts";
import { chosen, chosenHosts, runCheck } from "../check-command.ts";
import { enterTestBed, testBedFolder, testBedHost } from "../test-bed.ts";
import { differences, type Observations, readObservations, updated, writeObservations } from "./observations.ts";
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

async function runSuite(suite: SuiteName, id: string): Promise<Observations["suites"] | { failure: string }> {
  try {
    return { [suite]: await SUITES[suite](testBedHost(id)) };
  } catch (error) {
    return { failure: causeOf(error) };
  }
}

/** Whether the host did all that is recorded for it or, when recording, got through every suite. */
async function checkHost({ id, host }: Provider, suites: SuiteName[], { record }: Options): Promise<boolean> {
  const started = Date.now();
  const seen: Observations = { version: installedVersion(testBedFolder(), host?.package ?? "") ?? "", suites: {} };
  const failures: string[] = [];
  const recorded = readObservations(id);
  for (const suite of suites) {
    let run = await runSuite(suite, id);
    // Hosts race their own timers on a busy machine, so only what happens twice is taken for a change.
    const [oddity] = "failure" in run ? [run.failure] : differences(recorded, { ...seen, suites: run });
    if (oddity && !record) {
      console.log(`${id}: running ${suite} again, after: ${oddity}`);
      run = await runSuite(suite, id);
    }
    if ("failure" in run) failures.push(`${suite} could not be run: ${run.failure}`);
    else Object.assign(seen.suites, run);
  }
  const changes = differences(recorded, seen);
  if (record) writeObservations(id, updated(recorded, seen));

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
  .option("--record", "write what is seen to references/observations")
  .addOption(new Option("--latest", "try the latest releases instead of the pinned ones").conflicts("record"));

await runCheck(command, main);
