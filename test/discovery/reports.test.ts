import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { lookUpKey } from "../../background/discovery/look-up.ts";
import { publish } from "../../background/discovery/publish.ts";
import { refreshAll } from "../../background/discovery/refresh.ts";
import { storeLookupSettings } from "../../background/discovery/settings.ts";
import { findKeys } from "../../background/features/find-keys/handlers.ts";
import { changeKeyring } from "../../background/keyring/store.ts";
import { keysFor, listKeys } from "../../background/keyring/trust.ts";
import { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import { answer, know, later, startNetwork, VKS } from "./network.ts";

vi.mock("webextension-polyfill", () => import("../support/worker.ts"));

const { gpg, hosts, asked } = await startNetwork();

const WEB_PAGE = answer(200, "<!doctype html><h1>Sign in to this network</h1>");
const make = (address, options) => gpg.generate(`Someone <${address}>`, options);
const find = (address) => findKeys["discovery.find"]({ address, clicked: true });
const revoke = (fingerprint) =>
  gpg.import(readFileSync(gpg.home.path(`openpgp-revocs.d/${fingerprint}.rev`), "utf8").replace(":-----", "-----"));
const nameless = async (fingerprint) =>
  (await gpg.run(["--export-filter", "keep-uid=uid=nobody", "--export", fingerprint])).stdout;

const contacts = [];
for (const name of "abcde") contacts.push(await make(`${name}@vks.example`));
for (const fingerprint of contacts) await know(await gpg.exportPublic(fingerprint));

describe("checking all keys", () => {
  const refresh = () => refreshAll(new AbortController().signal);

  test.each([
    ["answers with a web page", () => hosts.set(VKS, WEB_PAGE), "not-a-key"],
    ["is blocked by a proxy", () => hosts.set(VKS, answer(403)), "not-a-key"],
    ["is off, and so is every other source", () => storeLookupSettings({ vks: false, wkd: false }), "sources-off"],
    ["is off, and no directory answers", () => storeLookupSettings({ vks: false }), "offline"],
  ])("counts none if the key server %s", async (_, arrange, code) => {
    await arrange();
    expect(await refresh()).toMatchObject({ checked: 0, unchecked: [{ count: 5, problem: { code } }] });
  });

  test("counts the keys that were answered for, and the others by cause", async () => {
    const handlers = { [contacts[0]]: WEB_PAGE, [contacts[1]]: answer(500), [contacts[2]]: answer(500) };
    hosts.set(VKS, (request, response) => (handlers[request.url.slice(-40)] ?? answer(404))(request, response));
    const { checked, unchecked } = await refresh();
    expect(checked).toBe(2);
    expect(Object.fromEntries(unchecked.map(({ count, problem }) => [problem.code, count]))).toEqual({
      "not-a-key": 1,
      offline: 2,
    });
  });

  test("gives up on a server that is out of reach, and still accounts for every key", async () => {
    await storeLookupSettings({ wkd: false });
    hosts.clear();
    expect(await refresh()).toMatchObject({ checked: 0, unchecked: [{ count: (await listKeys()).length }] });
    expect(asked()).toHaveLength(3);
  });
});

describe("an upload by HKP", () => {
  async function upload(fingerprint) {
    await storeLookupSettings({ keyServer: "hkp.example" });
    await changeKeyring(async () => ({ put: await SecretKey.parseAll(await gpg.exportSecret(fingerprint)) }));
    return publish({ fingerprint, server: "hkp", addresses: [] });
  }

  test("is not confirmed by a web page", async () => {
    hosts.set("hkp.example", WEB_PAGE);
    await expect(upload(await make("portal@hkp.example"))).rejects.toMatchObject({ code: "unconfirmed" });
  });

  test.each([
    ["revocation", revoke],
    ["new expiry", (fingerprint) => gpg.run(["--quick-set-expire", fingerprint, "20990101T000000"])],
  ])("is confirmed only by a copy that has the %s", async (what, change) => {
    const fingerprint = await make(`${what.replace(" ", ".")}@hkp.example`);
    const server = hosts.get("hkp.example");
    hosts.set("hkp.example", answer(200, await gpg.exportPublic(fingerprint)));
    await change(fingerprint);
    later(1);
    await expect(upload(fingerprint)).rejects.toMatchObject({ code: "unconfirmed" });
    hosts.set("hkp.example", server);
    expect(await upload(fingerprint)).toEqual({});
  });

  test("is confirmed by a server that strips the names", async () => {
    const fingerprint = await make("stripped@hkp.example", { expires: "1y" });
    hosts.set("hkp.example", answer(200, await nameless(fingerprint)));
    expect(await upload(fingerprint)).toEqual({});
  });
});

describe("finding a key", () => {
  test("with every source off says that nobody was asked", async () => {
    await storeLookupSettings({ wkd: false, vks: false });
    expect(await find("anyone@direct.example")).toEqual({ outcome: "sources-off" });
    await expect(lookUpKey("0123456789ABCDEF")).rejects.toMatchObject({ code: "sources-off" });
  });

  test("does not call it unpublished when nobody answered", async () => {
    await storeLookupSettings({ vks: false });
    hosts.clear();
    expect(await find("anyone@direct.example")).toEqual({ outcome: "offline" });
  });

  test.each([
    ["revoked", {}],
    ["expired", { expires: "1d", args: ["--faked-system-time", "20200101T000000"] }],
  ])("that is %s says so, the second time too", async (status, options) => {
    const address = `${status}@vks.example`;
    const fingerprint = await make(address, options);
    if (status === "revoked") await revoke(fingerprint);
    hosts.set(VKS, answer(200, await gpg.exportPublic(fingerprint)));
    for (const _ of [1, 2])
      expect(await find(address)).toMatchObject({ outcome: "unusable", key: { fingerprint, status } });
  });

  test("that can only sign says that it is unusable", async () => {
    await gpg.run(["--passphrase", "", "--quick-generate-key", "signer@vks.example", "ed25519", "sign"]);
    hosts.set(VKS, answer(200, await gpg.exportPublic("signer@vks.example")));
    expect(await find("signer@vks.example")).toMatchObject({ outcome: "unusable", key: { status: "valid" } });
  });

  test("that the keyring knows as revoked says so, whatever the server has", async () => {
    const fingerprint = await make("stale@vks.example");
    const stale = await gpg.exportPublic(fingerprint);
    await revoke(fingerprint);
    await know(await gpg.exportPublic(fingerprint));
    for (const handler of [answer(200, stale), answer(404)]) {
      hosts.set(VKS, handler);
      expect(await find("stale@vks.example")).toMatchObject({ outcome: "unusable", key: { status: "revoked" } });
    }
  });

  test("that is revoked and comes without its names says so, and is not stored", async () => {
    const fingerprint = await make("gone@vks.example");
    await revoke(fingerprint);
    hosts.set(VKS, answer(200, await nameless(fingerprint)));
    expect(await find("gone@vks.example")).toMatchObject({ outcome: "unusable", key: { status: "revoked" } });
    expect(await keysFor("gone@vks.example")).toEqual([]);
  });
});
