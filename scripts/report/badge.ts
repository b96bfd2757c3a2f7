import type { ArtifactResult } from "../audit/result.ts";

const CHARACTER_WIDTH = 6.5;
const PADDING = 12;

/** An SVG that says on how many providers every audited file is compatible. */
export function renderBadge(artifacts: readonly ArtifactResult[]): string {
  const verdicts = Object.keys(artifacts[0]?.providers ?? {})
    .map((id) => artifacts.map(({ providers }) => providers[id]?.verdict).filter((verdict) => verdict !== "unknown"))
    .filter((some) => some.length > 0);
  const good = verdicts.filter((some) => some.every((verdict) => verdict === "compatible")).length;
  const colour =
    verdicts.length === 0
      ? "#57606a"
      : good === verdicts.length
        ? "#1a7f37"
        : verdicts.flat().includes("incompatible")
          ? "#cf222e"
          : "#9a6700";
  const [label, value] = ["portable", `${good}/${verdicts.length} providers`];
  const [left = 0, right = 0] = [label, value].map((text) => Math.round(text.length * CHARACTER_WIDTH + PADDING));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${label}: ${value}">
<title>${label}: ${value}</title>
<rect width="${left + right}" height="20" rx="3" fill="#555"/>
<rect x="${left}" width="${right}" height="20" rx="3" fill="${colour}"/>
<rect x="${left}" width="4" height="20" fill="${colour}"/>
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11" text-anchor="middle">
<text x="${left / 2}" y="14">${label}</text>
<text x="${left + right / 2}" y="14">${value}</text>
</g>
</svg>
`;
}
