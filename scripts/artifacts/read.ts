import { lstatSync, readlinkSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { LIMITS } from "../limits.ts";
import type { Kind } from "../providers/vocabulary.ts";
import { pluginRoot, repositoryRoot } from "./ancestors.ts";
import type { Artifact, Defect } from "./artifact.ts";
import { Bundle } from "./bundle.ts";
import { isWithin, readRegularFile, realPathOf, withForwardSlashes } from "./disk.ts";
import type { Found } from "./find.ts";
import { findBlock } from "./frontmatter/fences.ts";
import { meantEntry, readFrontmatter, textOf } from "./frontmatter/frontmatter.ts";
import { linkTargetInText } from "./link-as-text.ts";
import { Page } from "./page.ts";
import { followReferences, ignoreFilesHiding, readSidecars } from "./skill-folder.ts";
import { Source } from "./source.ts";

export const PASTED_PATH = "<stdin>";

/** Never throws for what a file holds or lacks: that becomes the artifact's `defect`. */
export function readArtifact(found: Found): Artifact {
  const absolute = resolve(found.path);
  const folder = dirname(absolute);
  const isLink = lstatSync(absolute, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  const linkDefect = isLink ? defectOfLink(absolute, found.root) : undefined;
  const read = linkDefect ? { bytes: Buffer.alloc(0) } : readRegularFile(absolute);
  const bytes = "bytes" in read ? read.bytes : Buffer.alloc(0);
  const path = withForwardSlashes(found.path);
  const isOwnFile = basename(absolute) === found.fileName;
  const parsed = parse(path, bytes, found.kind, found.fileName, isOwnFile ? basename(folder) : undefined);
  const bundle = found.kind === "skill" ? new Bundle(folder) : undefined;

  const defect = linkDefect ?? ("failure" in read ? unreadable(read.failure) : parsed.defect);
  return {
    ...parsed,
    ...(bundle && !defect && followReferences(parsed.body, bundle, parsed.file)),
    ...(defect && { defect }),
    folder,
    file: { ...parsed.file, isLink, ignoredBy: bundle && isOwnFile ? ignoreFilesHiding(found.fileName, bundle) : [] },
    sidecars: bundle ? readSidecars(bundle, parsed.source) : parsed.sidecars,
    nestedSkills: found.nestedSkills,
    isInPlugin: parsed.source.text.includes("PLUGIN_") && pluginRoot(folder) !== undefined,
  };
}

/** Pasted text has no folder, so it is judged as if saved in one that matches its name. */
export function readPasted(bytes: Buffer, kind: Kind = "skill"): Artifact {
  const parsed = parse(PASTED_PATH, bytes, kind, "SKILL.md", undefined);
  return { ...parsed, ...(!parsed.defect && followReferences(parsed.body, undefined, parsed.file)) };
}

function parse(path: string, bytes: Buffer, kind: Kind, fileName: string, folderName: string | undefined): Artifact {
  const source = new Source(path, bytes);
  const block = findBlock(source.text);
  const isOversized = block !== undefined && block.end - block.start > LIMITS.frontmatterCharacters;
  const frontmatter = readFrontmatter(source.text, isOversized ? undefined : block);
  const target = linkTargetInText(source.text);
  const stem = basename(path).replace(/\.[^.]*$/, "");
  const ownName = textOf(meantEntry(frontmatter, "name"));
  const name = ownName ?? (kind === "skill" ? folderName : undefined) ?? (path === PASTED_PATH ? "pasted" : stem);
  return {
    kind,
    path,
    folder: undefined,
    name,
    description: textOf(meantEntry(frontmatter, "description")),
    file: { bytes, fileName, folderName: folderName ?? name.replaceAll("/", "-"), isLink: false, ignoredBy: [] },
    source,
    frontmatter,
    body: new Page(source, block?.bodyStart ?? 0),
    linkedPages: [],
    references: [],
    sidecars: new Map(),
    nestedSkills: [],
    isInPlugin: false,
    ...(target && {
      defect: {
        type: "link-as-text",
        target,
        standsFor: /\.\w+$/.test(basename(path)) || path === PASTED_PATH ? "file" : "folder",
      },
    }),
    ...(isOversized && {
      defect: unreadable(`its frontmatter is longer than ${LIMITS.frontmatterCharacters} characters`),
    }),
  };
}

/** A link in a downloaded skill could point at any private file, whose text must not end up in a report. */
function defectOfLink(link: string, root: string): Defect | undefined {
  const target = realPathOf(link);
  if (!target) return { type: "dangling-link", target: readlinkSync(link) };
  const isNamesake = basename(target).toLowerCase() === basename(link).toLowerCase();
  const isNear = (folder: string | undefined): boolean =>
    folder !== undefined && isWithin(realPathOf(folder) ?? folder, target);
  if (isNamesake || isNear(dirname(link))) return undefined;
  if (/\.mdc?$/i.test(target) && (isNear(root) || isNear(repositoryRoot(dirname(link))))) return undefined;
  return unreadable(`it links to ${readlinkSync(link)}, which is not a Markdown file of this project`);
}

function unreadable(reason: string): Defect {
  return { type: "unreadable", reason };
}
