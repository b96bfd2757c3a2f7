import type { Artifact } from "../../artifacts/artifact.ts";
import { distinctStarts, hasHarmfulMark, hasHarmfulReturns, lacksExecuteBit } from "../../artifacts/scripts/faults.ts";
import { type FoundStart, isShellScript, shebangOf } from "../../artifacts/scripts/language.ts";
import type { ScriptFile } from "../../artifacts/scripts/script.ts";
import { readRegularFile, statOf } from "../../util/disk.ts";
import { groupBy } from "../../util/values.ts";

/** A script as it should be on disk. */
export interface MendedScript {
  file: ScriptFile;
  bytes: Buffer;
  mode: number;
  /** Each as a fixer's `does`. */
  edits: string[];
}

/** Mends what keeps an artifact's scripts from starting, in memory. Gives the artifact as it would then be. */
export function mendScripts(artifact: Artifact): { mended: MendedScript[]; artifact: Artifact } {
  const byFile = groupBy(distinctStarts(artifact), ({ file }) => file);
  const mended = [...byFile].flatMap(([file, starts]) => mend(artifact, file, starts) ?? []);
  if (mended.length === 0) return { mended, artifact };
  const after = new Map(
    mended.map(({ file, bytes, mode }): [ScriptFile | undefined, ScriptFile] => [
      file,
      {
        ...file,
        text: file.text && bytes.toString(),
        isExecutable: file.isExecutable === false && !file.isModeFromGit ? (mode & 0o100) !== 0 : file.isExecutable,
      },
    ]),
  );
  const scripts = artifact.scripts.map((start) => ({ ...start, file: after.get(start.file) ?? start.file }));
  return { mended, artifact: { ...artifact, scripts } };
}

function mend(artifact: Artifact, file: ScriptFile, starts: FoundStart[]): MendedScript | undefined {
  // With the bit and no shebang, a shell would run another language's text as its own.
  const needsBit =
    !file.isModeFromGit &&
    starts.some(
      (start) => lacksExecuteBit(artifact, start) && (shebangOf(file) || (file.text && isShellScript(start))),
    );
  const [hasMark, hasReturns] = [starts.some(hasHarmfulMark), starts.some(hasHarmfulReturns)];
  if (!needsBit && !hasMark && !hasReturns) return undefined;
  const [read, stats] = [readRegularFile(`${file.root}/${file.path}`), statOf(`${file.root}/${file.path}`)];
  if (!("bytes" in read) || !stats) return undefined;
  // Latin-1 keeps every byte, whatever the encoding.
  const unmarked = read.bytes.toString("latin1", hasMark ? 3 : 0);
  const text = hasReturns ? withLineFeeds(unmarked, starts.some(isShellScript)) : unmarked;
  const edits = [
    needsBit && `set the execute bit of ${file.path}`,
    hasMark && `remove the byte-order mark of ${file.path}`,
    text !== unmarked && `end the lines of ${file.path} with LF`,
  ].filter((edit) => typeof edit === "string");
  // Whoever may read it may run it.
  const mode = (stats.mode & 0o777) | (needsBit ? (stats.mode & 0o444) >> 2 : 0);
  return edits.length > 0 ? { file, bytes: Buffer.from(text, "latin1"), mode, edits } : undefined;
}

/** Where only some lines end in CRLF, those in a here-document or a string may be meant. */
function withLineFeeds(text: string, isShell: boolean): string {
  const isUniform = !/(?<!\r)\n/.test(text);
  return text.replace(isUniform || (isShell && !text.includes("<<")) ? /(?<!\r)\r+\n/g : /(?<=^#![^\r\n]*)\r+\n/, "\n");
}
