import { describe, expect, test } from "vitest";
import { z } from "zod";
import { readCases } from "../../../scripts/dev/conformance/case-files.ts";
import { RECORDED } from "./recorded.ts";

describe.each(RECORDED)("$id", ({ provider, seen }) => {
  const observed = (kind, outcome) =>
    provider.takenNames
      .filter((one) => one.evidence === "observed" && one.kinds.includes(kind) && one.outcome === outcome)
      .flatMap(({ names }) => names);
  const missingFrom = (names, list) => names.filter((name) => !list.includes(name));

  test("the sandbox is as it was seen", () => {
    const { network, outsideWrites } = provider.sandbox;
    expect({ network, "outside-writes": outsideWrites }).toEqual(seen.sandbox);
  });

  test("every command and skill that the host lists is known to be taken", () => {
    const { commands, aliases, skills } = seen.names;
    const taken = provider.takenNames.flatMap(({ names }) => names);
    expect(missingFrom([...commands, ...aliases, ...skills], taken)).toEqual([]);
  });

  test("a file wins or loses its name as it was seen to", () => {
    const wins = [...seen.names["skill-listed-wins"], ...seen.names["skill-typed-wins"]];
    const loses = [...observed("skill", "not-typed"), ...observed("skill", "hidden")];
    expect(loses.filter((name) => wins.includes(name))).toEqual([]);
    expect(missingFrom(observed("skill", "replaces"), seen.names["skill-offered"])).toEqual([]);
    expect(missingFrom(observed("subagent", "replaces"), seen.names["subagent-wins"])).toEqual([]);
  });

  test("text is changed only where the registry says so", () => {
    const { replacesMentions, dropsComments } = provider.kinds.instructions;
    const text = seen["plain-text"];
    expect([text.alias !== true, text.package !== true, text.comment !== true]).toEqual([
      Boolean(replacesMentions),
      Boolean(replacesMentions && !replacesMentions.onlyAbsolute),
      Boolean(dropsComments),
    ]);
  });

  test("a server's name is refused only where the registry says so", () => {
    const { serverName, reservedNames } = provider.kinds.mcp;
    const isTaken = (name) =>
      new RegExp(`^[${serverName?.allows ?? "^"}]+$`).test(name) && !reservedNames?.names.includes(name);
    for (const [id, name] of readCases("server-names", z.string()).filter(([id]) => id !== "long")) {
      expect([id, isTaken(name)]).toEqual([id, ![null, "started"].includes(seen["server-names"][id])]);
    }
  });
});
