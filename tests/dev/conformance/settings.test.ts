import { posix } from "node:path";
import { describe, expect, test } from "vitest";
import { selects } from "../../../scripts/artifacts/kinds/hook-matcher.ts";
import { hooksRunBy, isToolEvent } from "../../../scripts/artifacts/kinds/hooks.ts";
import { serversRunBy, textsOf } from "../../../scripts/artifacts/kinds/mcp.ts";
import { isCommandValue, isExpanded, variableReferencesIn } from "../../../scripts/artifacts/kinds/mcp-references.ts";
import { fieldWith, foldersOf, keyFor } from "../../../scripts/artifacts/kinds/settings.ts";
import { parseArtifact } from "../../../scripts/artifacts/read.ts";
import { auditArtifact } from "../../../scripts/audit/audit.ts";
import {
  CONTROLS,
  filesFor,
  hookNames,
  partsOf,
  serverNames,
  settingsCases,
} from "../../../scripts/dev/conformance/settings/cases.ts";
import { REGISTRY } from "../../support/registry.ts";
import { RECORDED } from "./recorded.ts";

/** These depend on other files than their own, and have tests of their own below. */
const AMONG_OTHERS = /^mcp-twice-|^mcp-github-beside$|^subfolder$/;

/** The files of a case that lie where the provider is said to look. */
function artifactsOf(one, provider, ...beside) {
  const files = filesFor([...beside, one], provider);
  return partsOf(one, provider).flatMap(({ kind, path }) => {
    const isInPlugin = path.startsWith("plugin/");
    const location = provider.kinds[kind].locations.find((place) =>
      isInPlugin ? place.scope === "plugin" : place.path === (place.files ? posix.dirname(path) : path),
    );
    const found = { kind, dialects: [provider], fileName: posix.basename(path) };
    const artifact = {
      ...parseArtifact(REGISTRY, path, Buffer.from(files[path]), found),
      pluginRoot: isInPlugin ? "plugin" : undefined,
    };
    return location ? [{ artifact, location }] : [];
  });
}

const nameOf = ({ action }) => /@HOOK@ ([\w-]+)/.exec(action)[1];

/** Whether these hooks run turns on more than their event and tool, and has a test of its own below. */
const CONDITIONAL = {
  "hooks-matchers-session": ["on-startup", "on-either", "on-clear"],
  "hooks-timeout": ["within-30", "within-1000"],
  "hooks-fields": ["despite-if"],
};
const CONDITION_RULES = ["hook-matcher", "timeout-unit", "setting-ignored"];

/** The session ran one shell command. */
const isSelected = ({ known, matcher }, provider) =>
  !matcher || !isToolEvent(known.moment) || selects(matcher.text, "shell", { provider, matcher: known.family.matcher });

function predicted({ artifact, location }, provider) {
  if (artifact.kind === "hooks")
    return hooksRunBy(artifact, provider, location)
      .filter((hook) => isSelected(hook, provider))
      .map(nameOf);
  return serversRunBy(artifact, provider)
    .filter(({ form, target }) => form.transports.includes(/^@URL@\/(\w+)/.exec(target.value)?.[1] ?? "stdio"))
    .map(({ name }) => name);
}

