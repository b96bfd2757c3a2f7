import * as packages from "../../util/packages.ts";
import { decodeUtf8, isPlainUtf8, withoutMark } from "./decode.ts";
import { type Loader, unread } from "./reading.ts";
import { stringOrEmpty } from "./values.ts";
import { memoizeParser } from "./yaml/parsed.ts";

const parseToml = memoizeParser((text) => packages.toml().getStaticTOMLValue(packages.toml().parseTOML(text)));

/** For a TOML document: its keys are the fields, and the one named `bodyKey` is the prompt as well. */
export function tomlLoader(bodyKey: string | undefined): Loader {
  return {
    read(bytes) {
      if (!isPlainUtf8(bytes)) return unread("encoding", "", "refused");
      const fields = parseToml(withoutMark(decodeUtf8(bytes)));
      // The audit reports bad syntax before it asks a loader, so the name of this fault is never shown.
      if (!fields) return unread("invalid-yaml", "", "refused");
      return { fields, body: bodyKey ? stringOrEmpty(fields[bodyKey]) : "" };
    },
    identify: ({ fields }, nameOnDisk) => ({
      name: stringOrEmpty(fields.name).trim() || nameOnDisk,
      description: stringOrEmpty(fields.description),
    }),
  };
}
