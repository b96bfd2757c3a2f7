import { placesOf } from "../artifacts/classify/by-path.ts";
import type { Registry } from "../providers/registry.ts";
import type { Provider } from "../providers/schema/provider.ts";
import { RULES, type RuleId } from "./catalog.ts";
import type { Example, Sample } from "./examples.ts";

export interface LabelledSample {
  label: "Bad" | "Good";
  /** Set where the remedy is a copy in this provider's own form. */
  provider: Provider | undefined;
  content: Example[] | string;
  leavesNote?: boolean;
}

/** A rule's bad example, and then its good one. */
export function samplesOf(registry: Registry, id: RuleId): [LabelledSample, LabelledSample] {
  const rule = RULES[id];
  const bad = contentOf(rule.bad?.() ?? rule.examples?.().slice(0, 1) ?? []);
  const good = contentOf(rule.good());
  const [from, to] = [bad, good].map((content) => ownerOf(registry, content));
  const provider = from && to !== from ? to : undefined;
  return [
    { label: "Bad", provider, content: bad },
    { label: "Good", provider, content: good, leavesNote: rule.remedyLeavesNote === true },
  ];
}

function contentOf(sample: Sample): Example[] | string {
  return typeof sample === "string" ? sample : [sample].flat();
}

function ownerOf(registry: Registry, content: Example[] | string): Provider | undefined {
  const path = typeof content === "string" ? undefined : content[0]?.path;
  return path ? placesOf(registry, path)[0]?.provider : undefined;
}
