import type { Command, OptionValues } from "commander";
import { bundledRegistry } from "../providers/bundled.ts";
import type { Provider } from "../providers/schema/provider.ts";
import { InputError } from "../util/errors.ts";

export function chosen<Name extends string>(list: string | undefined, known: Name[], flag: string): Name[] {
  const names = list?.split(",") ?? known;
  const unknown = names.find((name) => !known.includes(name as Name));
  if (unknown !== undefined) throw new InputError(`${flag}: "${unknown}" is not one of ${known.join(", ")}`);
  return known.filter((name) => names.includes(name));
}

export function chosenHosts(list: string | undefined): Provider[] {
  const known = bundledRegistry().runnable.map(({ id }) => id);
  const ids = chosen(list, known, "--hosts");
  return bundledRegistry().runnable.filter(({ id }) => ids.includes(id));
}

/** Exits 0 if the check passes, 1 if it fails, and 2 on bad input. */
export async function runCheck<Options extends OptionValues>(
  command: Command,
  check: (options: Options) => Promise<boolean>,
): Promise<void> {
  command.exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2));
  try {
    process.exitCode = (await check(command.parse().opts<Options>())) ? 0 : 1;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}