describe.each(RECORDED)("$id", ({ provider, seen }) => {
  const cases = settingsCases(provider);
  const caseOf = (id) => cases.find(([own]) => own === id)[1];
  const ran = (id) => seen.settings[id].ran;
  const { hooks, mcp } = provider.kinds;

  test("every case was recorded", () => {
    expect(Object.keys(seen.settings).sort()).toEqual(cases.map(([id]) => id).sort());
  });

  test("the hooks and servers that are said to run are those that ran", () => {
    const comparable = cases.filter(([id]) => !AMONG_OTHERS.test(id));
    const conditional = Object.values(CONDITIONAL).flat();
    const names = (list) => [...new Set(list)].filter((name) => !conditional.includes(name)).sort();
    expect(
      Object.fromEntries(
        comparable.map(([id, one]) => [
          id,
          names(artifactsOf(one, provider).flatMap((file) => predicted(file, provider))),
        ]),
      ),
    ).toEqual(Object.fromEntries(comparable.map(([id]) => [id, names(Object.keys(ran(id)))])));
  });

  test.runIf(hooks.support.value).each(Object.entries(CONDITIONAL))(
    "%s: the audit warns of the hooks that fared otherwise than in Claude Code",
    (id, names) => {
      const home = RECORDED.find((one) => one.id === "claude-code");
      const [[event, groups]] = Object.entries(caseOf(id).hooks);
      const warns = (name) => {
        const alone = {
          ...caseOf(id),
          hooks: { [event]: groups.filter((one) => JSON.stringify(one).includes(`RUN ${name}`)) },
        };
        const [{ artifact }] = artifactsOf(alone, home.provider);
        const { findings } = auditArtifact(artifact, { providers: [provider] });
        return findings.some(({ rule, severity }) => CONDITION_RULES.includes(rule) && severity === "warning");
      };
      // A host that ran the hook for another occasion ignores matchers, so each of them runs too often there.
      const differs = (name) => "on-clear" in ran(id) || name in ran(id) !== name in home.seen.settings[id].ran;
      expect(names.filter(warns)).toEqual(names.filter(differs));
    },
  );

  test("the audit says that a file does not load exactly where a case cost the file or the host", () => {
    const beside = cases.filter(([id, one]) => !AMONG_OTHERS.test(id) && !one.at && !one.wrapper && !one.spoil);
    const said = ([id, one]) => {
      const [{ artifact }] = artifactsOf(one, provider, one.hooks ? CONTROLS.hooks : CONTROLS.mcp);
      const { providers, findings } = auditArtifact(artifact, { providers: [provider] });
      const stopsHost = findings.some((finding) => finding.stopsHost);
      return [id, providers[provider.id].loads ? undefined : stopsHost ? "host" : "file"];
    };
    expect(Object.fromEntries(beside.map(said))).toEqual(
      Object.fromEntries(beside.map(([id]) => [id, seen.settings[id].failureScope])),
    );
  });

  test("nonstandard JSON stops the host where that is said", () => {
    for (const extra of ["comments", "trailing-commas", "byte-order-mark"]) {
      const stops = [hooks.json, mcp.json].some(
        (json) => json?.failureScope === "host" && !json.tolerates.includes(extra),
      );
      expect(seen.settings[extra].failureScope === "host", extra).toBe(stops);
    }
  });

  test("the references that are said to be filled in were", () => {
    const [{ artifact }] = artifactsOf(caseOf("mcp-variables"), provider);
    const servers = serversRunBy(artifact, provider);
    expect(servers).toHaveLength(4);
    for (const server of servers) {
      const said = textsOf(server).flatMap(({ text, part }) =>
        variableReferencesIn(REGISTRY, text).map((one) => isExpanded(one, part, mcp, false)),
      );
      const { by: _, ...values } = ran("mcp-variables")[server.name];
      const keys = textsOf(server).flatMap(
        ({ key, text }) => key ?? Array.from(text.matchAll(/([\w-]+)=/g), ([, name]) => name),
      );
      expect(said, server.name).toEqual(keys.map((key) => values[key] === "set"));
    }
  });

  test("a local server got what is said", () => {
    const { plain } = ran("mcp-local");
    expect(plain.PROBE_OWN).toBe("own");
    expect(plain.folder === "/usr").toBe(keyFor(mcp, "cwd") !== undefined);
    if (mcp.inheritsEnvironment.evidence === "observed")
      expect(plain.PROBE_VALUE === "set").toBe(mcp.inheritsEnvironment.value);
    expect(ran("mcp-command-value").computed.PROBE_OWN === "ran").toBe(
      isCommandValue({ key: "A", text: "!echo" }, mcp),
    );
    expect(Object.values(ran("mcp-folders")["in-folders"]).includes("PROJECT")).toBe(foldersOf(mcp, false).length > 0);
  });

  test.runIf(mcp.duplicates)("of servers with one name, the one with the best rank ran", () => {
    const rivals = cases
      .filter(([id]) => id.startsWith("mcp-twice-"))
      .map(([id, one]) => ({ id, one, rank: artifactsOf(one, provider)[0].location.rank }));
    const [best] = rivals.toSorted((a, b) => a.rank - b.rank);
    expect(rivals.flatMap(({ id }) => Object.keys(ran(id)))).toEqual(serverNames(best.one));
  });

  test.runIf(seen.settings.subfolder)(
    "from a subfolder, the root's files were read where they are said to reach",
    () => {
      const reaches = ({ locations: [first] }) => first !== undefined && first.searchFrom !== "working-folder";
      expect({ hook: "hook" in ran("subfolder"), server: "server" in ran("subfolder") }).toEqual({
        hook: reaches(hooks),
        server: reaches(mcp),
      });
    },
  );

  test.runIf(hooks.support.value)("a hook got what is said", () => {
    expect(Object.keys(ran("hooks-folders").folders).sort()).toEqual(
      foldersOf(hooks, false)
        .map(([name]) => name)
        .sort(),
    );
    expect(ran("hooks-twice").twice.times).toBe(hooks.runsDuplicates.value ? "2" : "1");
    const read = (id) => hooksRunBy(artifactsOf(caseOf(id), provider)[0].artifact, provider);
    const has = (role) => read("hooks-fields").some(({ fields }) => fieldWith(fields, role));
    expect([
      ran("hooks-fields")["with-env"].value === "own",
      ran("hooks-fields")["with-cwd"].folder === "/usr",
    ]).toEqual([has("env"), has("cwd")]);
    expect(hookNames(caseOf("hooks-input")).flatMap((name) => ran("hooks-input")[name]?.argumentsKey ?? [])).toEqual(
      read("hooks-input").map(({ known }) => known.family.input.argumentsKey),
    );
  });
});
