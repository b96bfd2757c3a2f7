// Times whole processes side by side with skill-check. Usage: npm run bench [-- FOLDER_OF_SKILLS]

import { execSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { cpus, homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { table } from "../../report/terminal.ts";
import { SKILL_FOLDER } from "../../util/own-folder.ts";
import { type Measurement, measure } from "./measure.ts";
import { writeSkills } from "./skills.ts";

const PEER_VERSION = "1.2.0";
const SKILLS = 1500;

function installPeer(): string {
  const prefix = join(homedir(), ".cache", `skill-check-${PEER_VERSION}`);
  const folder = join(prefix, "node_modules", "skill-check");
  mkdirSync(prefix, { recursive: true });
  if (!existsSync(folder))
    execSync(`npm install --prefix . --ignore-scripts skill-check@${PEER_VERSION}`, { cwd: prefix, stdio: "ignore" });
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as { bin: Record<string, string> };
  return join(folder, bin["skill-check"] ?? "");
}

const peer = installPeer();
const scratch = mkdtempSync(join(tmpdir(), "bench-"));
const ours = (folder: string): string[] => [
  join(SKILL_FOLDER, "scripts", "cli.mjs"),
  "audit",
  folder,
  "--format",
  "json",
];
const theirs = (folder: string): string[] => [peer, "check", folder, "--no-security-scan", "--format", "json"];
const shown = ({ seconds, megabytes }: Measurement): string => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
const row = (label: string, [a, b]: Measurement[], target: number): string[] =>
  a && b ? [label, shown(a), shown(b), (a.seconds / b.seconds).toFixed(2), `${target}`] : [];

try {
  const [small, large] = [join(scratch, "small"), join(scratch, "large")];
  writeSkills(small, SKILLS);
  writeSkills(large, SKILLS * 10);
  const many = process.argv[2] ? resolve(process.env.INIT_CWD ?? ".", process.argv[2]) : small;
  const names = readdirSync(many).filter((name) => existsSync(join(many, name, "SKILL.md")));
  const one = join(many, names[0] ?? "");
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  console.log(
    table([
      ["Measured", "This", "Against", "Ratio", "Target"],
      row(`${names.length} skills, against skill-check`, measure([ours(many), theirs(many)], 5, scratch), 0.5),
      row("1 skill, against skill-check", measure([ours(one), theirs(one)], 11, scratch), 0.5),
      row(`${SKILLS * 10} generated, against ${SKILLS}`, measure([ours(large), ours(small)], 1, scratch), 11),
    ]),
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
