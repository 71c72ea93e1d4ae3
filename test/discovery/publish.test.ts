import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { publish } from "../../background/discovery/publish.ts";
import { refreshAll, refreshSome, scheduleRefresh } from "../../background/discovery/refresh.ts";
import { storeLookupSettings } from "../../background/discovery/settings.ts";
import { changeKeyring } from "../../background/keyring/store.ts";
import { keysFor, listKeys } from "../../background/keyring/trust.ts";
import { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import { answer, know, later, startNetwork, VKS } from "./network.ts";

vi.mock("webextension-polyfill", () => import("../support/worker.ts"));

const { gpg, directory, server, hosts, requests, asked } = await startNetwork();

async function ownKey(...addresses) {
  const fingerprint = await gpg.generate(`Me <${addresses[0]}>`);
  for (const address of addresses.slice(1)) await gpg.run(["--quick-add-uid", fingerprint, `Me <${address}>`]);
  await changeKeyring(async () => ({ put: await SecretKey.parseAll(await gpg.exportSecret(fingerprint)) }));
  return fingerprint;
}

async function contact(address) {
  const fingerprint = await gpg.generate(`Someone <${address}>`);
  await know(await gpg.exportPublic(fingerprint));
  return fingerprint;
}

describe("publishing", () => {
  test("uploads the public half, and has the chosen addresses verified", async () => {
    const fingerprint = await ownKey("me@home.example", "me@work.example");
    const request = { fingerprint, server: "vks", addresses: ["me@home.example"] };
    expect(await publish(request)).toEqual({ "me@home.example": "pending", "me@work.example": "unpublished" });
    expect((await server.gpg.run(["--list-secret-keys"])).text).toBe("");

    server.verify("me@home.example");
    expect(await publish(request)).toMatchObject({ "me@home.example": "published" });
    expect(requests.map(({ url }) => url.split("/").at(-1))).toEqual(["upload", "request-verify", "upload"]);
  });

  test("works by HKP, for the user's own keys alone", async () => {
    await storeLookupSettings({ keyServer: "hkp.example" });
    const fingerprint = await ownKey("me@hkp.example");
    await publish({ fingerprint, server: "hkp", addresses: [] });
    expect(await server.gpg.exportPublic(fingerprint)).toBe(await gpg.exportPublic(fingerprint));
    await expect(publish({ fingerprint: await contact("you@hkp.example"), server: "hkp" })).rejects.toThrow("owner");
    expect(asked()).toEqual(["hkp.example", "hkp.example"]);
  });

  test("never counts as done when the server says otherwise", async () => {
    const request = { fingerprint: await ownKey("me@late.example"), server: "vks", addresses: [] };
    hosts.set(VKS, answer(503, JSON.stringify({ error: "Down for maintenance!" })));
    await expect(publish(request)).rejects.toMatchObject({ code: "server-refused", detail: "Down for maintenance" });
    hosts.set(VKS, answer(200, "<h1>Sign in to this network</h1>"));
    await expect(publish(request)).rejects.toMatchObject({ code: "not-a-key" });
  });
});

describe("refreshing", () => {
  test("brings a revocation in a key without user IDs, and a renewal from a directory", async () => {
    const [revoked, renewed] = [await contact("lost@vks.example"), await contact("busy@direct.example")];
    const revocation = readFileSync(gpg.home.path(`openpgp-revocs.d/${revoked}.rev`), "utf8");
    await gpg.import(revocation.replace(":-----", "-----"));
    const { stdout: nameless } = await gpg.run(["--export-filter", "keep-uid=uid=nobody", "--export", revoked]);
    expect(Buffer.from(nameless).includes("lost@")).toBe(false);
    hosts.set(VKS, (request, response) =>
      answer(request.url.endsWith(revoked) ? 200 : 404, nameless)(request, response),
    );
    await gpg.run(["--quick-set-expire", renewed, "20990101T000000"]);
    await directory.install(renewed, "busy@direct.example");
    // GnuPG dates a self-signature that follows within a second ahead.
    later(1);

    expect(await refreshAll(new AbortController().signal)).toMatchObject({ updated: 2 });
    expect(await refreshAll(new AbortController().signal)).toMatchObject({ updated: 0 });
    expect(await keysFor("lost@vks.example")).toMatchObject([{ status: "revoked" }]);
    expect(await keysFor("busy@direct.example")).toMatchObject([{ expires: Date.UTC(2099, 0, 1) }]);
  });

  test("goes through the keys one by one, once a week, and only if the user agreed", async () => {
    await contact("first@vks.example");
    await contact("second@vks.example");
    await Promise.all([scheduleRefresh(), refreshSome()]);
    expect([asked(), browser.alarms.create.mock.calls]).toEqual([[], []]);

    await storeLookupSettings({ refresh: true, wkd: false });
    await scheduleRefresh();
    expect(browser.alarms.create).toHaveBeenCalledOnce();
    // A key that could not be fetched keeps its turn.
    hosts.clear();
    await refreshSome();
    asked();
    hosts.set(VKS, answer(404));
    const fingerprints = (await listKeys()).map(({ fingerprint }) => fingerprint).sort();
    for (const fingerprint of fingerprints) {
      await refreshSome();
      expect(requests.splice(0)).toMatchObject([{ url: `https://${VKS}/vks/v1/by-fingerprint/${fingerprint}` }]);
    }
    await refreshSome();
    expect(asked()).toEqual([]);
    later(8 * 24 * 60);
    await refreshSome();
    expect(asked()).toEqual([VKS]);
  });
});
