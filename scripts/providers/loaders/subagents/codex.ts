import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { isMap } from "../../../util/values.ts";
import type { Loader, ReadProblem } from "../reading.ts";
import { tomlLoader } from "../toml.ts";
import { fieldFault, withProblems } from "./faults.ts";

const say = defineMessages("codex-subagent", {
  unreachable: (name: string) => `has a server, ${code(name)}, with no one way to reach it`,
  remedy: "Give it `command` or `url`.",
});

const toml = tomlLoader("developer_instructions");

export const codex: Loader = {
  read(bytes, limits) {
    const reading = toml.read(bytes, limits);
    const { allowedKeys } = limits;
    const { mcp_servers: servers } = reading.fields;
    return withProblems(
      reading,
      ...Object.keys(reading.fields)
        .filter((key) => allowedKeys && !allowedKeys.names.includes(key))
        .map(
          (key): ReadProblem => ({
            cause: { type: "forbidden-field", key },
            effect: "refused",
            evidence: allowedKeys?.evidence,
          }),
        ),
      ...Object.entries(isMap(servers) ? servers : {}).map(
        ([name, server]) =>
          isMap(server) &&
          "command" in server === "url" in server &&
          fieldFault("mcp_servers", say.unreachable(name), say.remedy),
      ),
    );
  },

  identify: toml.identify,
};
