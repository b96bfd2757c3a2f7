import { describe, expect, test } from "vitest";
import { REPLIES } from "../../../scripts/artifacts/hook-code/reply-forms.ts";
import { eventsOf } from "../../../scripts/artifacts/kinds/hooks.ts";
import { RECORDED } from "./recorded.ts";

const FAMILIES = RECORDED.flatMap(({ id, provider, seen }) =>
  (provider.kinds.hooks?.families ?? []).map((family, index) => ({
    id,
    index,
    family,
    facts: provider.kinds.hooks,
    saw: (name) => seen.hooks[index === 0 ? name : `${name}-family-${index + 1}`],
    momentOf: (event) => eventsOf(family).find(({ name }) => name === event).moment,
  })),
);

describe.each(FAMILIES)(
  "$id, family $index: the registry agrees with the host on",
  ({ family, facts, saw, momentOf }) => {
    test("what a hook is given", () => {
      expect(family.sends.length).toBeGreaterThan(0);
      const keysAt = (event, tool) =>
        family.sends
          .filter(({ on, tools }) => on.includes(event) && (!tools || tools.includes(tool)))
          .flatMap(({ keys }) => Object.keys(keys));
      for (const { on, tools: [tool = "shell"] = [], toolName } of family.sends) {
        for (const event of on) {
          const input = saw(`input-${momentOf(event).replace("tool", tool)}`);
          expect(input.keys, event).toEqual(expect.arrayContaining(keysAt(event, tool)));
          expect(input.variables).toEqual([]);
          if (toolName) expect(input.tool).toBe(toolName);
        }
      }
    });

    test("what each reply does", () => {
      expect(family.replies).toHaveLength(5);
      for (const { on, honours, ignores } of family.replies) {
        const moment = momentOf(on[0]);
        const works = (reply) => {
          const { blocks, told } = saw(`${moment}-${reply === "text" ? "plain" : reply}`);
          return REPLIES[reply].purpose === "context" || moment === "after-tool" ? told : blocks;
        };
        expect([...honours, ...ignores].filter(works), moment).toEqual(honours);
      }
    });

    test("where a hook runs", () => {
      const first = saw("folder") ?? saw("folder-from-subfolder");
      const folder = saw("folder-after-cd") !== first ? "shell" : first === "PROJECT" ? "project" : "start";
      expect(facts.runsIn.folder).toBe(folder);
    });

    test("how a hook's script is started", () => {
      expect(facts.inherits.names).toEqual(saw("script-variables"));
      expect(saw("env-file")).toBe(facts.inherits.envFile ? "applied" : "not applied");
      expect(saw("background-guard")).toBe(facts.backgroundCannotBlock ? "passes" : "blocks");
      for (const way of ["plain", "quoted", "with-argument"])
        expect(saw(`no-bit-${way}`)).toBe(facts.plainPathNeedsNoBit ? "runs" : "not run");
      for (const way of ["by-variable", "after-command"]) expect(saw(`no-bit-${way}`)).toBe("not run");
    });

    test("how much context a hook can add", () => {
      expect([9900, 10_100, 60_000].find((length) => saw(`context-of-${length}`) !== "whole")).toBe(
        facts.contextCut?.shortestCut,
      );
    });
  },
);
