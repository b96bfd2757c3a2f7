import type { Message } from "../../../util/message.ts";
import type { Reading, ReadProblem } from "../reading.ts";

export function fieldFault(key: string, fault: Message, remedy: Message): ReadProblem {
  return { cause: { type: "field-fault", key, fault, remedy }, effect: "refused" };
}

export function withProblems(reading: Reading, ...problems: (ReadProblem | false | undefined)[]): Reading {
  return { ...reading, problems: [...(reading.problems ?? []), ...problems.flatMap((problem) => problem || [])] };
}

export function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((member) => typeof member === "string");
}
