import { z } from "zod";
import { choice } from "./choice.ts";
import { fact } from "./fact.ts";
import { capability } from "./words.ts";

const datum = choice({
  "tool-name": "It is the tool's name.",
  command: "It is the shell command.",
  path: "It is the file's path.",
  content: "It is the text of a file that is written.",
  "old-text": "It is the text that an edit replaces.",
  "new-text": "It is the text that an edit puts in.",
  patch: "It is a patch, which holds the paths and the text of all files that change.",
  result: "It is the tool's result.",
  output: "It is what the shell command printed.",
  prompt: "It is the user's prompt.",
  "last-message": "It is the model's last message.",
  "event-name": "It is the event's name.",
  session: "It is the session's id.",
  transcript: "It is the path of the transcript.",
  folder: "It is the working folder.",
  "stopped-before": "It tells whether a hook has already kept this turn from ending.",
});

const reply = choice({
  text: "The hook prints plain text for the model.",
  "specific-context": "It prints `hookSpecificOutput.additionalContext`, with `hookEventName`.",
  "unnamed-context": "It prints the same without `hookEventName`.",
  "top-context": "It prints `additionalContext` at the top level.",
  "snake-context": "It prints `additional_context`.",
  "exit-2": "It exits with 2, and gives a reason on standard error.",
  "stdout-exit-2": "It exits with 2, and prints only to standard output.",
  "silent-exit-2": "It exits with 2, and prints nothing.",
  "exit-1": "It exits with 1.",
  "decision-block": "It prints `decision: block`.",
  "decision-deny": "It prints `decision: deny`.",
  "specific-deny": "It prints `hookSpecificOutput.permissionDecision: deny`, with `hookEventName`.",
  "unnamed-deny": "It prints the same without `hookEventName`.",
  "top-deny": "It prints `permissionDecision: deny` at the top level.",
  "permission-deny": "It prints `permission: deny`.",
  "block-after-text": "It prints plain text, and then JSON that blocks.",
  "followup-message": "It prints `followup_message`.",
  "specific-ask": "It prints `hookSpecificOutput.permissionDecision: ask`.",
  "permission-ask": "It prints `permission: ask`.",
  "specific-rewrite": "It prints `hookSpecificOutput.updatedInput`.",
});

const events = z.array(z.string()).min(1).describe("These are the events, by the family's own names.");

/** The keys of a family of events. */
export const familyBehaviour = {
  sends: z
    .array(
      fact({
        on: events,
        tools: z.array(capability).optional().describe("The keys are sent only for such tools."),
        toolName: z.string().optional().describe("This is the name that the input gives these tools."),
        keys: z.record(z.string(), datum).describe("This gives each dotted key of the input what it holds."),
      }),
    )
    .optional()
    .describe(
      "This says what a hook's input holds. For an event or a tool that is listed, what is left out is not sent.",
    ),
  replies: z
    .array(
      fact({
        on: events,
        honours: z
          .array(reply)
          .default([])
          .describe("These take effect. The first for a purpose is the one to advise."),
        ignores: z.array(reply).default([]).describe("These do not have the effect that they stand for."),
        textBlocks: z.boolean().optional().describe("This says whether output that is not JSON blocks the action."),
      }),
    )
    .optional()
    .describe("This says what a hook's output and exit code do. A reply that is in neither list is unknown."),
};

/** The keys of the kind. */
export const hookBehaviour = {
  runsIn: fact({
    folder: choice({
      project: "It is the project's root.",
      start: "It is the folder in which the host was started, which may be below the root.",
      shell: "It is the folder that the model's shell last changed to.",
    }).describe("This is the folder of a project's hooks."),
    userFolder: z.string().optional().describe("This is the folder of the user's own hooks, where that is another."),
  })
    .optional()
    .describe("This says where a hook's command runs."),
  inputOnlyOnStdin: fact({})
    .optional()
    .describe("State this where no variable holds the tool's name, its arguments or the prompt."),
  inherits: fact({
    names: z.array(z.string()).describe("These are all that are set and end in `_PROJECT_DIR` or `_ENV_FILE`."),
    envFile: z
      .string()
      .optional()
      .describe("This one names a file, whose `export` lines then hold in the model's shell."),
  })
    .optional()
    .describe("This says which variables give a hook's script the project's folder, or a file for more variables."),
  backgroundCannotBlock: fact({})
    .optional()
    .describe("State this where a tool call does not wait for a hook that runs in the background."),
  plainPathNeedsNoBit: fact({})
    .optional()
    .describe(
      "State this where a script runs without its execute bit if the command is its path, with no variable, and its arguments.",
    ),
  contextCut: fact({
    longestWhole: z.int().describe("Text of this many characters reached the model whole."),
    shortestCut: z.int().describe("Text of this many did not."),
  })
    .optional()
    .describe("This says how much context one hook can add."),
  defaultTimeout: fact({ seconds: z.int().describe("This is the limit.") })
    .optional()
    .describe("This is the time limit of a command hook that states none."),
};

export type HookDatum = z.infer<typeof datum>;
export type HookReply = z.infer<typeof reply>;
