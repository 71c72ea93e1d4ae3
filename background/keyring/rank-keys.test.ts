import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { day, makeKey, on } from "../../test/certificates/make.ts";
import { asKeyFiles, emptyKeyring, know, ownKey } from "../../test/support/keyring.ts";
import { chooseKey } from "../features/contacts/contact.ts";
import { verify } from "../features/contacts/verify.ts";
import { planImport } from "./import.ts";
import { keysFor, listKeys } from "./trust.ts";

vi.mock("webextension-polyfill", () => import("../../test/support/worker.ts"));

beforeEach(emptyKeyring);
afterEach(() => void vi.useRealTimers());

const address = "ben@example.org";
const make = (options) => makeKey({ userIds: [address], ...options });
const [first, second, third] = [await make({ expires: day(100) }), await make(on(1)), await make(on(2))];
const names = { [first.fingerprint]: "first", [second.fingerprint]: "second", [third.fingerprint]: "third" };
const order = async () =>
  (await keysFor(address)).map(({ fingerprint, changed }) => names[fingerprint] + (changed ? " (changed)" : ""));
async function arrive(key, n) {
  vi.useFakeTimers({ toFake: ["Date"], now: day(n) });
  await know(key.certificate.toBytes());
}

test("a second key for an address is flagged and not used, until the user chooses; a third is flagged anew", async () => {
  await arrive(first, 10);
  await arrive(second, 11);
  expect(await order()).toEqual(["first", "second (changed)"]);
  expect((await listKeys()).map(({ changed }) => !!changed)).toEqual([false, true]);
  await chooseKey({ address, fingerprint: second.fingerprint, among: [first.fingerprint, second.fingerprint] });
  expect(await order()).toEqual(["second", "first"]);
  await arrive(third, 12);
  expect(await order()).toEqual(["second", "first", "third (changed)"]);
});

test("a second key stays flagged when it takes over from an expired one, until it is verified", async () => {
  await arrive(first, 10);
  vi.setSystemTime(day(101));
  const { changes } = await planImport(asKeyFiles(second.certificate.toBytes()));
  expect(changes).toMatchObject([{ contested: [address], takesOver: true }]);
  await arrive(second, 101);
  expect(await order()).toEqual(["second (changed)", "first"]);
  await ownKey();
  await verify({ fingerprint: second.fingerprint, addresses: [address] });
  expect(await order()).toEqual(["second", "first"]);
});

test("a second key is no change if both came in one file, and the newer is used", async () => {
  await know(second.certificate.toBytes(), third.certificate.toBytes());
  expect(await order()).toEqual(["third", "second"]);
});
