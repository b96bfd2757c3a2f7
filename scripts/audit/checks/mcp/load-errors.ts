import type { Artifact } from "../../../artifacts/artifact.ts";
import { perArtifact } from "../../../artifacts/artifact.ts";
import {
  formFor,
  type MeantServer,
  meantServer,
  readServer,
  type Server,
  TRANSPORT_NAMES,
  writtenServers,
} from "../../../artifacts/kinds/mcp.ts";
import type { McpFacts, Transport } from "../../../providers/schema/mcp.ts";
import { memoize } from "../../../util/memoize.ts";
import type { Message } from "../../../util/message.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import type { LoadError, SettingsOutcome } from "../settings/load-errors.ts";
import { settingsOutcome, wrapperErrors } from "../settings/load-errors.ts";
import { keyAt } from "../settings/positions.ts";

export const rules = defineRules({
  "mcp-entry": {
    layer: "format",
    cause: "A server is written in a form that the provider does not read.",
    remedy: "Use the provider's form.",
    examples: () => [
      example.server({ url: "https://example.com/mcp" }, ".cursor/mcp.json"),
      example.server({ command: "demo" }),
    ],
    good: () => example.server({ type: "http", url: "https://example.com/mcp" }),
  },
  "mcp-transport": {
    layer: "format",
    cause: "The provider would not reach a remote server by the transport that it speaks.",
    remedy: "Name the transport in the provider's way.",
    mayBeBeyondRepair: true,
    examples: () => [
      example.server({ type: "sse", url: "https://example.com/mcp" }),
      example.server({ type: "http", url: "https://example.com/mcp" }),
    ],
    bad: () => example.server({ type: "http", url: "https://example.com/mcp" }),
    good: () => example.server({ httpUrl: "https://example.com/mcp" }, ".qwen/settings.json"),
  },
});

const say = defineMessages("server", {
  notText: (name: string) => `A value of ${code(name)} is not text, so the server does not load.`,
  quoteValue: "Put the value in quotes.",
  badName: (name: string) =>
    `The name ${code(name)} has a character that the provider does not allow, so the server does not load.`,
  reserved: (name: string) =>
    `The provider keeps the name ${code(name)} for itself, so the model gets none of the server's tools.`,
  rename: "Rename the server.",
  allowed: (characters: string) => `only ${code(characters)}`,
  otherForm: (name: string) => `${code(name)} is in a form that the provider does not read, so it does not load.`,
  doubtfulForm: (name: string) => `${code(name)} is in a form that the provider is not known to read.`,
  ownForm: "Write it in the provider's form.",
  giveTarget: "Give it a command or a URL.",
  form: (key: string, isList: boolean, typeKey: string, type: string | null) =>
    `${code(key)}${isList ? " as one list" : ""}${type ? ` with ${code(`"${typeKey}": "${type}"`)}` : ""}`,
  mistaken: (name: string, spoken: Transport, taken: Transport) =>
    `${code(name)} speaks ${TRANSPORT_NAMES[spoken]} and is taken for ${TRANSPORT_NAMES[taken]}, so it does not connect.`,
  nameTransport: "Name the transport in the provider's way.",
  unsupported: (name: string, transport: Transport) =>
    `${code(name)} speaks ${TRANSPORT_NAMES[transport]}, which the provider does not.`,
  doubtfulTransport: (name: string, transport: Transport) =>
    `Whether the provider speaks ${TRANSPORT_NAMES[transport]}, as ${code(name)} does, is not known.`,
  useHttp: "Use the server's streamable HTTP address, if it has one.",
});

export const check = defineCheck<McpFacts>({
  kinds: ["mcp"],
  run: (artifact, { facts }) => loadServers(artifact, facts).hits,
});

const pairsBy = perArtifact((artifact: Artifact) =>
  memoize((facts: McpFacts) =>
    writtenServers(artifact, facts).servers.map((written) => ({
      meant: meantServer(written, artifact),
      read: readServer(written, facts),
    })),
  ),
);

/** Each server as its author meant it, and as the provider reads it. */
export function serverPairs(artifact: Artifact, facts: McpFacts): { meant: MeantServer; read: Server }[] {
  return pairsBy(artifact)(facts);
}

export function loadServers(artifact: Artifact, facts: McpFacts): SettingsOutcome {
  const ofFile = wrapperErrors(artifact, facts, writtenServers(artifact, facts).wrapper, "mcp");
  // A server that is meant to be off is no loss, unless it harms the rest.
  const entries = serverPairs(artifact, facts)
    .filter(
      ({ meant, read }) => meant.isEnabled || (read.fault && (!meant.form || read.fault.failureScope !== "entry")),
    )
    .map(({ meant, read }) =>
      read.fault ? entryError(artifact, facts, meant, read.fault) : transportError(artifact, facts, meant, read),
    );
  return settingsOutcome(artifact, facts, ofFile, entries);
}

function entryError(
  artifact: Artifact,
  facts: McpFacts,
  { name, transport }: MeantServer,
  { cause, path, failureScope, evidence }: NonNullable<Server["fault"]>,
): LoadError {
  const error = { rule: "mcp-entry", at: keyAt(artifact, path), failureScope, evidence } as const;
  if (cause === "not-text") return { ...error, message: say.notText(name), suggestion: say.quoteValue };
  if (cause === "reserved") return { ...error, message: say.reserved(name), suggestion: say.rename };
  if (cause === "name")
    return {
      ...error,
      message: say.badName(name),
      suggestion: say.rename,
      hint: say.allowed(facts.serverName?.allows ?? ""),
    };
  const hint = transport && formHint(facts, transport);
  if (transport && !hint && failureScope)
    return { ...error, rule: "mcp-transport", message: say.unsupported(name, transport), suggestion: say.useHttp };
  return {
    ...error,
    message: failureScope ? say.otherForm(name) : say.doubtfulForm(name),
    suggestion: transport ? say.ownForm : say.giveTarget,
    hint,
    isRemark: !failureScope && transport !== undefined && artifact.dialects[0]?.kinds.mcp === facts,
  };
}

function transportError(
  artifact: Artifact,
  facts: McpFacts,
  { name, transport, path }: MeantServer,
  { form }: Server,
): LoadError | undefined {
  if (!form || !transport || form.transports.includes(transport)) return undefined;
  const error = {
    rule: "mcp-transport",
    at: keyAt(artifact, path),
    evidence: form.evidence,
    failureScope: "entry",
  } as const;
  const hint = formHint(facts, transport);
  if (hint) {
    const [taken = transport] = form.transports;
    return { ...error, message: say.mistaken(name, transport, taken), suggestion: say.nameTransport, hint };
  }
  return form.evidence === "observed"
    ? { ...error, message: say.unsupported(name, transport), suggestion: say.useHttp }
    : {
        ...error,
        message: say.doubtfulTransport(name, transport),
        suggestion: say.useHttp,
        failureScope: undefined,
        isRemark: true,
      };
}

function formHint(facts: McpFacts, transport: Transport): Message | undefined {
  const form = formFor(facts, transport);
  return form && say.form(form.key, form.list === true, facts.typeKey, form.types?.[0] ?? null);
}
