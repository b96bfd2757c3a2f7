import type { Artifact } from "../../../artifacts/artifact.ts";
import {
  distinctStarts,
  hasHarmfulMark,
  hasHarmfulReturns,
  isLiteral,
  lacksExecuteBit,
} from "../../../artifacts/scripts/faults.ts";
import { type FoundStart, isForOtherReader, isShellScript, shebangOf } from "../../../artifacts/scripts/language.ts";
import type { KindFacts } from "../../../providers/schema/kind.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { andOthers, oneForEachCause } from "./one-for-each-cause.ts";

export const rules = defineRules({
  "script-mode": {
    layer: "body",
    isMendedInPlace: true,
    cause: "A script is started directly, and has no execute bit.",
    remedy: "Run `fix`, or start the script with its interpreter.",
    bad: () => [example.skillRunningScript(), { ...example.script(), isExecutable: false }],
    good: () => example.skillWithScript(),
  },
  "script-encoding": {
    layer: "body",
    isMendedInPlace: true,
    cause: "A script has CRLF line ends, a byte-order mark or an encoding that its shell or the system cannot read.",
    remedy: "Run `fix`, or save it as UTF-8 with LF and no mark.",
    bad: () => example.skillWithScript("#!/bin/sh\r\nsort notes.md\r\n"),
    good: () => example.skillWithScript(),
  },
  "script-shebang": {
    layer: "body",
    isMendedInPlace: true,
    cause:
      "A script's first line names no interpreter that every machine can find, or another than the one that is given the script.",
    remedy: "Start it with a line such as `#!/usr/bin/env bash`.",
    bad: () => example.skillWithScript("#!/home/ana/bin/bash\nsort notes.md\n"),
    good: () => example.skillWithScript("#!/usr/bin/env bash\nsort notes.md\n"),
  },
});

const CAUSES = {
  mode: ["script-mode", "is started directly and has no execute bit, so it fails with “Permission denied”"],
  returns: ["script-encoding", "has CRLF line ends, so it fails on Linux and macOS"],
  mark: ["script-encoding", "starts with a byte-order mark, so its first line is not understood"],
  utf16: ["script-encoding", "is saved as UTF-16, which its interpreter cannot read"],
  noShebang: ["script-shebang", "is started directly and has no `#!` line, so whichever shell starts it also reads it"],
  oneMachine: ["script-shebang", "names its interpreter by a path that only its author's machine has"],
  oftenAbsent: ["script-shebang", "names an interpreter, or a place for it, that many machines lack"],
  otherReader: ["script-shebang", "is given to the interpreter of another language than its `#!` line names"],
  envWords: ["script-shebang", "gives `env` several words in its `#!` line, which Linux takes for one name"],
} as const;

type Cause = keyof typeof CAUSES;

const USE_ENV = "Look the interpreter up by its name, as in `#!/usr/bin/env bash` or `#!/usr/bin/env python3`.";

const say = defineMessages("script-start", {
  fault: (cause: Cause, path: string, others: number) => `${andOthers(path, others)} ${CAUSES[cause][1]}.`,
  mode: "Set the bit with `chmod +x` and commit that, or put the interpreter before the path. `fix` sets it where the script has a `#!` line.",
  modeInGit: (path: string) =>
    `Run ${code(`git update-index --chmod=+x ${path}`, 200)} and commit that, or put the interpreter before the path.`,
  returns: "Save it with LF, as `fix` does. A line such as `*.sh text eol=lf` in `.gitattributes` keeps it so.",
  mark: "Save it without the mark, as `fix` does.",
  utf16: "Save it as UTF-8 without a byte-order mark.",
  noShebang: "Make its first line one such as `#!/usr/bin/env bash` or `#!/usr/bin/env python3`.",
  oneMachine: USE_ENV,
  oftenAbsent: USE_ENV,
  otherReader: "Start it with the interpreter that its first line names.",
  envWords: "Write `#!/usr/bin/env -S` before them.",
});

const ONE_MACHINE = /^(?:\/(?:Users|home|root|nix\/store|mnt|workspaces?)\/|~|[A-Za-z]:)|\/\.?venv\/|conda/;
/** Where both macOS and the common Linux systems have a program. */
const EVERYWHERE = /^\/(?:bin\/(?:ba)?sh|usr\/bin\/(?:env|perl|python3|awk))$/;

export const check = defineCheck<KindFacts, { plainPathNeedsNoBit: boolean }>({
  kinds: ["skill", "hooks"],
  appliesTo: ({ scripts }) => scripts.length > 0,
  relevantFacts: (facts) => ({ plainPathNeedsNoBit: "plainPathNeedsNoBit" in facts }),
  run(artifact, { plainPathNeedsNoBit }) {
    const isExcused = ({ file }: FoundStart): boolean =>
      plainPathNeedsNoBit &&
      artifact.scripts.every((one) => one.file !== file || one.interpreter || one.isPlainCommand);
    const faults = distinctStarts(artifact).flatMap((start) =>
      causesOf(artifact, start)
        .filter((cause) => cause !== "mode" || !isExcused(start))
        .map((cause) => ({ cause, path: start.file.path, start, fails: fails(start, cause) })),
    );
    const worstFirst = faults.sort((a, b) => Number(b.fails) - Number(a.fails));
    return oneForEachCause(worstFirst).map(({ cause, path, others, start, fails }) => ({
      rule: CAUSES[cause][0],
      severity: fails ? "warning" : "note",
      at: start.at,
      message: say.fault(cause, path, others),
      suggestion: cause === "mode" && start.file.isModeFromGit ? say.modeInGit(path) : say[cause],
    }));
  },
});

function causesOf(artifact: Artifact, start: FoundStart): Cause[] {
  const causes: (Cause | false | undefined)[] = [
    lacksExecuteBit(artifact, start) && "mode",
    hasHarmfulReturns(start) && "returns",
    hasHarmfulMark(start) && "mark",
    start.file.isUtf16 && "utf16",
    isForOtherReader(start) && "otherReader",
    start.interpreter === undefined && shebangFault(start),
  ];
  return causes.filter((cause) => typeof cause === "string");
}

function shebangFault(start: FoundStart): Cause | undefined {
  const shebang = shebangOf(start.file);
  if (!shebang) return start.file.text !== undefined && isLiteral(start) ? "noShebang" : undefined;
  const { path, words, name } = shebang;
  if (ONE_MACHINE.test(path)) return "oneMachine";
  if (path.endsWith("/env") && words.length > 1 && !words[0]?.startsWith("-")) return "envWords";
  return !EVERYWHERE.test(path) || /^python2/.test(name) ? "oftenAbsent" : undefined;
}

/** A shell that is refused a file reads it as its own, which mostly works for a shell script. */
function fails(start: FoundStart, cause: Cause): boolean {
  if (cause === "oftenAbsent" || !isLiteral(start)) return false;
  if (cause === "mark") return !isShellScript(start) || !start.file.text?.startsWith("\uFEFF#");
  return cause !== "noShebang" || /\.(?!(?:ba|z)?sh$)\w+$/.test(start.file.path);
}
