import { createHash } from "node:crypto";
import type { Provider } from "../../providers/schema/provider.ts";
import type { HttpClient } from "./http.ts";
import { pageText } from "./page-text.ts";
import type { UpstreamPage } from "./upstream.ts";

export interface Refreshed {
  /** The old pages if any fetch failed, so that a snapshot never mixes two states of the docs. */
  pages: UpstreamPage[];
  failures: { url: string; failure: string }[];
  changes: { url: string; before: string; after: string }[];
}

export async function refreshUpstream(
  provider: Provider,
  old: UpstreamPage[],
  client: HttpClient,
  today: string,
): Promise<Refreshed> {
  const refreshed: Refreshed = { pages: [], failures: [], changes: [] };
  for (const url of provider.docs) {
    const answer = await client.fetch(url, "GET");
    const page = "failure" in answer ? answer : pageText(answer);
    if ("failure" in page) {
      refreshed.failures.push({ url, failure: page.failure });
      continue;
    }
    const sha256 = createHash("sha256").update(page.text).digest("hex");
    const before = old.find((one) => one.url === url);
    // A page that has not changed keeps its date, so that a refresh with no news changes no file.
    if (before?.text === page.text) refreshed.pages.push(before);
    else {
      refreshed.pages.push({ url, fetched: today, sha256, text: page.text });
      refreshed.changes.push({ url, before: before?.text ?? "", after: page.text });
    }
  }
  return refreshed.failures.length > 0 ? { ...refreshed, pages: old, changes: [] } : refreshed;
}
