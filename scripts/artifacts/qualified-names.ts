import { type Artifact, pagesOf, perArtifact } from "./artifact.ts";
import type { Page } from "./page.ts";

/** Text of the form `plugin:skill`. Whether it names a skill depends on the plugin around the file. */
export interface QualifiedName {
  page: Page;
  offset: number;
  text: string;
  plugin: string;
  part: string;
  /** Whether the words next to it call it a skill or a subagent. */
  isCalled: boolean;
  /** Whether it is written with a slash, as a user types it. */
  isTyped: boolean;
}

const WORD = "[a-z][a-z0-9]*(?:-[a-z0-9]+)*";
/** It starts at the colon, which the engine finds faster than a cue for each letter would. */
const FORM = new RegExp(
  String.raw`:(?=[a-z])(?<=(?:^|[\s\x60"'(*])/?([a-z][a-z0-9-]{1,60}):)(${WORD}(?::${WORD})?)(?![\w/=*<{$@-]|[.:]\w)`,
  "g",
);
const CALLED_BEFORE =
  /(?:\bSkill\(|\b(?:sub-?)?skill\**(?::|=|\s)|subagent_type["']?\s*[:=])[\s*`"'/]*(?:use\s[\s*`"'/]*)?$/i;
const CALLED_AFTER = /^[*`"']*\s(?:skill|(?:sub-?)?agent)\b/;
/** The scripts of a package have names of the same form. */
const RUNS_SCRIPT = /\b(?:run|npm|pnpm|yarn|bun|task|rake|rails|artisan|nx|mvn|mise|just)\s+$/;
/** A sample of how to write such a name. */
const SHOWS_FORM = /\b(?:good|bad|wrong|right|correct|example)\**:|\be\.g\./i;

export const qualifiedNamesIn = perArtifact((artifact: Artifact): QualifiedName[] =>
  pagesOf(artifact).flatMap((page) =>
    page.matches(FORM).flatMap(({ index, 1: plugin = "", 2: part = "" }) => {
      const [offset, text] = [index - plugin.length, `${plugin}:${part}`];
      const { before, after } = page.source.around(offset, offset + text.length);
      if (RUNS_SCRIPT.test(before) || SHOWS_FORM.test(before)) return [];
      return {
        page,
        offset,
        text,
        plugin,
        part,
        isTyped: before.endsWith("/"),
        isCalled: CALLED_BEFORE.test(before) || CALLED_AFTER.test(after),
      };
    }),
  ),
);
