import type { Artifact } from "../../../artifacts/artifact.ts";
import type { Block } from "../../../artifacts/frontmatter/fences.ts";
import type { Encoding } from "../../../artifacts/source.ts";
import type { ReadFault } from "../../../providers/loaders/outcome.ts";
import type { Message } from "../../../util/message.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import type { Explanation } from "./explanation.ts";
import { common } from "./explanation.ts";
import { explainYaml } from "./yaml-fault.ts";

export const rules = defineRules({
  "byte-order-mark": {
    layer: "format",
    isMendedInPlace: true,
    cause: "The file starts with a byte-order mark, which hides the opening fence from some hosts.",
    remedy: "Save it as UTF-8 without a mark.",
    examples: () => [example.skillFile(`\uFEFF${example.SOUND_SKILL}`)],
    good: () => example.skill(),
  },
  encoding: {
    layer: "format",
    isMendedInPlace: true,
    cause: "The file is not UTF-8, so hosts refuse or garble it.",
    remedy: "Save it as UTF-8 without a mark.",
    examples: () => [example.skillFile(Buffer.from(`\uFEFF${example.SOUND_SKILL}`, "utf16le"))],
    good: () => example.skill(),
  },
  "line-endings": {
    layer: "format",
    isMendedInPlace: true,
    cause: "Lines end in a way that some hosts do not take for a line end.",
    remedy: "Save it with LF line ends.",
    examples: () => [example.skillFile(example.SOUND_SKILL.replaceAll("\n", "\r"))],
    good: () => example.skill(),
  },
  "frontmatter-missing": {
    layer: "format",
    cause: "The file has no frontmatter.",
    remedy: "Start it with a name and a description between two `---` lines.",
    examples: () => [example.skillFile("# Sort notes\n")],
    good: () => example.skill(),
  },
  "frontmatter-fence": {
    layer: "format",
    isMendedInPlace: true,
    cause: "The fences around the frontmatter are misplaced or misspelled.",
    remedy: "Put exactly `---` on line 1 and after the last field.",
    examples: () => [example.skillFile(`\n${example.SOUND_SKILL}`)],
    good: () => example.skill(),
  },
});

const say = defineMessages("read-fault", {
  mark: "The file starts with a byte-order mark",
  encoding: (encoding: Encoding) =>
    `The file is ${encoding === "binary data" ? encoding : `saved in ${encoding}`}, not UTF-8`,
  carriageReturn: "Lines end with a bare carriage return",
  useLineFeeds: "Save the file with LF line ends.",
  noFields: "The file has no frontmatter fields",
  addFrontmatter: "Start the file with `---`, a `name:` line, a `description:` line and `---`.",
  oddFences: "The fences are not in the form that the host looks for",
  placeFences: "Put exactly `---` on line 1 and after the last field, each followed by a line end.",
  textBefore: "The opening `---` is not on line 1",
  moveText: "Move what comes before it to below the frontmatter, or delete it.",
  trailingSpace: "White space follows `---`",
  trimFences: "Delete the white space after both fences.",
  oddFence: (fence: string) => `${code(fence)} stands for a fence, but is not \`---\` at the start of a line`,
  spellFence: "Write exactly `---`.",
  unclosed: "The frontmatter is never closed",
  close: "Add a `---` line after the last field.",
  toml: "The frontmatter is TOML",
  useYaml: "Write it as YAML (`key: value`) between two `---` lines.",
  control: "The frontmatter holds a control character",
  deleteIt: "Delete it.",
  dashes: "`---` inside the frontmatter is taken for its end",
  tag: "A value starts with a YAML tag, anchor or alias",
  tab: "The frontmatter holds a tab",
  useSpaces: "Replace it with spaces.",
  crlf: "The host's parser cannot take this YAML with CRLF line ends",
  refused: "The host's YAML parser does not accept this frontmatter",
  oneLineEach: 'Write each field as `key: "value"` on one line.',
});

const MARK: Explanation = { rule: "byte-order-mark", offset: 0, cause: say.mark, suggestion: common.saveAsUtf8 };
const MISSING: Explanation = {
  rule: "frontmatter-missing",
  offset: 0,
  cause: say.noFields,
  suggestion: say.addFrontmatter,
};
const ODD_FENCES: Explanation = {
  rule: "frontmatter-fence",
  offset: 0,
  cause: say.oddFences,
  suggestion: say.placeFences,
};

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

export function explainEncoding({ source }: Artifact): Explanation {
  const offset = source.encoding === "a legacy code page" ? source.text.search(/[^\p{ASCII}]/u) : 0;
  return {
    rule: "encoding",
    offset: Math.max(offset, 0),
    cause: say.encoding(source.encoding),
    suggestion: common.saveAsUtf8,
  };
}

function explainLineEnds({ source }: Artifact, block: Block): Explanation[] {
  const offset = source.text.slice(0, block.bodyStart).search(/\r(?!\n)/);
  return offset < 0 ? [] : [{ rule: "line-endings", offset, cause: say.carriageReturn, suggestion: say.useLineFeeds }];
}

function explainFence({ flaw, offset, fence }: Block["flaws"][number]): Explanation {
  const [cause, suggestion] = {
    "text-before": [say.textBefore, say.moveText],
    "trailing-space": [say.trailingSpace, say.trimFences],
    "odd-fence": [say.oddFence(fence), say.spellFence],
    unclosed: [say.unclosed, say.close],
    toml: [say.toml, say.useYaml],
  }[flaw] as [Message, Message];
  return { rule: "frontmatter-fence", offset, cause, suggestion };
}

/** For YAML that is valid by the standard, and that one host's parser still cannot take. */
function explainStricterParser(artifact: Artifact, block: Block): Explanation {
  const yaml = artifact.source.text.slice(block.start, block.end);
  const suspects: [RegExp, Message, Message][] = [
    [/[^\P{Cc}\t\r\n]|[\uFFFE\uFFFF\u2028\u2029]/u, say.control, say.deleteIt],
    [/---/, say.dashes, common.useDash],
    [/(?<=: +)[!&*]/, say.tag, common.quoteValue],
    [/\t/, say.tab, say.useSpaces],
    [/\r\n/, say.crlf, say.useLineFeeds],
  ];
  for (const [pattern, cause, suggestion] of suspects) {
    const index = yaml.search(pattern);
    if (index >= 0) return { rule: "yaml-invalid", offset: block.start + index, cause, suggestion };
  }
  if (artifact.source.encoding !== "UTF-8") return explainEncoding(artifact);
  return { rule: "yaml-invalid", offset: block.start, cause: say.refused, suggestion: say.oneLineEach };
}
