import { observeBody } from "./body.ts";
import { observeDiscovery } from "./discovery.ts";
import { observeEffects } from "./effects.ts";
import { observeFields } from "./fields.ts";
import { observeLength } from "./length.ts";
import { observeListing } from "./listing.ts";
import { observeLoading } from "./loading.ts";
import { observeTools } from "./tools.ts";

/** Each runs its cases on one host and gives what it saw, by case id. */
export const SUITES = {
  body: observeBody,
  discovery: observeDiscovery,
  effects: observeEffects,
  fields: observeFields,
  length: observeLength,
  listing: observeListing,
  loading: observeLoading,
  tools: observeTools,
} as const;

export type SuiteName = keyof typeof SUITES;
export type SuiteResults = { [Name in SuiteName]: Awaited<ReturnType<(typeof SUITES)[Name]>> };

export const SUITE_NAMES: SuiteName[] = Object.keys(SUITES) as SuiteName[];
