/** Request handlers that stand in for the servers where keys are published. */
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { gnupg } from "./gnupg.ts";
import { succeed } from "./process.ts";

/** Runs GnuPG's `gpg-wks-client`, which is not on the path, in the home of `gpg`. */
export async function wksClient(gpg, args) {
  const folder = (await succeed("gpgconf", ["--list-dirs", "libexecdir"])).text.trim();
  const program = existsSync(join(folder, "gpg-wks-client")) ? join(folder, "gpg-wks-client") : "gpg-wks-client";
  return succeed(program, args, { env: { GNUPGHOME: gpg.home.folder } });
}

/** A Web Key Directory that GnuPG fills, and a plain file server for it, without CORS headers. */
export function webKeyDirectory(gpg) {
  const root = gpg.home.path("openpgpkey");
  mkdirSync(root, { recursive: true });
  return {
    install: (fingerprint, address) => wksClient(gpg, ["--directory", root, "--install-key", fingerprint, address]),
    /** For both methods. */
    handler(request, response) {
      const path = new URL(request.url, "https://host").pathname.replace("/.well-known/openpgpkey", "");
      const { host } = request.headers;
      const file = join(root, host.startsWith("openpgpkey.") ? "" : host, path);
      if (path.includes("/hu/") && existsSync(file)) response.end(readFileSync(file));
      else response.writeHead(404).end("<h1>Not found</h1>");
    },
  };
}

/**
 * A key server with a GnuPG keyring behind it. It speaks HKP, and VKS as keys.openpgp.org documents it. Like that server,
 * it sends a CORS header for VKS look-ups and none for uploads.
 */
export function keyServer() {
  const gpg = gnupg();
  const states = new Map();
  const tokens = new Map();
  const exported = async (what) => (await gpg.attempt(["--armor", "--export", what])).text;

  async function standing(token) {
    const { text: colons } = await gpg.run(["--with-colons", "--list-keys", tokens.get(token)]);
    const addresses = [...colons.matchAll(/^uid:.*<(.*)>/gm)].map(([, address]) => address);
    const status = Object.fromEntries(addresses.map((address) => [address, states.get(address) ?? "unpublished"]));
    return JSON.stringify({ key_fpr: tokens.get(token), token, status });
  }

  const routes = {
    "GET /vks/v1/by-email": (address) => states.get(address) === "published" && exported(`<${address}>`),
    "GET /vks/v1/by-fingerprint": exported,
    "GET /vks/v1/by-keyid": exported,
    "GET /pks/lookup": (_, { searchParams }) =>
      searchParams.get("op") === "get" && exported(searchParams.get("search")),
    "POST /pks/add": (_, __, body) => gpg.import(new URLSearchParams(body).get("keytext")).then(() => "Added"),
    async "POST /vks/v1/upload"(_, __, body) {
      const token = crypto.randomUUID();
      tokens.set(token, /IMPORT_OK \d+ (\w+)/.exec((await gpg.import(JSON.parse(body).keytext)).stderr)[1]);
      return standing(token);
    },
    "POST /vks/v1/request-verify"(_, __, body) {
      const { token, addresses } = JSON.parse(body);
      for (const address of addresses) states.set(address, "pending");
      return standing(token);
    },
  };

  return {
    gpg,
    /** Stands for the click on the mailed link. */
    verify: (address) => states.set(address, "published"),
    states,
    async handler(request, response) {
      const url = new URL(request.url, "https://host");
      const line = `${request.method} ${url.pathname}`;
      const route = Object.keys(routes).find((start) => line.startsWith(start));
      const last = decodeURIComponent(line.slice(route?.length + 1));
      const answer = route && (await routes[route](last, url, await text(request)));
      if (line.startsWith("GET /vks/")) response.setHeader("access-control-allow-origin", "*");
      response.writeHead(answer ? 200 : 404).end(answer || "No key found");
    },
  };
}
