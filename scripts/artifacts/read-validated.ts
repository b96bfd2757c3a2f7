import { relative } from "node:path";
import type { z } from "zod";
import type { FileFormat } from "../providers/vocabulary.ts";
import { readRegularFile } from "../util/disk.ts";
import { InputError } from "../util/errors.ts";
import { readData } from "./data-file.ts";
import { Source } from "./source.ts";

/** One of this tool's own files, in whatever encoding it was saved. An error names the line and the cause. */
export function readValidated<Shape>(
  path: string,
  format: Exclude<FileFormat, "markdown">,
  schema: z.ZodType<Shape>,
): Shape {
  const shown = relative(".", path);
  const read = readRegularFile(path);
  if ("failure" in read) throw new InputError(`${shown}: cannot be read: ${read.failure}`);
  const source = new Source(shown, read.bytes);
  const { value, fault, spanOf } = readData(source.text, format);
  const at = (offset: number): string => `${shown}:${source.positionAt(offset).line}`;
  if (fault) throw new InputError(`${at(fault.offset)}: not valid ${format.toUpperCase()}: ${fault.reason}`);
  const parsed = schema.safeParse(value ?? {});
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.map((issue) => {
    const keys = [...issue.path, ...(issue.code === "unrecognized_keys" ? issue.keys.slice(0, 1) : [])].filter(
      (key) => typeof key !== "symbol",
    );
    return `${at(spanOf(keys).keyStart)}: ${[issue.path.join("."), issue.message].filter(Boolean).join(": ")}`;
  });
  throw new InputError(problems.join("\n"));
}
