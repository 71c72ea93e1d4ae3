import { expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { importFromMail } from "../../background/features/read/read-mail.ts";
import { makeKey } from "../certificates/make.ts";
import { mail, textPart } from "../support/mime.ts";
import { asMailFile, bobsGnupg, read, textOf } from "./support.ts";

vi.mock("webextension-polyfill", () => import("../support/worker.ts"));

const gpg = bobsGnupg();

const stranger = (i) => makeKey({ userIds: [`someone${i}@example.org`] });
const offered = ({ offers }) => Object.fromEntries(offers.map(({ fingerprint, secret }) => [fingerprint, secret]));

let count = 0;
/** A public and a secret block for each of two keys of one's own, and a contact's public block. */
async function backup() {
  const ids = [];
  for (let i = 0; i < 3; i++) ids.push(await gpg.generate(`backup${count++}@example.org`));
  const [publics, secrets] = [
    await Promise.all(ids.map(gpg.exportPublic)),
    await Promise.all(ids.slice(0, 2).map((id) => gpg.exportSecret(id))),
  ];
  return { ids, publics, secrets, expected: { [ids[0]]: true, [ids[1]]: true, [ids[2]]: false } };
}
const seal = (text) => gpg.encrypt(text, "--local-user", "bob@example.org");

test("every key of a backup is offered, in whatever order its blocks stand, and its text is kept", async () => {
  const { publics, secrets, expected } = await backup();
  const orders = [
    [...publics, ...secrets],
    [...secrets, ...publics],
    [publics[0], secrets[0], publics[2], secrets[1], publics[1]],
  ];
  for (const blocks of orders) {
    const armor = await seal(`${blocks.join("\n")}\nMade on Monday`);
    expect(offered(await read(armor, "backup_2026-01-01.sec.pgp"))).toEqual(expected);
    const reading = await read(mail(textPart(armor)));
    expect([offered(reading), reading.sections.map(textOf)]).toEqual([expected, ["Made on Monday"]]);
  }
});

test("each offer from a backup can be taken", async () => {
  const { ids, publics, secrets } = await backup();
  const armor = await seal([...secrets, ...publics].join(""));
  browser.tabs.create = vi.fn();
  const outcomes = {};
  for (const { fingerprint, data } of (await read(armor, "backup.asc")).offers)
    outcomes[fingerprint] = await importFromMail(
      { file: asMailFile("backup.asc", armor), fingerprint, data },
      undefined,
    );
  expect(outcomes).toEqual({ [ids[0]]: "review", [ids[1]]: "review", [ids[2]]: "imported" });
});

test("keys beyond the limit are named as left out, except in a backup, which is offered whole", async () => {
  const blocks = (await Promise.all(Array.from({ length: 34 }, (_, i) => stranger(i)))).map(({ certificate }) =>
    certificate.armor(),
  );
  for (const reading of [await read(blocks.join(""), "keys.asc"), await read(mail(textPart(blocks.join(""))))])
    expect([reading.offers.length, reading.keysLeftOut]).toEqual([32, [expect.stringContaining("at most 32 keys")]]);
  const whole = await read(await seal([...blocks, (await backup()).secrets[0]].join("")), "backup.asc");
  expect([whole.offers.length, whole.keysLeftOut]).toEqual([35, []]);
});

test("a key that cannot be read is named as left out", async () => {
  const { publics, secrets } = await backup();
  const damaged = (block) => block.replace(/\n\n(.*\n){2}/, "\n\n");
  for (const source of [
    mail(textPart(publics[0] + damaged(publics[1]))),
    await seal(secrets[0] + damaged(secrets[1])),
  ]) {
    const { offers, keysLeftOut } = await read(source, "file");
    expect([offers.length, keysLeftOut?.length]).toEqual([1, 1]);
  }
});
