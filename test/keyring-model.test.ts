/** Random runs of what a user does with keys, beside a model of which passphrase opens what. */
import "./support/quick-s2k.ts";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { findKey, ownKeys } from "../background/keyring/store.ts";
import { decrypt, encrypt, generateKey } from "../src/index.ts";
import { QUICK } from "./certificates/make.ts";
import { gnupg } from "./support/gnupg.ts";
import { emptyKeyring } from "./support/keyring.ts";
import { asCredential, importFile, request, restore } from "./support/requests.ts";

vi.mock("webextension-polyfill", () => import("./support/worker.ts"));

class Model {
  /** By fingerprint: the key's passphrase in the keyring, and the subkeys whose secrets are there. */
  keyring = new Map();
  /** Keys in another program, which goes on with its own passphrase. */
  elsewhere = [];
  backups = [];
  passphrases = [];
  /** By subkey, a mail to it. */
  mails = new Map();

  newPassphrase() {
    return this.passphrases[this.passphrases.push(`passphrase ${this.passphrases.length}`) - 1];
  }

  /** Writes a mail to the one subkey that has none yet, and gives that subkey. */
  async writeTo(key) {
    const [{ fingerprint }] = key.certificate.keys.slice(1).filter((one) => !this.mails.has(one.fingerprint));
    let alone = key;
    for (const other of key.certificate.keys.slice(1).filter((one) => one.fingerprint !== fingerprint))
      alone = await alone.removeSubkey(other.fingerprint);
    this.mails.set(fingerprint, await encrypt(fingerprint, { to: [alone.certificate] }));
    return fingerprint;
  }

  /** A key that is there keeps its passphrase. */
  receive(fingerprint, { passphrase, subkeys }) {
    const present = this.keyring.get(fingerprint) ?? { passphrase, subkeys: [] };
    this.keyring.set(fingerprint, { ...present, subkeys: [...new Set([...present.subkeys, ...subkeys])] });
  }

  answersFor(copies) {
    const known = [...copies].filter(([fingerprint]) => this.keyring.has(fingerprint));
    return Object.fromEntries(
      known.map(([id, { passphrase }]) => [id, { present: this.keyring.get(id).passphrase, other: passphrase }]),
    );
  }
}

const pick = (items, n) => [...items][n % [...items].length];
const unlocked = async (fingerprint, passphrase) => (await findKey(fingerprint)).secret.unlock(passphrase);

/** Does nothing while the keyring is empty. */
const onKey = (step) => (model, n) => model.keyring.size > 0 && step(model, ...pick(model.keyring, n), n);

const STEPS = {
  async create(model, n) {
    const [passphrase, kind] = [model.newPassphrase(), n % 4 ? "compatible" : "rfc9580"];
    const { fingerprint } = await request("key.create", { name: "", address: "ada@example.org", passphrase, kind });
    model.receive(fingerprint, { passphrase, subkeys: [await model.writeTo(await unlocked(fingerprint, passphrase))] });
  },
  /** A new key, or one that was imported before and may have gained a subkey in the other program. */
  async import(model, n) {
    let copy = n % 4 ? pick(model.elsewhere, n) : undefined;
    if (!copy) {
      const key = await generateKey({ userIds: ["ada@example.org"] });
      copy = { key, passphrase: model.newPassphrase(), subkeys: [await model.writeTo(key)] };
      model.elsewhere.push(copy);
    } else if (n % 3) {
      copy.key = await copy.key.addSubkey();
      copy.subkeys = [...copy.subkeys, await model.writeTo(copy.key)];
    }
    const { fingerprint } = copy.key;
    const file = (await copy.key.lock(copy.passphrase, QUICK)).exportSecret();
    await importFile(file, { answers: model.answersFor([[fingerprint, copy]]) });
    model.receive(fingerprint, copy);
  },
  changePassphrase: onKey(async (model, fingerprint, copy) => {
    const next = model.newPassphrase();
    await request("key.changePassphrase", { fingerprint, passphrase: copy.passphrase, next });
    model.keyring.set(fingerprint, { ...copy, passphrase: next });
  }),
  replaceSubkey: onKey(async (model, fingerprint, { passphrase }) => {
    await request("key.rotate", { fingerprint, passphrase });
    model.receive(fingerprint, { passphrase, subkeys: [await model.writeTo(await unlocked(fingerprint, passphrase))] });
  }),
  unlock: onKey(async (_model, _fingerprint, { passphrase }) => {
    await request("lock");
    await request("unlock", { credential: asCredential(passphrase) });
  }),
  backUp: onKey(async (model, _fingerprint, { passphrase }) => {
    const others = [...model.keyring.values()].map((copy) => copy.passphrase).filter((one) => one !== passphrase);
    const { text } = await request("backup.make", { passphrase, others });
    model.backups.push({ text, passphrase, keys: new Map(model.keyring) });
  }),
  async restore(model, n) {
    if (model.backups.length === 0) return;
    const { text, passphrase, keys } = pick(model.backups, n);
    expect(await restore(text, passphrase, { answers: model.answersFor(keys) })).toMatchObject({ own: keys.size });
    for (const [fingerprint, copy] of keys) model.receive(fingerprint, copy);
  },
  delete: onKey(async (model, fingerprint) => {
    await request("key.delete", { fingerprint });
    model.keyring.delete(fingerprint);
  }),
};

async function expectKeyring({ keyring, passphrases, mails }) {
  const own = await ownKeys();
  expect(own.map(({ secret }) => secret.fingerprint).sort()).toEqual([...keyring.keys()].sort());
  for (const { secret } of own) {
    const { passphrase, subkeys } = keyring.get(secret.fingerprint);
    const key = await secret.unlock(passphrase);
    expect(key.stillLocked).toEqual([]);
    const others = passphrases.filter((one) => one !== passphrase);
    if (others.length > 0) await expect(secret.unlock(others)).rejects.toMatchObject({ code: "wrong-passphrase" });
    for (const subkey of subkeys)
      expect(String(Buffer.from((await decrypt(mails.get(subkey), { keys: [key] })).data))).toBe(subkey);
  }
}

/** The documented way without Sealwax. GnuPG knows no version 6 key, whose fingerprint is longer. */
async function expectGnupgToRead({ text, passphrase, keys }, mails) {
  const gpg = gnupg();
  try {
    const input = (await gpg.run(["--decrypt"], { input: text, passphrase })).stdout;
    await gpg.attempt(["--import"], { input });
    for (const [fingerprint, copy] of keys) {
      for (const subkey of fingerprint.length === 40 ? copy.subkeys : []) {
        const options = { input: mails.get(subkey), passphrase: copy.passphrase };
        expect((await gpg.run(["--decrypt"], options)).text).toBe(subkey);
      }
    }
  } finally {
    await gpg.close();
  }
}

test("after any run of steps, each key has one passphrase, opens all its mail, and is in the backup for GnuPG", async () => {
  const names = [...Object.keys(STEPS), "import", "changePassphrase", "restore"];
  const steps = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(11)), { minLength: 14, maxLength: 14 });
  await fc.assert(
    fc.asyncProperty(steps, async (run) => {
      await emptyKeyring();
      const model = new Model();
      for (const [name, n] of [["import", 0], ...run, ["backUp", 0]]) {
        await STEPS[name](model, n);
        await expectKeyring(model);
      }
      if (model.backups.length > 0) await expectGnupgToRead(model.backups.at(-1), model.mails);
    }),
    { seed: 20261224, numRuns: 10, endOnFailure: true },
  );
});
