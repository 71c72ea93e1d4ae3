import { describe, expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { REQUEST_LIMITS } from "../../background/discovery/http.ts";
import { lookUpKey } from "../../background/discovery/look-up.ts";
import { UNASKED_AN_HOUR } from "../../background/discovery/rate-limit.ts";
import { keyServerUrl, storeLookupSettings } from "../../background/discovery/settings.ts";
import { wkdUrls } from "../../background/discovery/wkd.ts";
import { findKeys } from "../../background/features/find-keys/handlers.ts";
import { keysFor } from "../../background/keyring/trust.ts";
import { wksClient } from "../support/key-servers.ts";
import { answer, know, later, startNetwork, VKS } from "./network.ts";

vi.mock("webextension-polyfill", () => import("../support/worker.ts"));

const { gpg, directory, server, hosts, requests, asked } = await startNetwork();

const find = (address, clicked = false) => findKeys["discovery.find"]({ address, clicked });
const outcomeOf = async (address, clicked) => (await find(address, clicked)).outcome;
const make = (address, options) => gpg.generate(`Someone <${address}>`, options);

const wanted = await make("wanted@vks.example");
const [wantedKey, wantedSecret] = [await gpg.exportPublic(wanted), await gpg.exportSecret(wanted)];
const { stdout: otherKey } = await gpg.run(["--export", await make("other@vks.example")]);

describe("the Web Key Directory", () => {
  test("has the URLs of the draft and of GnuPG", async () => {
    expect(await wkdUrls("Joe.Doe@Example.ORG")).toEqual({
      advanced:
        "https://openpgpkey.example.org/.well-known/openpgpkey/example.org/hu/iy9q119eutrkn8s1mk4r39qejnbu3n5q?l=Joe.Doe",
      direct: "https://example.org/.well-known/openpgpkey/hu/iy9q119eutrkn8s1mk4r39qejnbu3n5q?l=Joe.Doe",
    });
    for (const address of ["a+b&c@example.org", "Änne@example.org"]) {
      const [hash] = (await wksClient(gpg, ["--print-wkd-hash", address])).text.split(" ");
      const { pathname, searchParams } = new URL((await wkdUrls(address)).direct);
      expect([pathname.slice(-32), searchParams.get("l")]).toEqual([hash, address.split("@")[0]]);
    }
    expect((await wkdUrls("a@bücher.example")).direct).toMatch("https://xn--bcher-kva.example/");
  });

  test.each([
    ["advanced.example", ["openpgpkey.advanced.example"]],
    ["direct.example", ["openpgpkey.direct.example", "direct.example"]],
  ])("of %s gives a key, without cookies or referrer, and no other server is told", async (domain, expected) => {
    const fingerprint = await make(`Joe.Doe@${domain}`);
    await directory.install(fingerprint, `Joe.Doe@${domain}`);
    expect(await find(`Joe.Doe@${domain}`)).toEqual({ outcome: "found", source: "wkd", fingerprint });
    expect(await keysFor(`joe.doe@${domain}`)).toMatchObject([{ fingerprint, canEncrypt: true, verified: false }]);
    for (const request of requests)
      expect(request).toMatchObject({ credentials: "omit", referrerPolicy: "no-referrer" });
    expect(asked()).toEqual(expected);
  });

  test("is not asked by the direct method after a 404 or silence from the advanced one", async () => {
    expect(await outcomeOf("nobody@advanced.example")).toBe("not-found");
    expect(asked()).toEqual(["openpgpkey.advanced.example", VKS]);

    hosts.set("openpgpkey.advanced.example", () => {});
    await storeLookupSettings({ vks: false });
    const limit = vi.spyOn(REQUEST_LIMITS, "milliseconds", "get").mockReturnValue(50);
    expect(await outcomeOf("silent@advanced.example")).toBe("offline");
    limit.mockRestore();
    expect(asked()).toEqual(["openpgpkey.advanced.example"]);
  });

  test.each([
    "a@127.0.0.1",
    "a@[127.0.0.1]",
    "a@[::1]",
    "a@0x7f.1",
    "a@2130706433",
    "a@１２７.０.０.１",
    "a@localhost",
    "a@mail.localhost",
    "a@direct.example:8080",
    "a@direct.example/x",
    "a@b@direct.example",
    "Just a name",
  ])("is never looked for at %s", async (address) => {
    expect(await outcomeOf(address, true)).toBe("not-found");
    expect(asked()).toEqual([]);
  });
});

describe("key servers", () => {
  test("keys.openpgp.org gives a key once its address is verified, and only for that address", async () => {
    const fingerprint = await make("a+b@vks.example");
    await gpg.run(["--quick-add-uid", fingerprint, "Boss <boss@vks.example>"]);
    await server.gpg.import(await gpg.exportPublic(fingerprint));
    expect(await outcomeOf("a+b@vks.example")).toBe("not-found");
    server.verify("a+b@vks.example");
    expect(await find("a+b@vks.example", true)).toEqual({ outcome: "found", source: "vks", fingerprint });
    expect(await keysFor("boss@vks.example")).toEqual([]);
  });

  test("an HKP server is asked last, and an administrator's takes the place of the user's", async () => {
    const fingerprint = await make("old@school.example");
    await server.gpg.import(await gpg.exportPublic(fingerprint));
    await storeLookupSettings({ keyServer: "mine.example" });
    await browser.storage.managed.set({ keyServer: "hkps://hkp.example" });
    expect(await find("old@school.example")).toEqual({ outcome: "found", source: "hkp", fingerprint });
    expect(asked().slice(-2)).toEqual([VKS, "hkp.example"]);

    hosts.set(VKS, answer(404));
    expect(await lookUpKey(fingerprint.slice(-16))).toMatchObject([{ fingerprint }]);
  });

  test.each([
    [" keys.example.org ", "https://keys.example.org"],
    ["HKPS://Keys.example.org/", "https://keys.example.org"],
    ["hkp://keys.example.org", "http://keys.example.org:11371"],
    ["hkp://keys.example.org:80", "http://keys.example.org"],
    ["https://example.org:8443/keys/pks/lookup?op=get", "https://example.org:8443/keys"],
    ["ldap://keys.example.org", undefined],
    ["someone@example.org", undefined],
    ["two words", undefined],
  ])("the server %j is %s", (given, url) => expect(keyServerUrl(given)).toBe(url));
});

describe("an answer", () => {
  const address = "wanted@vks.example";
  const unsignedName = Buffer.concat([otherKey, Buffer.of(0xcd, address.length), Buffer.from(address)]);

  test.each([
    ["with status 404", answer(404), "not-found"],
    ["with status 429", answer(429), "rate-limited"],
    ["with status 503", answer(503), "offline"],
    ["that breaks off", (_, response) => response.write("-----BEGIN", () => response.destroy()), "offline"],
    ["that is a web page", answer(200, "<!doctype html><h1>Sign in to this network</h1>"), "not-a-key"],
    ["that is too large", answer(200, `${wantedKey}${" ".repeat(1 << 20)}`), "not-a-key"],
    ["with someone else's key", answer(200, otherKey), "not-found"],
    ["with the address pasted onto another key", answer(200, unsignedName), "not-found"],
    ["with a secret key", answer(200, wantedSecret), "not-found"],
  ])("%s adds no key", async (_, handler, outcome) => {
    hosts.set(VKS, handler);
    expect(await find(address)).toEqual({ outcome });
    expect(await keysFor(address)).toEqual([]);
  });

  test("that never comes counts as being offline, for a minute", async () => {
    hosts.clear();
    expect(await outcomeOf(address)).toBe("offline");
    hosts.set(VKS, answer(404));
    expect(await outcomeOf(address)).toBe("offline");
    later(2);
    expect(await outcomeOf(address)).toBe("not-found");
  });

  test.each([
    ["seconds", () => "600"],
    ["a date", () => new Date(Date.now() + 600_000).toUTCString()],
  ])("with Retry-After in %s keeps even a click away from that server", async (_, value) => {
    await storeLookupSettings({ wkd: false });
    hosts.set(VKS, answer(429, "", { "retry-after": value() }));
    await find(address);
    hosts.set(VKS, answer(404));
    later(9);
    expect(await outcomeOf("next@vks.example", true)).toBe("rate-limited");
    expect(asked()).toEqual([VKS]);
    later(2);
    expect(await outcomeOf("next@vks.example", true)).toBe("not-found");
  });

  test("with an expired key yields to a usable one elsewhere, and else shows why mail cannot be encrypted", async () => {
    const past = { expires: "1d", args: ["--faked-system-time", "20200101T000000"] };
    for (const one of ["moved@direct.example", "gone@direct.example"]) {
      hosts.set("direct.example", answer(200, await gpg.exportPublic(await make(one, past))));
      if (one.startsWith("moved")) hosts.set(VKS, answer(200, await gpg.exportPublic(await make(one))));
      await find(one);
    }
    expect(await keysFor("moved@direct.example")).toMatchObject([{ status: "valid" }]);
    expect(await keysFor("gone@direct.example")).toMatchObject([{ status: "expired" }]);
  });
});

describe("restraint", () => {
  test("nothing is asked without consent, and only a click opens the window", async () => {
    await storeLookupSettings({ lookUp: false });
    expect(await outcomeOf("a@direct.example")).toBe("needs-consent");
    expect(browser.windows.create).not.toHaveBeenCalled();
    expect(await outcomeOf("a@direct.example", true)).toBe("needs-consent");
    expect(browser.windows.create).toHaveBeenCalledOnce();
    expect(asked()).toEqual([]);
  });

  test("an address with a usable key is not looked up", async () => {
    await know(await gpg.exportPublic(await make("known@direct.example")));
    expect(await find("known@direct.example", true)).toMatchObject({ source: "keyring" });
    expect(asked()).toEqual([]);
  });

  test("a miss is asked once, and a page's flood of addresses soon stops", async () => {
    await storeLookupSettings({ wkd: false });
    hosts.set(VKS, answer(404));
    await Promise.all([find("a@vks.example"), find("A@vks.example"), find("a@vks.example")]);
    expect(asked()).toHaveLength(1);

    const flood = Array.from({ length: 2 * UNASKED_AN_HOUR }, (_, i) => outcomeOf(`${i}@vks.example`));
    expect(await Promise.all(flood)).toContain("rate-limited");
    expect(asked()).toHaveLength(UNASKED_AN_HOUR - 1);
    expect(await outcomeOf("clicked@vks.example", true)).toBe("not-found");
    later(61);
    expect(await outcomeOf("next@vks.example")).toBe("not-found");
  });
});
