import { writtenHooks } from "../../../artifacts/kinds/hook-layout.ts";
import { writtenServers } from "../../../artifacts/kinds/mcp.ts";
import { secretPaths } from "../../../artifacts/secrets.ts";
import type { HooksFacts } from "../../../providers/schema/hooks.ts";
import type { McpFacts } from "../../../providers/schema/mcp.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { valueAt } from "../../../util/values.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { valueStartAt } from "./positions.ts";

export const rules = defineRules({
  "secret-literal": {
    layer: "format",
    isMendedInPlace: true,
    cause: "A token or a password is written out. Its value is never printed.",
    remedy: "Refer to an environment variable.",
    bad: () => example.server({ command: "demo", env: { DB_PASSWORD: "x7Kq2mVb9Lw4Tz8R" } }),
    good: () => example.server({ command: "demo", env: { DB_PASSWORD: "${DB_PASSWORD}" } }),
  },
});

const say = defineMessages("secret", {
  literal: (key: string) =>
    `${code(key)} holds what looks like a secret, written out. Every copy of the file spreads it.`,
  useVariable: "Refer to an environment variable instead, and replace the secret if the file was ever shared.",
});

/** A finding names the key, never the value. */
export const check = defineCheck<HooksFacts | McpFacts>({
  kinds: ["hooks", "mcp"],
  run(artifact, { facts }) {
    const entries = "families" in facts ? writtenHooks(artifact, facts).hooks : writtenServers(artifact, facts).servers;
    return entries
      .flatMap(({ path }) => secretPaths(valueAt(artifact.data?.value, path), path))
      .map((path) => ({
        rule: "secret-literal",
        severity: "warning",
        at: valueStartAt(artifact, path),
        message: say.literal(String(path.findLast((key) => typeof key === "string"))),
        suggestion: say.useVariable,
      }));
  },
});
