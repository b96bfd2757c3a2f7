import { observeBody } from "./body.ts";
import { observeCommands } from "./commands.ts";
import { observeDiscovery } from "./discovery.ts";
import { observeEffects } from "./effects.ts";
import { observeFields } from "./fields.ts";
import { observeLength } from "./length.ts";
import { observeLinks } from "./links.ts";
import { observeListing } from "./listing.ts";
import { observeLoading } from "./loading.ts";
import { observeRules } from "./rules.ts";
import { observeSearch } from "./search.ts";
import { observeSettings } from "./settings.ts";
import { observeSubagents } from "./subagents.ts";
import { observeTools } from "./tools.ts";

/** Each runs its cases on one host and gives what it saw, by case id. */
export const SUITES = {
  body: observeBody,
  commands: observeCommands,
  discovery: observeDiscovery,
  effects: observeEffects,
  fields: observeFields,
  length: observeLength,
  links: observeLinks,
  listing: observeListing,
  loading: observeLoading,
  rules: observeRules,
  search: observeSearch,
  settings: observeSettings,
  subagents: observeSubagents,
  tools: observeTools,
} as const;

export type SuiteName = keyof typeof SUITES;
export type SuiteResults = { [Name in SuiteName]: Awaited<ReturnType<(typeof SUITES)[Name]>> };

export const SUITE_NAMES: SuiteName[] = Object.keys(SUITES) as SuiteName[];
