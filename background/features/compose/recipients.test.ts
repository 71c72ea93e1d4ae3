import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { BEN, makeKey } from "../../../test/certificates/make.ts";
import { emptyKeyring, know } from "../../../test/support/keyring.ts";
import { setKeyRule } from "../../keyring/key-rules.ts";
import { complete } from "./completion.ts";
import { encryptingTo, findRecipients } from "./recipients.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));

const SITE = "https://mail.example";
const setClock = (now) => vi.useFakeTimers({ toFake: ["Date"], now });
const ruleFor = async (address) => (await findRecipients({ addresses: [address] }))[0].rule;

async function contact(userIds, options = {}) {
  const key = await makeKey({ userIds, ...options });
  await know(key.certificate.armor());
  return key;
}

beforeEach(emptyKeyring);
afterEach(() => vi.useRealTimers());

test("a choice for an address goes before its domain's, which covers no other domain", async () => {
  const { fingerprint } = await contact([BEN]);
  for (const typed of ["*@Bücher.example", " Team@bücher.example "]) await setKeyRule(typed, [fingerprint], false);
  const addresses = ["TEAM@xn--bcher-kva.example", "a@bücher.example", "a@x.bücher.example", "a@bücher.example.org"];
  const rules = await Promise.all(addresses.map(ruleFor));
  expect(rules.map((rule) => rule?.target)).toEqual([
    "team@xn--bcher-kva.example",
    "@xn--bcher-kva.example",
    undefined,
    undefined,
  ]);
});

test("a chosen key that expires stays in the choice, and no other key steps in", async () => {
  const day = 86_400_000;
  await contact([BEN]);
  const { fingerprint } = await contact(["Deputy <deputy@example.org>"], { expires: new Date(Date.now() + day) });
  await setKeyRule("ben@example.org", [fingerprint], false);
  setClock(Date.now() + 2 * day);
  expect(await findRecipients({ addresses: ["ben@example.org"] })).toMatchObject([
    { keys: [], rule: { keys: [{ label: "Deputy", key: { status: "expired", canEncrypt: false } }] } },
  ]);
});

test("the keys of a list in Bcc are hidden, but for one that the mail names anyway", async () => {
  const [me, ben, cy] = [await makeKey(), await contact([BEN]), await contact(["cy@example.org"])];
  const recipients = [
    { field: "to", fingerprint: ben.fingerprint },
    { field: "bcc", fingerprint: ben.fingerprint, alsoTo: [cy.fingerprint] },
  ];
  const { to, hidden } = await encryptingTo(recipients, me.certificate);
  expect([to, hidden].map((all) => all.map((one) => one.fingerprint))).toEqual([
    [ben.fingerprint, me.fingerprint],
    [cy.fingerprint],
  ]);
});

test("completion gives names and addresses alone, by two letters of their start, and never by domain", async () => {
  const { fingerprint } = await contact(["Dörte Behn <db@example.org>"]);
  await setKeyRule("team@example.org", [fingerprint], false);
  for (const typed of ["DOR", "be", "db@", "dorte b"])
    expect(await complete(typed, SITE)).toEqual([{ name: "Dörte Behn", address: "db@example.org" }]);
  expect(await complete("te", SITE)).toEqual([{ name: "", address: "team@example.org" }]);
  for (const typed of ["", "d", " d ", "d\u0308", "@example", "example", "ehn"])
    expect(await complete(typed, SITE)).toEqual([]);
});

test("a site's composers are told five contacts at a time and fifty in an hour, and the popup any number", async () => {
  const addresses = Array.from({ length: 52 }, (_, i) => `user${i}@example.org`);
  await contact(addresses);
  expect(await complete("us", SITE)).toHaveLength(5);
  const told = [];
  for (const address of addresses) told.push(...(await complete(address, SITE)));
  expect(told).toHaveLength(50);
  expect(await complete(addresses[0], SITE)).toHaveLength(1);
  expect(await complete(addresses[51], SITE)).toEqual([]);
  expect(await complete(addresses[51])).toHaveLength(1);
  setClock(Date.now() + 3_600_000);
  expect(await complete(addresses[51], SITE)).toHaveLength(1);
});
