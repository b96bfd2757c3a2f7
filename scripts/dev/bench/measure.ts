import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Measurement {
  seconds: number;
  megabytes: number;
}

/** Makes a process write its own peak memory as it ends. */
const REPORT_MEMORY = `data:text/javascript,import{writeFileSync as w}from"node:fs";process.on("exit",()=>w(process.env.PEAK,String(process.resourceUsage().maxRSS)))`;

/** The median of whole runs of each Node program. They take turns, so that a busy moment costs both. */
export function measure(programs: readonly string[][], runs: number, scratch: string): Measurement[] {
  const rounds = Array.from({ length: runs + 1 }, () => programs.map((args) => runOnce(args, scratch))).slice(1);
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? 0;
  return programs.map((_, index) => ({
    seconds: median(rounds.map((round) => round[index]?.seconds ?? 0)),
    megabytes: median(rounds.map((round) => round[index]?.megabytes ?? 0)),
  }));
}

function runOnce(args: readonly string[], scratch: string): Measurement {
  const [peak, output] = [join(scratch, "peak"), openSync(join(scratch, "output"), "w")];
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["--import", REPORT_MEMORY, ...args], {
    env: { ...process.env, PEAK: peak },
    stdio: ["ignore", output, "pipe"],
  });
  const seconds = (performance.now() - started) / 1000;
  closeSync(output);
  if (status !== 0 && status !== 1) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  return { seconds, megabytes: Number(readFileSync(peak, "utf8")) / 1024 };
}
