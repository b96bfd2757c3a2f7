import { REPLIES } from "../../../artifacts/hook-code/reply-forms.ts";
import type { HookReply } from "../../../providers/schema/hook-behaviour.ts";
import type { HookFamily, HooksFacts } from "../../../providers/schema/hooks.ts";
import { code, codeList, listOf } from "../../../util/prose.ts";
import { stated } from "../describe.ts";

const FOLDERS = {
  project: "the project's root",
  start: "the folder where the host was started",
  shell: "the folder that the model's shell last changed to",
};

/** What a family's hooks are given, and what their replies do. */
export function describeExchange({ sends = [], replies = [] }: HookFamily): string[] {
  const forms = (some: HookReply[]): string => some.map((reply) => REPLIES[reply].words).join("; ");
  return [
    ...sends.map((fact) => {
      const tools = fact.tools ? ` for ${listOf(fact.tools)} tools` : "";
      const name = fact.toolName ? `, named ${code(fact.toolName)},` : "";
      return stated(`On ${codeList(fact.on)}${tools}${name} the input has ${codeList(Object.keys(fact.keys))}.`, fact);
    }),
    ...replies.map((fact) => {
      const parts = [
        fact.honours.length > 0 && `These take effect: ${forms(fact.honours)}.`,
        fact.ignores.length > 0 && `These do not: ${forms(fact.ignores)}.`,
        fact.textBlocks && "Output that is not JSON blocks the action.",
      ];
      return stated(`Replies on ${codeList(fact.on)}. ${parts.filter(Boolean).join(" ")}`, fact);
    }),
  ];
}

export function describeRunning(facts: HooksFacts): string[] {
  const { runsIn, inputOnlyOnStdin, inherits, backgroundCannotBlock, plainPathNeedsNoBit, contextCut, defaultTimeout } =
    facts;
  const inherited = inherits?.names.length ? codeList(inherits.names) : "no variable for the project's folder";
  const exported = inherits?.envFile ? ` What it exports in ${code(inherits.envFile)} holds in the model's shell.` : "";
  const forUser = runsIn?.userFolder ? `, and a user's own in ${code(runsIn.userFolder)}` : "";
  return [
    runsIn && stated(`A hook runs in ${FOLDERS[runsIn.folder]}${forUser}.`, runsIn),
    inputOnlyOnStdin && stated("No variable holds the tool's name, its arguments or the prompt.", inputOnlyOnStdin),
    inherits && stated(`A hook's script inherits ${inherited}.${exported}`, inherits),
    backgroundCannotBlock && stated("A hook in the background cannot block a tool call.", backgroundCannotBlock),
    plainPathNeedsNoBit &&
      stated(
        "A script needs no execute bit if the command is its path, with no variable, and its arguments.",
        plainPathNeedsNoBit,
      ),
    contextCut &&
      stated(
        `Context of ${contextCut.longestWhole} characters reaches the model whole, and of ${contextCut.shortestCut} does not.`,
        contextCut,
      ),
    defaultTimeout &&
      stated(`A hook with no timeout is ended after ${defaultTimeout.seconds} seconds.`, defaultTimeout),
  ].filter((line) => line !== undefined);
}
