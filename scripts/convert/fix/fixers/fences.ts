import type { Artifact } from "../../../artifacts/artifact.ts";
import { readData } from "../../../artifacts/data-file.ts";
import type { Block } from "../../../artifacts/frontmatter/fences.ts";
import { yamlFields } from "../../../util/formats/markdown.ts";
import type { TextEdit } from "../../../util/formats/text-edits.ts";
import { isMap } from "../../../util/values.ts";
import { edited, type Fixer } from "../fixer.ts";

export const fences: Fixer = {
  does: "repair the frontmatter's fences",
  fix(artifact) {
    const { block } = artifact.frontmatter;
    const [flaw] = block?.flaws ?? [];
    return block && flaw ? edited(artifact, repair(artifact, block, flaw)) : undefined;
  },
};

function repair(
  { source: { text } }: Artifact,
  block: Block,
  { flaw, offset, fence }: Block["flaws"][number],
): TextEdit[] {
  const lineEndBefore = (at: number): string => (/[\r\n]/.test(text[at - 1] ?? "\n") ? "" : "\n");
  switch (flaw) {
    case "trailing-space":
      return [{ start: offset, end: offset + fence.length - 3, text: "" }];
    case "odd-fence": {
      const comment = /#.*/.exec(fence)?.[0];
      const isOpening = offset < block.start;
      return [
        {
          start: offset,
          end: offset + fence.length,
          text: !comment ? "---" : isOpening ? `---\n${comment}` : `${comment}\n---`,
        },
      ];
    }
    case "unclosed":
      return [{ start: block.end, end: block.end, text: `${lineEndBefore(block.end)}---\n` }];
    case "text-before": {
      const opening = text.lastIndexOf(fence, block.start - fence.length - 1);
      const before = text.slice(0, opening).replaceAll("\uFEFF", "").trim();
      const moved = before
        ? [{ start: block.bodyStart, end: block.bodyStart, text: `${lineEndBefore(block.bodyStart)}${before}\n` }]
        : [];
      return [{ start: 0, end: opening, text: "" }, ...moved];
    }
    case "toml": {
      const inner = text.slice(block.start, block.end);
      const { value } = readData(inner, "toml");
      const comments = inner.match(/^[ \t]*#.*\n/gm)?.join("") ?? "";
      return [
        { start: 0, end: block.bodyStart, text: `---\n${isMap(value) ? comments + yamlFields(value) : inner}---\n` },
      ];
    }
  }
}
