import { type Artifact, perArtifact } from "../../../artifacts/artifact.ts";
import { defineMessages } from "../../../util/message.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { andOthers, NO_FACTS, oneForEachCause } from "./one-for-each-cause.ts";
import { isMeantFor } from "./systems.ts";

export const rules = defineRules({
  "file-checkout": {
    layer: "format",
    isMendedInPlace: true,
    cause:
      "A file of the skill does not survive a checkout on macOS or Windows: by its name, its length, or as a link.",
    remedy: "Rename the file, or put a copy in the link's place.",
    bad: () => [example.skill(), example.file("demo/aux.md", "Be brief.\n")],
    good: () => [example.skill(), example.file("demo/extra.md", "Be brief.\n")],
  },
});

const CAUSES = {
  letterCase: "differs from another file's name only in case, so macOS and Windows keep just one of them",
  accent: "differs from another file's name only in how an accent is stored, so macOS keeps just one of them",
  refused: "has a name that Windows refuses, so git cannot check it out there",
  long: "is so long that, once installed, it is likely to pass the 260 characters that Windows allows a path",
  link: "is a symbolic link, which git on Windows by default checks out as a small text file",
  leavingLink:
    "is a symbolic link to something that the skill does not hold, so it is dead once the skill is installed alone",
};

type Cause = keyof typeof CAUSES;

const say = defineMessages("file-checkout", {
  fault: (cause: Cause, path: string, others: number) => `${andOthers(path, others)} ${CAUSES[cause]}.`,
  letterCase: "Rename or remove one of them.",
  accent: "Rename or remove one of them.",
  refused:
    'Rename it. Windows refuses `<>:"|?*\\`, a dot or a space at the end, and device names such as `aux` and `nul`.',
  long: "Shorten the names, or nest the folders less deeply.",
  link: "Put a copy in its place.",
  leavingLink: "Put a copy in its place.",
});

/** https://learn.microsoft.com/windows/win32/fileio/naming-a-file */
// biome-ignore lint/suspicious/noControlCharactersInRegex: Windows refuses these too.
const REFUSED = /[<>:"|?*\\\x00-\x1f]|[. ](?:\/|$)|(?:^|\/)(?:con|prn|aux|nul|com[1-9]|lpt[1-9])(?:[./]|$)/i;
/** It leaves 80 characters for a project's path and the skills folder in it. */
const LONGEST_PATH = 180;

const faultsIn = perArtifact((artifact: Artifact) => {
  const { shipped, file } = artifact;
  const faults: { cause: Cause; path: string }[] = [];
  const seen = new Map<string, string>();
  for (const { path, link } of shipped) {
    const folded = (/[^ -~]/.test(path) ? path.normalize() : path).toLowerCase();
    const twin = seen.get(folded);
    if (twin) faults.push({ cause: twin.normalize() === path.normalize() ? "accent" : "letterCase", path });
    seen.set(folded, path);
    if (REFUSED.test(path)) faults.push({ cause: "refused", path });
    if (file.folderName.length + path.length > LONGEST_PATH) faults.push({ cause: "long", path });
    // The main file's link has a check of its own.
    if (link && path !== file.fileName) faults.push({ cause: link === "inside" ? "link" : "leavingLink", path });
  }
  return faults.filter(({ cause }) => matters(artifact, cause));
});

function matters(artifact: Artifact, cause: Cause): boolean {
  if (cause === "leavingLink") return true;
  const onMac = (cause === "accent" || cause === "letterCase") && isMeantFor(artifact, "macOS");
  return onMac || (cause !== "accent" && isMeantFor(artifact, "Windows"));
}

export const check = defineCheck({
  kinds: ["skill"],
  appliesTo: (artifact) => artifact.shipped.length > 1 && faultsIn(artifact).length > 0,
  relevantFacts: NO_FACTS,
  run(artifact) {
    const used = new Set(
      [
        ...artifact.references.map(({ lookup }) => ("path" in lookup ? lookup.path : "")),
        ...artifact.scripts.map(({ file }) => file?.path ?? ""),
      ].map((path) => path.normalize().toLowerCase()),
    );
    // The skill plainly breaks only where a file that it uses is lost whatever the user's settings.
    const faults = faultsIn(artifact)
      .map((one) => ({ ...one, breaks: !/long|link/i.test(one.cause) && used.has(one.path.normalize().toLowerCase()) }))
      .sort((a, b) => Number(b.breaks) - Number(a.breaks));
    return oneForEachCause(faults).map(({ cause, path, others, breaks }) => ({
      rule: "file-checkout",
      severity: breaks ? "warning" : "note",
      at: artifact.source.positionAt(0),
      message: say.fault(cause, path, others),
      suggestion: say[cause],
    }));
  },
});
