import type { Artifact } from "../../../artifacts/artifact.ts";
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
import { code } from "../../../util/prose.ts";
import { keyAt, type Stop, type Stops, wrapperStops } from "../settings/load-errors.ts";

const pairsBy = memoize((artifact: Artifact) =>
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

export function serverStops(artifact: Artifact, facts: McpFacts): Stops {
  const file = wrapperStops(artifact, facts, writtenServers(artifact, facts).wrapper, "servers");
  // A server that is meant to be off is no loss, unless it harms the rest.
  const entries = serverPairs(artifact, facts)
    .filter(
      ({ meant, read }) => meant.isEnabled || (read.fault && (!meant.form || read.fault.failureScope !== "entry")),
    )
    .map(({ meant, read }) =>
      read.fault ? entryStop(artifact, facts, meant, read.fault) : transportStop(artifact, facts, meant, read),
    );
  return { file, entries };
}

function entryStop(
  artifact: Artifact,
  facts: McpFacts,
  { name, transport }: MeantServer,
  fault: NonNullable<Server["fault"]>,
): Stop {
  const { cause, path, failureScope, evidence } = fault;
  const common = { rule: "mcp-entry", at: keyAt(artifact, path), failureScope, evidence } as const;
  if (cause === "not-text")
    return {
      ...common,
      message: `A value of ${code(name)} is not text, so the server does not load.`,
      suggestion: "Put the value in quotes.",
    };
  if (cause === "name")
    return {
      ...common,
      message: `The name ${code(name)} has a character that the provider does not allow, so the server does not load.`,
      suggestion: "Rename the server.",
      hint: `only ${code(facts.serverName?.allows ?? "")}`,
    };
  const hint = transport && formInWords(facts, transport);
  if (transport && !hint && failureScope) return { ...common, ...unsupported(name, transport) };
  return {
    ...common,
    message: failureScope
      ? `${code(name)} is in a form that the provider does not read, so it does not load.`
      : `${code(name)} is in a form that the provider is not known to read.`,
    suggestion: transport ? "Write it in the provider's form." : "Give it a command or a URL.",
    hint,
    isRemark: !failureScope && transport !== undefined && artifact.dialects[0]?.kinds.mcp === facts,
  };
}

function transportStop(
  artifact: Artifact,
  facts: McpFacts,
  { name, transport, path }: MeantServer,
  { form }: Server,
): Stop | undefined {
  if (!form || !transport || form.transports.includes(transport)) return undefined;
  const common = { rule: "mcp-transport", at: keyAt(artifact, path), evidence: form.evidence } as const;
  const hint = formInWords(facts, transport);
  if (hint) {
    const [taken = transport] = form.transports;
    const message = `${code(name)} speaks ${TRANSPORT_NAMES[transport]} and is taken for ${TRANSPORT_NAMES[taken]}, so it does not connect.`;
    return { ...common, message, suggestion: "Name the transport in the provider's way.", hint, failureScope: "entry" };
  }
  if (form.evidence === "observed") return { ...common, ...unsupported(name, transport), failureScope: "entry" };
  const message = `Whether the provider speaks ${TRANSPORT_NAMES[transport]}, as ${code(name)} does, is not known.`;
  return { ...common, ...unsupported(name, transport), message, failureScope: undefined, isRemark: true };
}

function unsupported(name: string, transport: Transport): Pick<Stop, "rule" | "message" | "suggestion"> {
  return {
    rule: "mcp-transport",
    message: `${code(name)} speaks ${TRANSPORT_NAMES[transport]}, which the provider does not.`,
    suggestion: "Use the server's streamable HTTP address, if it has one.",
  };
}

function formInWords(facts: McpFacts, transport: Transport): string | undefined {
  const form = formFor(facts, transport);
  const type = form?.types?.[0];
  return (
    form &&
    `${code(form.key)}${form.list ? " as one list" : ""}${type ? ` with ${code(`"${facts.typeKey}": "${type}"`)}` : ""}`
  );
}
