/** A real server on loopback, which gets every `fetch` of the worker's code. A host without a handler does not exist. */
import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeEach, vi } from "vitest";
import browser from "webextension-polyfill";
import { storeLookupSettings } from "../../background/discovery/settings.ts";
import { changeKeyring } from "../../background/keyring/store.ts";
import { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { gnupg } from "../support/gnupg.ts";
import { keyServer, webKeyDirectory } from "../support/key-servers.ts";

export const VKS = "keys.openpgp.org";

export const know = (armor) => changeKeyring(async () => ({ put: await Certificate.parseAll(armor) }));

export const answer =
  (status, body = "", headers = {}) =>
  (_, response) =>
    response.writeHead(status, headers).end(body);

/** Each test starts with consent given, nothing remembered, and all servers in order. */
export async function startNetwork() {
  const gpg = gnupg();
  const [directory, keys] = [webKeyDirectory(gpg), keyServer()];
  const defaults = {
    "openpgpkey.advanced.example": directory.handler,
    "advanced.example": directory.handler,
    "direct.example": directory.handler,
    "hkp.example": keys.handler,
    [VKS]: keys.handler,
  };
  const hosts = new Map();
  /** Every request that was made, whether or not its host exists. */
  const requests = [];
  const server = createServer((request, response) => {
    request.headers.host = request.headers["x-host"];
    hosts.get(request.headers.host)(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const realFetch = fetch;
  vi.stubGlobal("fetch", async (url, init) => {
    const { host, pathname, search } = new URL(url);
    requests.push({ url, host, ...init });
    if (!hosts.has(host)) throw new TypeError("Failed to fetch");
    const headers = { ...init.headers, "x-host": host };
    return realFetch(`http://127.0.0.1:${server.address().port}${pathname}${search}`, { ...init, headers });
  });
  beforeEach(async () => {
    vi.useRealTimers();
    hosts.clear();
    for (const [host, handler] of Object.entries(defaults)) hosts.set(host, handler);
    requests.length = 0;
    await Promise.all([browser.storage.session.clear(), browser.storage.managed.clear()]);
    await storeLookupSettings({ lookUp: true, refresh: false, wkd: true, vks: true, keyServer: "" });
  });
  afterAll(() => {
    server.close();
    server.closeAllConnections();
    return Promise.all([gpg.close(), keys.gpg.close()]);
  });
  return { gpg, directory, server: keys, hosts, requests, asked: () => requests.splice(0).map(({ host }) => host) };
}

/** Moves the clock, and leaves timers alone. */
export function later(minutes) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + minutes * 60_000 });
}
