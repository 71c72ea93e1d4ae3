import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { day, makeKey, on } from "../../../test/certificates/make.ts";
import { gnupg } from "../../../test/support/gnupg.ts";
import { emptyKeyring, know, ownKey } from "../../../test/support/keyring.ts";
import { history, standing } from "./history.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));

const gpg = gnupg();
afterAll(() => gpg.close());
beforeEach(emptyKeyring);

const dayNumber = (time) => Math.floor((time - day(0)) / 86_400_000);
const label = (part) => part.name ?? part.use ?? "key";
const story = async (fingerprint) =>
  (await history({ fingerprint })).map(({ time, part, what }) => `${dayNumber(time)} ${label(part)} ${what}`);
const whys = async (fingerprint, n) =>
  Object.fromEntries(
    (await standing({ fingerprint, time: +day(n, 60) })).verdicts.map(({ part, why }) => [label(part), why]),
  );

test("the life of a key that GnuPG made, let lapse and renewed is told in order, with a reason on each day", async () => {
  const at = (n) => ["--faked-system-time", `${day(n) / 1000}!`];
  const fingerprint = await gpg.generate("home", { expires: "10d", args: at(0) });
  const edit = async (n, ...args) => {
    await gpg.run([...at(n), ...args]);
    await know(await gpg.exportPublic(fingerprint));
  };
  await know(await gpg.exportPublic(fingerprint));
  await edit(2, "--quick-add-uid", fingerprint, "work");
  await edit(3, "--quick-add-key", fingerprint, "ed25519", "sign", "2d");
  await edit(20, "--quick-set-expire", fingerprint, "30d");
  await edit(25, "--quick-revoke-uid", fingerprint, "work");
  await edit(26, "--quick-set-expire", fingerprint, "20d");
  expect(await story(fingerprint)).toEqual([
    "0 key added",
    "0 home added",
    "0 encrypt added",
    "2 work added",
    "3 sign added",
    "5 sign expired",
    "10 key expired",
    "20 key renewed",
    "25 work revoked",
    "26 key shortened",
    "46 key expired",
  ]);
  expect(new Set(Object.values(await whys(fingerprint, -1)))).toEqual(new Set(["not-yet"]));
  expect(await whys(fingerprint, 1)).toEqual({
    key: "bound",
    home: "bound",
    work: "not-yet",
    encrypt: "bound",
    sign: "not-yet",
  });
  expect(await whys(fingerprint, 15)).toMatchObject({ key: "expired", encrypt: "inherited", sign: "expired" });
  expect(await whys(fingerprint, 30)).toMatchObject({ key: "bound", work: "revoked", encrypt: "bound" });
  const usable = async (n) => (await standing({ fingerprint, time: +day(n) })).canEncrypt;
  expect(await Promise.all([-1, 1, 15, 30, 51].map(usable))).toEqual([false, true, false, true, false]);
});

test.each([
  ["retired", "bound"],
  ["compromised", "revoked"],
])(
  "a key that was revoked as %s has that event on its day, and the day before stands as %s",
  async (reason, before) => {
    const key = await (await makeKey()).revoke(on(9, { reason }));
    await know(key.certificate.toBytes());
    expect((await history(key)).filter(({ time }) => time > day(0))).toMatchObject([
      { time: +day(9), what: "revoked", revocation: { cause: reason, hard: before === "revoked" } },
    ]);
    expect((await whys(key.fingerprint, 8)).key).toBe(before);
  },
);

test("the user's verification is an event, and a stranger's certification or name is none", async () => {
  const [me, stranger, key] = [await ownKey(), await makeKey(), await makeKey({ userIds: ["ben"], subkeys: [] })];
  let certificate = await stranger.certify(key.certificate, "ben", on(1));
  certificate = await stranger.certify(certificate, "boss", on(2, { unclaimed: true }));
  certificate = await me.certify(certificate, "ben", on(3));
  await know((await me.withdrawCertification(certificate, "ben", on(4))).toBytes());
  expect(await story(key.fingerprint)).toEqual(["0 key added", "0 ben added", "3 ben verified", "4 ben unverified"]);
  expect(await whys(key.fingerprint, 5)).toEqual({ key: "bound", ben: "bound", boss: "unbound" });
});
