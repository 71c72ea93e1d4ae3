import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import type { RequestListener } from "node:http";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

export type LoopbackHosts = Awaited<ReturnType<typeof startLoopbackHosts>>;

const ADDRESS = "127.0.0.1";

function throwawayCertificate() {
  const folder = mkdtempSync(join(tmpdir(), "sealwax-tls-"));
  try {
    const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=loopback";
    execFileSync("openssl", `${request} -keyout key -out cert`.split(" "), { cwd: folder, stdio: "pipe" });
    return { key: readFileSync(join(folder, "key")), cert: readFileSync(join(folder, "cert")) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * A real HTTPS server that stands in for `hosts` in a Chromium launched with `args`.
 *
 * It does what Playwright's routes cannot: they miss the request that follows a redirect, and add CORS headers to
 * every answer. A route that matches a request still comes first.
 */
export async function startLoopbackHosts(hosts: readonly string[]) {
  const handlers = new Map<string, RequestListener>();
  const server = createServer(throwawayCertificate(), (request, response) => {
    const handler = handlers.get(request.headers.host ?? "");
    if (handler) handler(request, response);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, ADDRESS), "listening");
  const { port } = server.address() as AddressInfo;
  const rules = [...hosts.map((host) => `MAP ${host} ${ADDRESS}:${port}`), "MAP * ~NOTFOUND", `EXCLUDE ${ADDRESS}`];

  return {
    port,
    args: [
      `--host-resolver-rules=${rules.join(", ")}`,
      "--ignore-certificate-errors",
      // A proxy would resolve the names itself, past the rules.
      "--no-proxy-server",
      // The real hosts are public, whereas a page needs the user's permission to reach loopback.
      `--ip-address-space-overrides=${ADDRESS}:${port}=public`,
    ],

    /** Replaces the host's handler. Until it has one, a host answers 404. */
    handle(host: string, handler: RequestListener) {
      if (!hosts.includes(host)) throw new Error(`${host} was not given to startLoopbackHosts.`);
      handlers.set(host, handler);
    },

    async stop() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
