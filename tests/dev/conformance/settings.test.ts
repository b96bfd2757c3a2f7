import { posix } from "node:path";
import { describe, expect, test } from "vitest";
import { matches, selects } from "../../../scripts/artifacts/kinds/hook-matcher.ts";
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

/** In a session that starts up and runs one shell command. */
function fires({ known, matcher, fields, action, timeoutSeconds = 60 }, provider) {
  const facts = known.family.matcher;
  if (fields.some(({ key, role }) => key === "if" && role)) return false;
  if (Number(/^sleep ([\d.]+)/.exec(action)?.[1] ?? 0) > timeoutSeconds) return false;
  if (!matcher || facts.ignoredOn?.includes(known.moment)) return true;
  if (isToolEvent(known.moment)) return selects(matcher.text, "shell", { provider, matcher: facts });
  return facts.exactOnOtherEvents ? matcher.text === "startup" : matches(matcher.text, "startup", facts);
}

function predicted({ artifact, location }, provider) {
  if (artifact.kind === "hooks")
    return hooksRunBy(artifact, provider, location)
      .filter((hook) => fires(hook, provider))
      .map(({ action }) => /@HOOK@ ([\w-]+)/.exec(action)[1]);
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
    const names = (list) => [...new Set(list)].sort();
    expect(
      Object.fromEntries(
        comparable.map(([id, one]) => [
          id,
          names(artifactsOf(one, provider).flatMap((file) => predicted(file, provider))),
        ]),
      ),
    ).toEqual(Object.fromEntries(comparable.map(([id]) => [id, names(Object.keys(ran(id)))])));
  });

  test("the audit says that a file does not load exactly where a case cost the file or the host", () => {
    const beside = cases.filter(([id, one]) => !AMONG_OTHERS.test(id) && !one.at && !one.wrapper && !one.spoil);
    const said = ([id, one]) => {
      const [{ artifact }] = artifactsOf(one, provider, one.hooks ? CONTROLS.hooks : CONTROLS.mcp);
      const { providers, findings } = auditArtifact(artifact, { providers: [provider] });
      const stopsHost = findings.some(({ message }) => message.common.includes("refuses to start"));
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
