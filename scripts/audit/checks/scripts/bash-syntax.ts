import { distinctStarts } from "../../../artifacts/scripts/faults.ts";
import { isForOtherReader, lineAt, readerOf, shellCodeOf } from "../../../artifacts/scripts/language.ts";
import { defineMessages } from "../../../util/message.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { andOthers, NO_FACTS, oneForEachCause } from "./one-for-each-cause.ts";

export const rules = defineRules({
  "script-bash-syntax": {
    layer: "body",
    isMendedInPlace: true,
    cause: "A script uses bash's syntax, and is read by `sh`.",
    remedy: "Start it with `bash`.",
    bad: () => example.skillWithScript("#!/bin/sh\n[[ -f notes.md ]] && sort notes.md\n"),
    good: () => example.skillWithScript("#!/usr/bin/env bash\n[[ -f notes.md ]] && sort notes.md\n"),
  },
});

const say = defineMessages("script-bash", {
  underSh: (path: string, others: number, form: string, line: number) =>
    `${andOthers(path, others)} is read by \`sh\`, and has ${form} in line ${line}. That fails where \`sh\` is dash, as on Debian and Ubuntu.`,
  command: "Start it with `bash` instead of `sh`.",
  shebang: "Make its first line `#!/usr/bin/env bash`.",
});

const BASH_ONLY: Record<string, RegExp> = {
  "`[[`": /(?<=^|[\s;&|(!])\[\[\s/,
  "an array": /(?<=^|[\s;])[A-Za-z_]\w{0,80}\+?=\(|\$\{#?\w+\[/,
  "`function`": /^[ \t]*function[ \t]+\w/m,
  "`source`": /(?:^|[;&|]|\bthen)[ \t]{0,80}source[ \t]/m,
  "`declare`": /^[ \t]*(?:declare|typeset)[ \t]/m,
  "`shopt` or `mapfile`": /^[ \t]*(?:shopt|mapfile|readarray)[ \t]/m,
  "`<<<`": /<<</,
  "`<(…)`": /\s<\(/,
  "an expansion of bash's own": /\$\{\w+(?:\/|:\d|,|\^)/,
  "`for ((…))`": /\bfor[ \t]*\(\(/,
  "`pipefail`": /^[ \t]*set[ \t][ \w-]{0,40}pipefail[ \t]*$/m,
};

export const check = defineCheck({
  kinds: ["skill", "hooks"],
  appliesTo: ({ scripts }) => scripts.length > 0,
  relevantFacts: NO_FACTS,
  run(artifact) {
    const faults = distinctStarts(artifact).flatMap((start) => {
      const { file, interpreter } = start;
      if (isForOtherReader(start)) return [];
      // A script that looks at its shell, or hands itself to bash, has thought of this.
      if (!/^(?:da)?sh$/.test(readerOf(start) ?? "") || /BASH_VERSION|\bexec \S*(?:env )?bash\b/.test(file.text ?? ""))
        return [];
      const text = shellCodeOf(file);
      const [form, pattern] = Object.entries(BASH_ONLY).find(([, one]) => one.test(text)) ?? [];
      if (!form || !pattern) return [];
      const cause = interpreter ? ("command" as const) : ("shebang" as const);
      return { cause, path: file.path, at: start.at, form, line: lineAt(text, text.search(pattern)) };
    });
    return oneForEachCause(faults).map(({ cause, path, others, at, form, line }) => ({
      rule: "script-bash-syntax",
      severity: "warning",
      at,
      message: say.underSh(path, others, form, line),
      suggestion: say[cause],
    }));
  },
});
