import type { Artifact, Defect } from "../../../artifacts/artifact.ts";
import { code } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import type { Severity } from "../../result.ts";

export function defectHit({ source }: Artifact, defect: Defect, severity: Severity): Hit {
  const common = { severity, at: source.positionAt(0) };
  switch (defect.type) {
    case "link-as-text":
      return {
        ...common,
        rule: "link-as-text",
        message: `This is a link that git checked out as text: it holds only the path ${code(defect.target)}, so no host gets what it points to.`,
        suggestion:
          "Set `git config core.symlinks true` and check it out again, or commit a copy in place of the link.",
      };
    case "dangling-link":
      return {
        ...common,
        rule: "file-unreadable",
        message: `This is a link to ${code(defect.target)}, which does not exist, so nothing loads.`,
        suggestion: "Restore the target, or remove the link.",
      };
    case "unreadable":
      return {
        ...common,
        rule: "file-unreadable",
        message: `The file was not audited: ${defect.reason}.`,
        suggestion: "Put a readable, regular file of ordinary size here.",
      };
  }
}
