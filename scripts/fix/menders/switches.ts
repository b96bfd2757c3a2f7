import type { Artifact } from "../../artifacts/artifact.ts";
import { entryFor } from "../../artifacts/frontmatter/frontmatter.ts";
import type { Draft } from "../../artifacts/read.ts";
import { turnsOn } from "../../audit/features.ts";
import { CannotMerge } from "../../changes/merge/editor.ts";
import { withPart } from "../../changes/merge/merge.ts";
import { PROVIDERS } from "../../providers/bundled.ts";
import { type Switch, switchesOf } from "../../providers/switches.ts";
import { valueAt } from "../../values.ts";
import { edited, type Mender, withLines, withValue } from "../mender.ts";

const SWITCHES = PROVIDERS.flatMap(({ kinds }) => (kinds.skill ? switchesOf(kinds.skill) : []));

export function settingOf({ file, key }: Switch, { sidecars, frontmatter }: Artifact): unknown {
  return valueAt(file ? sidecars.get(file)?.value : frontmatter.values, key);
}

/** The switches, of any provider, that the skill turns on. */
export function switchedOn(artifact: Artifact): Switch[] {
  return artifact.kind === "skill" ? SWITCHES.filter((one) => turnsOn(one, settingOf(one, artifact))) : [];
}

/** Undefined where the author has set that key already, or its file cannot take it. */
export function withSwitch(
  artifact: Artifact,
  one: Switch,
  value: unknown = one.when?.[0],
): Partial<Draft> | undefined {
  if (settingOf(one, artifact) !== undefined) return undefined;
  if (!one.file)
    return one.key.includes(".")
      ? undefined
      : edited(artifact, [withLines(artifact, `${one.key}: ${JSON.stringify(value)}\n`, "end")]);
  const old = artifact.sidecars.get(one.file)?.source;
  if (old ? old.encoding !== "UTF-8" : artifact.bundle?.lookUp(one.file).status !== "missing") return undefined;
  try {
    const text = withPart(old?.text ?? "", {
      type: "entry",
      path: one.file,
      format: "yaml",
      keys: one.key.split("."),
      value,
    });
    return { files: new Map([[one.file, Buffer.from(text)]]) };
  } catch (error) {
    if (error instanceof CannotMerge) return undefined;
    throw error;
  }
}

export const sidecars: Mender = {
  does: "add the sidecar in which a host looks for a switch such as manual-only",
  mend(artifact) {
    const features = switchedOn(artifact).map(({ feature }) => feature);
    return SWITCHES.filter(({ file, feature }) => file && features.includes(feature))
      .map((one) => withSwitch(artifact, one))
      .find(Boolean);
  },
};

export const flagSpelling: Mender = {
  does: "write a flag as true or false",
  mend: (artifact) =>
    edited(
      artifact,
      switchedOn(artifact).flatMap(({ key, file, when = [] }) => {
        const entry = file ? undefined : entryFor(artifact.frontmatter, key);
        return entry?.key === key && typeof when[0] === "boolean" && entry.value !== when[0]
          ? [withValue(entry, String(when[0]), artifact)]
          : [];
      }),
    ),
};
