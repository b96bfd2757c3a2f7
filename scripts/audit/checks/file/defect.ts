import type { Artifact, Defect } from "../../../artifacts/artifact.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import * as example from "../../examples.ts";
import type { Severity } from "../../result.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "file-unreadable": {
    layer: "format",
    isMendedInPlace: true,
    cause: "The file cannot be read, is past a limit, or is a link to nothing.",
    remedy: "Restore the file, or audit what the link stands for.",
    bad: () => example.link("demo/SKILL.md", "../gone.md"),
    good: () => example.skill(),
  },
  "link-as-text": {
    layer: "format",
    isMendedInPlace: true,
    cause: "Git checked a symbolic link out as a text file that holds only a path.",
    remedy: "Turn links on in git, or commit a copy.",
    bad: () => example.file(".claude/skills/demo", "../../.agents/skills/demo"),
    good: () => example.file(".claude/skills/demo/SKILL.md", example.SOUND_SKILL),
  },
});

const say = defineMessages("defect", {
  linkAsText: (target: string) =>
    `This is a link that git checked out as text: it holds only the path ${code(target)}, so no host gets what it points to.`,
  turnLinksOn: "Set `git config core.symlinks true` and check it out again, or commit a copy in place of the link.",
  dangling: (target: string) => `This is a link to ${code(target)}, which does not exist, so nothing loads.`,
  restore: "Restore the target, or remove the link.",
  unreadable: (reason: string) => `The file was not audited: ${reason}.`,
  replace: "Put a readable, regular file of ordinary size here.",
});

export function defectHit({ source }: Artifact, defect: Defect, severity: Severity): Hit {
  const at = source.positionAt(0);
  switch (defect.type) {
    case "link-as-text":
      return {
        rule: "link-as-text",
        severity,
        at,
        message: say.linkAsText(defect.target),
        suggestion: say.turnLinksOn,
      };
    case "dangling-link":
      return { rule: "file-unreadable", severity, at, message: say.dangling(defect.target), suggestion: say.restore };
    case "unreadable":
      return { rule: "file-unreadable", severity, at, message: say.unreadable(defect.reason), suggestion: say.replace };
  }
}
