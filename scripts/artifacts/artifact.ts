import type { SkillFile } from "../loaders/outcome.ts";
import type { Kind } from "../providers/vocabulary.ts";
import type { Frontmatter } from "./frontmatter/frontmatter.ts";
import type { Page } from "./page.ts";
import type { Reference } from "./references.ts";
import type { Source } from "./source.ts";

/** A file that was found, read once and with positions. Rules see nothing else of the disk. */
export interface Artifact {
  kind: Kind;
  /** As given, with forward slashes. */
  path: string;
  /** The absolute path of the folder that it is in; undefined for pasted text. */
  folder: string | undefined;
  name: string;
  /** As the author wrote it. */
  description: string | null;
  file: SkillFile;
  source: Source;
  frontmatter: Frontmatter;
  body: Page;
  /** The Markdown files in the skill that the body leads to, directly or not. */
  linkedPages: Page[];
  references: Reference[];
  /** YAML files beside the skill that some provider reads, by their path within it. */
  sidecars: Map<string, { source: Source; value: unknown }>;
  /** Skill files further down in this skill's folder, by their path within it. */
  nestedSkills: string[];
  isInPlugin: boolean;
  /** Set where the file is not what it stands for. */
  defect?: Defect;
}

export type Defect =
  /** Git wrote a symbolic link as a text file that holds its target. */
  | { type: "link-as-text"; target: string; standsFor: "file" | "folder" }
  | { type: "dangling-link"; target: string }
  /** What hosts make of it is unknown. */
  | { type: "unreadable"; reason: string };

export function pagesOf(artifact: Artifact): Page[] {
  return [artifact.body, ...artifact.linkedPages];
}
