import type { Certificate } from "../../openpgp/certificate/certificate.ts";
import type { Passphrase } from "../../openpgp/crypto/s2k.ts";
import { SealwaxError } from "../../openpgp/errors.ts";
import { SecretKey } from "../../openpgp/key/secret-key.ts";
import { UnlockedKey } from "../../openpgp/key/unlocked-key.ts";
import type { Command } from "../lib/command.ts";
import { Failure } from "../lib/failure.ts";
import { printKeys, readCertificateFiles, readSecretKeys, STDIN, unlock, withUpdates } from "../lib/key-files.ts";
import { readPasswords } from "../lib/values.ts";

function unlessRefused<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error) => {
    if (error instanceof SealwaxError) return undefined;
    throw error;
  });
}

async function requireSoundPrimary(certificate: Certificate): Promise<void> {
  const { status, reason, primaryKey } = await certificate.at();
  if ((status === "valid" || status === "expired") && primaryKey.rating === "good") return;
  const why = primaryKey.rating === "good" ? reason : `${primaryKey.key.algorithmName} is too weak`;
  throw new Failure("primaryKeyBad", `The key ${certificate.fingerprint} cannot be updated: ${why}`);
}

/** The password of the first locked secret, which is the primary key's if that has one. */
async function passwordOf(key: SecretKey, passwords: readonly Passphrase[]): Promise<Passphrase | null> {
  const locked = key.secrets.find(({ state }) => state === "locked");
  if (!locked) return null;
  for (const password of passwords) {
    const opened = await unlessRefused(key.unlock(password));
    if (opened && !opened.stillLocked.includes(locked.fingerprint)) return password;
  }
  throw new Failure("keyIsProtected", `A new subkey needs the password of the key ${locked.fingerprint}`);
}

/** Only new subkeys are locked here. The old secrets keep their packets, and so their passwords and their S2K. */
async function absorb(key: SecretKey, updated: UnlockedKey, passwords: readonly Passphrase[]): Promise<SecretKey> {
  const merged = key.merge(updated.certificate);
  if (merged.certificate.keys.length === key.certificate.keys.length) return merged;
  let fresh = updated;
  for (const { fingerprint } of key.certificate.keys.slice(1)) fresh = await fresh.removeSubkey(fingerprint);
  const s2k = key.secrets.some((secret) => secret.s2k === "argon2") ? "argon2" : undefined;
  const locked = await fresh.lock(await passwordOf(key, passwords), { s2k });
  const [additions] = await SecretKey.parseAll(locked.exportSecret({ withoutPrimary: true }));
  return merged.merge(additions);
}

export const updateKey: Command = {
  summary: "Renew and re-sign secret keys, and add the subkeys they lack",
  options: {
    "no-armor": "",
    "signing-only": "",
    "revoke-deprecated-keys": "",
    "no-added-capabilities": "",
    "with-key-password": "PASSWORD...",
    "merge-certs": "CERTS...",
  },
  streams: "< KEYS > KEYS",
  exits: { "cannot-certify": "primaryKeyBad" },
  async run(args) {
    const passwords = readPasswords(args.all("with-key-password"));
    const updates = await readCertificateFiles(args.all("merge-certs"));
    const options = { signingOnly: args.has("signing-only"), addCapabilities: !args.has("no-added-capabilities") };
    const update = async (given: SecretKey): Promise<SecretKey> => {
      const key = given.merge(withUpdates(given.certificate, updates));
      await requireSoundPrimary(key.certificate);
      // Without its secrets the update goes through only if it has nothing to sign, and then no password is needed.
      if (await unlessRefused(UnlockedKey.from(key.certificate, {}).update(options))) return key;
      return absorb(key, await (await unlock(key, passwords)).update(options), passwords);
    };
    await printKeys(await Promise.all((await readSecretKeys([STDIN])).map(update)), args);
  },
};
