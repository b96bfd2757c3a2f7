import { fenced } from "../markdown.ts";

/** A vendor's page as it was last fetched. */
export interface UpstreamPage {
  url: string;
  fetched: string;
  sha256: string;
  text: string;
}

export const UPSTREAM_HEADING = "## Upstream";

const PAGE = /^<!-- upstream (\S+) fetched (\S+) sha256 (\w+) -->\n(`{3,})markdown\n(.*?)\n\4$/gms;

export function parseUpstream(section: string): UpstreamPage[] {
  return Array.from(section.matchAll(PAGE), ([, url = "", fetched = "", sha256 = "", , text = ""]) => ({
    url,
    fetched,
    sha256,
    text,
  }));
}

/** Pages are fenced: they are somebody else's text, and neither instructions nor part of our headings. */
export function renderUpstream(pages: readonly UpstreamPage[]): string {
  const blocks = pages.map(
    ({ url, fetched, sha256, text }) =>
      `### ${url}\n\n<!-- upstream ${url} fetched ${fetched} sha256 ${sha256} -->\n${fenced(text, "markdown")}`,
  );
  return `${UPSTREAM_HEADING}\n\n${blocks.join("\n\n") || "The first `refresh-provider-docs` fills this section with the vendor's pages."}\n`;
}
