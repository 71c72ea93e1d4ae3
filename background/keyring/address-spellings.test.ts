import { beforeEach, expect, test, vi } from "vitest";
import { makeKey } from "../../test/certificates/make.ts";
import { emptyKeyring, know } from "../../test/support/keyring.ts";
import { chooseKey } from "../features/contacts/contact.ts";
import { keysFor, listKeys } from "./trust.ts";

vi.mock("webextension-polyfill", () => import("../../test/support/worker.ts"));

beforeEach(emptyKeyring);

const SPELLINGS = ["jörg@bücher.example", "jörg@xn--bcher-kva.example", "jörg@bücher.example".normalize("NFD")];
const contact = async (address) => (await makeKey({ userIds: [address] })).certificate;

test.each(SPELLINGS)("a key for %s is found under each spelling, and not under a similar address", async (spelling) => {
  const key = await contact(spelling);
  await know(key.toBytes());
  for (const other of SPELLINGS) expect(await keysFor(other)).toMatchObject([{ fingerprint: key.fingerprint }]);
  for (const other of ["jorg@bücher.example", "jörg@bucher.example"]) expect(await keysFor(other)).toEqual([]);
});

test("a second key under another spelling is a changed key, and one choice settles it for both", async () => {
  const [first, second] = [await contact(SPELLINGS[0]), await contact(SPELLINGS[1])];
  await know(first.toBytes());
  expect((await know(second.toBytes())).changes).toMatchObject([{ contested: [SPELLINGS[1]] }]);
  expect(await listKeys()).toMatchObject([{ changed: undefined }, { changed: true }]);
  const among = [first.fingerprint, second.fingerprint];
  await chooseKey({ address: SPELLINGS[0], fingerprint: first.fingerprint, among });
  await chooseKey({ address: SPELLINGS[1], fingerprint: second.fingerprint, among });
  expect(await keysFor(SPELLINGS[0])).toMatchObject([{ fingerprint: second.fingerprint, changed: false }, {}]);
});
