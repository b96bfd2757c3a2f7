import { z } from "zod";
import { choice } from "./choice.ts";
import { fact } from "./fact.ts";

export const takenNames = fact({
  kinds: z
    .array(z.enum(["skill", "command", "subagent"]))
    .min(1)
    .describe("These are the kinds of file that it holds for."),
  names: z.array(z.string()).min(1).describe("These are the names, without a slash."),
  outcome: choice({
    replaces: "The file is used, and the host's own is lost.",
    "replaces-alias": "The file is used, and the host's own keeps its other name.",
    "not-typed": "Typing the name starts the host's own. The model can still start the file, if it may.",
    hidden: "The host's own is used, and the file never is.",
    contested: "The host has its own of that name, and which of the two is used is not known.",
    refused: "The file does not load, which a check on its `name` field states too.",
  }).describe("This says which of the two is used."),
});

export type TakenNames = z.infer<typeof takenNames>;
