import { InvalidArgumentError, Option } from "commander";
import { KINDS } from "../../providers/vocabulary.ts";

const FORMATS = ["text", "json", "markdown", "sarif", "github", "html"] as const;
export type Format = (typeof FORMATS)[number];

const FAIL_ON = ["broken", "incompatible", "partial", "never"] as const;
export type FailOn = (typeof FAIL_ON)[number];

export function positiveNumber(text: string): number {
  if (!(Number(text) > 0 && Number(text) < 1e6)) throw new InvalidArgumentError("It must be a positive number.");
  return Number(text);
}

/** Options that several commands share. Commander wants a new object for each. */
export const option = {
  providers: (usual = "the default set"): Option =>
    new Option("--providers <ids>", `comma-separated ids, or all (default: ${usual})`),
  kind: (): Option =>
    new Option("--kind <kind>", "the kind of the named files; in a search, the only kind to keep").choices(KINDS),
  from: (): Option => new Option("--from <id>", "the provider that the files were written for"),
  format: (formats: readonly string[] = FORMATS): Option =>
    new Option("--format <format>", "how to print the result").choices(formats).default("text"),
  output: (): Option => new Option("--output <file>", "write the result to a file instead of standard output"),
  details: (): Option => new Option("--details", "give every finding in full, in place of a summary"),
  failOn: (): Option =>
    new Option(
      "--fail-on <level>",
      "the verdict from which to exit 1; broken is a skill that does not load, or a file that fails on its own tool",
    )
      .choices(FAIL_ON)
      .default("incompatible"),
  mirror: (): Option => new Option("--mirror <url>", "ask for URL/<host>/<path> in place of https://<host>/<path>"),
};
