import { findArtifacts } from "../../scripts/artifacts/find.ts";
import { readArtifact } from "../../scripts/artifacts/read.ts";
import { convertAll } from "../../scripts/convert/convert.ts";
import { withPart } from "../../scripts/convert/merge/merge.ts";
import { namedItems } from "../../scripts/convert/names.ts";
import { subprojectOf } from "../../scripts/convert/rule/subproject.ts";
import { folderWith } from "./files.ts";
import { REGISTRY } from "./registry.ts";

/** Converts all that is found in `files`. `written` is each output file's text, and `fates` is `field: fate` for each field. */
export function converted(files, to, options = {}) {
  const root = folderWith(files);
  const artifacts = findArtifacts([root], { registry: REGISTRY, warn() {} }).map((one) => readArtifact(REGISTRY, one));
  const items = namedItems(artifacts.map((artifact) => ({ artifact, files: [] }))).map((item) => ({
    ...item,
    subproject: subprojectOf(item.artifact, [root]),
  }));
  const all = convertAll(REGISTRY, items, { targets: REGISTRY.select(to), ...options });
  const written = {};
  for (const output of all.flatMap(({ outputs }) => outputs)) {
    written[output.path] =
      output.type === "file" ? Buffer.from(output.content).toString() : withPart(written[output.path] ?? "", output);
  }
  return { all, written, fates: all.flatMap(({ fields }) => fields.map(({ field, fate }) => `${field}: ${fate}`)) };
}
