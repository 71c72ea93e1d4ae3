import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { HOST } from "../../roundcube/daemon.ts";

const RESOURCES = "/usr/lib/GNUstep/SOGo/WebServerResources";
const TYPES = { ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };

/** The web server that SOGo expects in front of it. `received` has each request that reached SOGo, with its body. */
export async function startProxy(sogoPort: number) {
  const received: string[] = [];
  const server = createServer(async (incoming, response) => {
    const { method, url: path } = incoming;
    const file = /^\/SOGo(?:\.woa)?\/WebServerResources(\/.*)/.exec(new URL(path, origin).pathname)?.[1];
    try {
      if (file) {
        const content = await readFile(join(RESOURCES, file));
        const type = TYPES[extname(file)] ?? "application/octet-stream";
        return response.writeHead(200, { "content-type": type, "cache-control": "max-age=3600" }).end(content);
      }
      const body = await buffer(incoming);
      received.push(`${method} ${path}\n${body}`);
      const headers = {
        ...incoming.headers,
        "x-webobjects-server-url": origin,
        "x-webobjects-server-name": HOST,
        "x-webobjects-server-port": port,
        "x-webobjects-server-protocol": "HTTP/1.0",
      };
      const outgoing = request({ host: HOST, port: sogoPort, method, path, headers, agent: false }).end(body);
      const [answer] = await once(outgoing, "response");
      const content = await buffer(answer);
      response.writeHead(answer.statusCode, answer.headers).end(content);
    } catch (error) {
      response.writeHead(file ? 404 : 502).end(error.message);
    }
  });
  await once(server.listen(0, HOST), "listening");
  const { port } = server.address() as AddressInfo;
  const origin = `http://${HOST}:${port}`;

  async function stop() {
    const closed = once(server.close(), "close");
    server.closeAllConnections();
    await closed;
  }

  return { url: `${origin}/SOGo/`, received, stop };
}
