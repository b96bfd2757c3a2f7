import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { anthropic } from "./anthropic.ts";
import { gemini } from "./gemini.ts";
import { openaiChat } from "./openai-chat.ts";
import { openaiResponses } from "./openai-responses.ts";
import type { ModelRequest, Protocol, Script } from "./protocol.ts";

const PROTOCOLS: Protocol<never>[] = [anthropic, openaiChat, openaiResponses, gemini];

export interface StandIn {
  url: string;
  /** In order of arrival. */
  requests: ModelRequest[];
}

/** Serves a model that follows `script` on a loopback port while `use` runs. An error in the script is thrown here. */
export async function withStandIn<Result>(script: Script, use: (model: StandIn) => Promise<Result>): Promise<Result> {
  const requests: ModelRequest[] = [];
  const failures: unknown[] = [];
  const server = createServer((incoming, response) => {
    answer(incoming, response, script, requests).catch((error) => {
      // A host that is ended in the middle of a request is no fault of the script.
      if (incoming.complete) failures.push(error);
      response.writeHead(400).end();
    });
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    const result = await use({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests });
    if (failures.length > 0) throw failures[0];
    return result;
  } finally {
    server.close().closeAllConnections();
  }
}

async function answer(
  incoming: IncomingMessage,
  response: ServerResponse,
  script: Script,
  requests: ModelRequest[],
): Promise<void> {
  const url = incoming.url ?? "";
  const protocol = PROTOCOLS.find(({ path }) => path.test(url));
  if (!protocol || incoming.method !== "POST") return void response.writeHead(404).end();

  const body = (await json(incoming)) as { stream?: boolean };
  const request = { ...protocol.read(body as never, url), body };
  const id = String(requests.push(request));
  const reply = await script(request);
  if (!body.stream && !url.includes(":streamGenerateContent")) {
    response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(protocol.whole(reply, id)));
    return;
  }
  const events = protocol.stream(reply, id).map((data) => {
    if (typeof data === "string") return `data: ${data}\n\n`;
    return `${data.type ? `event: ${data.type}\n` : ""}data: ${JSON.stringify(data)}\n\n`;
  });
  response.writeHead(200, { "content-type": "text/event-stream" }).end(events.join(""));
}
