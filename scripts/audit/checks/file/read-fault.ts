import type { Artifact } from "../../../artifacts/artifact.ts";
import type { Block } from "../../../artifacts/frontmatter/fences.ts";
import type { ReadFault } from "../../../providers/loaders/outcome.ts";
import { code } from "../../../util/prose.ts";
import type { Explanation } from "./explanation.ts";
import { explainYaml } from "./yaml-fault.ts";

const AS_UTF8 = "Save the file as UTF-8 without a byte-order mark.";

/** A loader knows only where its host gave up. The author's reading of the same file tells why. */
export function explainReadFault(artifact: Artifact, fault: ReadFault): Explanation[] {
  const { source, frontmatter } = artifact;
  const isUnreadable = source.encoding === "UTF-16" || source.encoding === "binary data";
  if (fault === "encoding" || (isUnreadable && fault !== "invalid-yaml")) return [explainEncoding(artifact)];
  if (fault === "byte-order-mark") return [MARK];
  const { block } = frontmatter;
  if (!block) return [MISSING];

  const lineEnds = explainLineEnds(artifact, block);
  const fences = block.flaws.map(explainFence);
  if (fault === "no-frontmatter") {
    return firstOf(lineEnds, fences, source.hasMark ? [MARK] : [], frontmatter.entries.length === 0 ? [MISSING] : [], [
      ODD_FENCES,
    ]);
  }
  const isToml = block.flaws.some(({ flaw }) => flaw === "toml");
  return firstOf(isToml ? fences : [], frontmatter.faults.map(explainYaml), lineEnds, fences, [
    explainStricterParser(artifact, block),
  ]);
}

function firstOf(...candidates: Explanation[][]): Explanation[] {
  return candidates.find((some) => some.length > 0) ?? [];
}

const MARK: Explanation = {
  rule: "byte-order-mark",
  offset: 0,
  cause: "The file starts with a byte-order mark",
  suggestion: AS_UTF8,
};

const MISSING: Explanation = {
  rule: "frontmatter-missing",
  offset: 0,
  cause: "The file has no frontmatter fields",
  suggestion: "Start the file with `---`, a `name:` line, a `description:` line and `---`.",
};

const ODD_FENCES: Explanation = {
  rule: "frontmatter-fence",
  offset: 0,
  cause: "The fences are not in the form that the host looks for",
  suggestion: "Put exactly `---` on line 1 and after the last field, each followed by a line end.",
};

export function explainEncoding({ source }: Artifact): Explanation {
  const offset = source.encoding === "a legacy code page" ? source.text.search(/[^\p{ASCII}]/u) : 0;
  const cause =
    source.encoding === "binary data" ? "The file is binary data" : `The file is saved in ${source.encoding}`;
  return { rule: "encoding", offset: Math.max(offset, 0), cause: `${cause}, not UTF-8`, suggestion: AS_UTF8 };
}

function explainLineEnds({ source }: Artifact, block: Block): Explanation[] {
  const offset = source.text.slice(0, block.bodyStart).search(/\r(?!\n)/);
  const cause = "Lines end with a bare carriage return";
  return offset < 0 ? [] : [{ rule: "line-endings", offset, cause, suggestion: "Save the file with LF line ends." }];
}

function explainFence({ flaw, offset, fence }: Block["flaws"][number]): Explanation {
  const [cause, suggestion] = {
    "text-before": [
      "The opening `---` is not on line 1",
      "Move what comes before it to below the frontmatter, or delete it.",
    ],
    "trailing-space": ["White space follows `---`", "Delete the white space after both fences."],
    "odd-fence": [
      `${code(fence)} stands for a fence, but is not \`---\` at the start of a line`,
      "Write exactly `---`.",
    ],
    unclosed: ["The frontmatter is never closed", "Add a `---` line after the last field."],
    toml: ["The frontmatter is TOML", "Write it as YAML (`key: value`) between two `---` lines."],
  }[flaw] as [string, string];
  return { rule: "frontmatter-fence", offset, cause, suggestion };
}

/** For YAML that is valid by the standard, and that one host's parser still cannot take. */
function explainStricterParser(artifact: Artifact, block: Block): Explanation {
  const yaml = artifact.source.text.slice(block.start, block.end);
  const suspects: [RegExp, string, string][] = [
    [/[^\P{Cc}\t\r\n]|[\uFFFE\uFFFF\u2028\u2029]/u, "The frontmatter holds a control character", "Delete it."],
    [/---/, "`---` inside the frontmatter is taken for its end", "Use a dash (—) or reword."],
    [/(?<=: +)[!&*]/, "A value starts with a YAML tag, anchor or alias", "Put the value in quotes."],
    [/\t/, "The frontmatter holds a tab", "Replace it with spaces."],
    [/\r\n/, "The host's parser cannot take this YAML with CRLF line ends", "Save the file with LF line ends."],
  ];
  for (const [pattern, cause, suggestion] of suspects) {
    const index = yaml.search(pattern);
    if (index >= 0) return { rule: "yaml-invalid", offset: block.start + index, cause, suggestion };
  }
  if (artifact.source.encoding !== "UTF-8") return explainEncoding(artifact);
  return {
    rule: "yaml-invalid",
    offset: block.start,
    cause: "The host's YAML parser does not accept this frontmatter",
    suggestion: 'Write each field as `key: "value"` on one line.',
  };
}
