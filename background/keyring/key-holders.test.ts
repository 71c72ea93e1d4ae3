import "../../test/support/quick-s2k.ts";
import { expect, test, vi } from "vitest";
import { day } from "../../test/certificates/make.ts";
import { ownKey } from "../../test/support/keyring.ts";
import { keysHeldBy, noteKeyHolders } from "./key-holders.ts";

vi.mock("webextension-polyfill", () => import("../../test/support/worker.ts"));

test("a contact has the user's key once they have validly signed a mail to it, after its last edit", async () => {
  const own = await ownKey({ time: day(10) });
  const read = (created, { status = "valid", recipient = own } = {}) =>
    noteKeyHolders({
      parts: [{ recipient, signatures: [{ status, signer: { fingerprint: "BEN" }, signature: { created } }] }],
    });
  await read(day(11), { status: "bad" });
  await read(day(11), { recipient: null });
  await read(day(9));
  expect(await keysHeldBy("BEN")).toEqual([]);
  await read(day(11));
  await read(day(9));
  expect(await keysHeldBy("BEN")).toEqual([own.fingerprint]);
  expect(await keysHeldBy("CEM")).toEqual([]);
  expect(await keysHeldBy(own.fingerprint)).toEqual([own.fingerprint]);
});
