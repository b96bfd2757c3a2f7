import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/** A real server on loopback. `requests` fills with `METHOD path`. */
export async function serve(respond) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(`${request.method} ${request.url}`);
    respond(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  onTestFinished(close);
  return { url: `http://127.0.0.1:${server.address().port}`, requests, server, close };
}

export function answer(response, status, body = "", headers = {}) {
  response.writeHead(status, headers).end(body);
}
