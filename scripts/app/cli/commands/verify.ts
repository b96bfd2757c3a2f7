import { dirname } from "node:path";
import { isSkillFile } from "../../../artifacts/search.ts";
import { auditArtifact } from "../../../audit/audit.ts";
import type { ArtifactResult } from "../../../audit/result.ts";
import { verifySkills } from "../../../hosts/verify.ts";
import type { Registry } from "../../../providers/registry.ts";
import { verificationText, verifiedSkills } from "../../../report/verification.ts";
import { statOf } from "../../../util/disk.ts";
import { InputError } from "../../../util/errors.ts";
import { jsonText } from "../../../util/formats/json.ts";
import { auditContextFor } from "../../operations/audit-context.ts";
import { readInputs } from "../../operations/inputs.ts";
import { EXIT, type ExitCode, print, standardOutput, tell, warn } from "../output.ts";

interface Flags {
  providers?: string;
  hostsDir?: string;
  timeout: number;
  format: "text" | "json";
}

export async function run(registry: Registry, inputs: string[], flags: Flags): Promise<ExitCode> {
  if (flags.hostsDir !== undefined && !statOf(flags.hostsDir)?.isDirectory())
    throw new InputError(`--hosts-dir ${flags.hostsDir}: no such folder`);
  const setting = await auditContextFor(registry, inputs, flags, warn);
  const providers = setting.providers.filter(({ host }) => host);
  if (providers.length === 0)
    throw new InputError("none of these providers can be run; they are known from documentation only");

  const results: ArtifactResult[] = [];
  for await (const artifact of readInputs(inputs, { ...setting, kind: "skill" })) {
    const { path, defect } = artifact;
    const obstacle =
      defect?.type === "unreadable"
        ? defect.reason
        : isSkillFile(path.split("/").at(-1) ?? "")
          ? undefined
          : "it is not a skill in a folder";
    if (obstacle) warn(`${path}: not verified: ${obstacle}`);
    else results.push(auditArtifact(artifact, { ...setting, providers }));
  }
  if (results.length === 0) throw new InputError(`${inputs.join(", ")}: no skill to verify`);

  const hosts = await verifySkills(
    registry,
    results.map(({ path }) => dirname(path)),
    providers,
    { hostsDir: flags.hostsDir, timeoutMs: flags.timeout * 1000 },
  );
  const skills = verifiedSkills(results, hosts);
  print(
    flags.format === "json"
      ? jsonText({ schemaVersion: 1, skills })
      : verificationText(registry, skills, standardOutput()),
  );
  const statuses = hosts
    .flatMap(({ answers }) => answers.map(({ status }) => status))
    .filter((status) => status !== "absent");
  if (statuses.length > 0) return statuses.every((status) => status === "loaded") ? EXIT.ok : EXIT.failed;
  tell(
    `no host was found ${flags.hostsDir === undefined ? "on PATH" : `in ${flags.hostsDir}`}, so nothing was verified`,
  );
  return EXIT.wrongCall;
}
