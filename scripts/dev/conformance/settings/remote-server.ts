import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { MCP_TOOL } from "../mcp-test-server.ts";

/** How a host reached a server, and the values that it handed over. */
export interface Contact {
  by: "stdio" | "http" | "sse";
  values: Record<string, string>;
}

/**
 * Serves MCP on a loopback port while `use` runs: streamable HTTP alone at /http/NAME, and the older SSE transport alone
 * at /sse/NAME. `contacts` has each NAME that was sent `initialize`.
 */
export async function withRemoteServer<Result>(
  use: (url: string, contacts: Map<string, Contact>) => Promise<Result>,
): Promise<Result> {
  const contacts = new Map<string, Contact>();
  const streams = new Map<string, ServerResponse>();
  const serve = async (request: IncomingMessage, response: ServerResponse): Promise<unknown> => {
    const { pathname, search } = new URL(request.url ?? "", "http://127.0.0.1");
    const [, route, name = ""] = pathname.split("/");
    if (route === "sse" && request.method === "GET") {
      streams.set(name, response.writeHead(200, { "content-type": "text/event-stream" }));
      return response.write(`event: endpoint\ndata: /messages/${name}${search}\n\n`);
    }
    if (request.method !== "POST" || (route !== "http" && route !== "messages")) return response.writeHead(405).end();
    const { id, method, params } = JSON.parse(await text(request));
    if (method === "initialize") {
      const headers = Object.entries(request.headers).filter(([key]) => /^x-probe|^authorization$/.test(key));
      const values = Object.fromEntries([...headers, ...new URLSearchParams(search)]) as Record<string, string>;
      contacts.set(name, { by: route === "http" ? "http" : "sse", values });
    }
    if (id === undefined) return response.writeHead(202).end();
    const reply = JSON.stringify({ jsonrpc: "2.0", id, ...answer(method, params?.protocolVersion) });
    if (route === "http") return response.writeHead(200, { "content-type": "application/json" }).end(reply);
    streams.get(name)?.write(`event: message\ndata: ${reply}\n\n`);
    return response.writeHead(202).end();
  };
  const server = createServer((request, response) => {
    serve(request, response).catch(() => response.writeHead(400).end());
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    return await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, contacts);
  } finally {
    server.close().closeAllConnections();
  }
}

function answer(method: string, protocolVersion: unknown): object {
  if (method === "initialize") {
    return { result: { protocolVersion, capabilities: { tools: {} }, serverInfo: { name: "test", version: "1" } } };
  }
  const tools = [{ name: MCP_TOOL, inputSchema: { type: "object", properties: {} } }];
  return method === "tools/list" ? { result: { tools } } : { error: { code: -32601, message: method } };
}
