import { affectedBy, describeReach } from "../../../audit/affected.ts";
import { RULES, type RuleId } from "../../../audit/catalog.ts";
import { samplesOf } from "../../../audit/samples.ts";
import type { Registry } from "../../../providers/registry.ts";
import { document } from "../../../report/markdown.ts";
import { showSample } from "../../../report/rule-samples.ts";
import { paragraph } from "../../../report/terminal.ts";
import { InputError } from "../../../util/errors.ts";
import { didYouMean } from "../../../util/suggest.ts";
import { EXIT, type ExitCode, print, standardOutput } from "../output.ts";

export async function run(registry: Registry, id: string | undefined): Promise<ExitCode> {
  const ids = Object.keys(RULES).sort();
  if (id === undefined) {
    print(`${ids.join("\n")}\n`);
    return EXIT.ok;
  }
  if (!ids.includes(id))
    throw new InputError(`unknown rule "${id}".${didYouMean(id, ids)} \`explain\` alone lists them.`);
  const terminal = standardOutput();
  const { layer, cause, remedy } = RULES[id as RuleId];
  const part = (label: string, text: string): string =>
    paragraph(terminal, text, 0, terminal.colors.bold(`${label}: `));
  print(
    document([
      `${terminal.colors.bold(id)} (${layer})`,
      part("Cause", cause),
      part("Affects, by evidence", describeReach(affectedBy(registry, id as RuleId))),
      part("Remedy", remedy),
      ...samplesOf(registry, id as RuleId).flatMap((sample) =>
        showSample(sample).flatMap(({ caption, text }) => [
          paragraph(terminal, caption, 0),
          text?.replace(/^(?=.)/gm, "    "),
        ]),
      ),
    ]),
  );
  return EXIT.ok;
}
