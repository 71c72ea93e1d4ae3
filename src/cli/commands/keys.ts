import type { Certificate } from "../../openpgp/certificate/certificate.ts";
import type { Passphrase } from "../../openpgp/crypto/s2k.ts";
import { generateKey } from "../../openpgp/key/generate.ts";
import type { SecretKey } from "../../openpgp/key/secret-key.ts";
import { UnlockedKey } from "../../openpgp/key/unlocked-key.ts";
import type { Command } from "../command.ts";
import { Failure } from "../failure.ts";
import {
  printKeys,
  readCertificateFiles,
  readCertificates,
  readSecretKeys,
  readUnlockedKeys,
  STDIN,
  unlock,
  withUpdates,
} from "../key-files.ts";
import { chooseProfile, KEY_PROFILES } from "../profiles.ts";
import { readNewPassword, readPasswords } from "../values.ts";

const newPassword = (name: string | undefined): string | null => (name === undefined ? null : readNewPassword(name));

/** Node has already turned octets that are not UTF-8 into the replacement character. */
export function checkUserIds(userIds: readonly string[]): void {
  if (userIds.some((userId) => userId.includes("\ufffd")))
    throw new Failure("expectedText", "A user ID is not UTF-8 text");
}

export const generate: Command = {
  summary: "Make a secret key",
  options: { "no-armor": "", "with-key-password": "PASSWORD", profile: "PROFILE", "signing-only": "" },
  operands: ["[USERID...]"],
  async run(args) {
    const profile = chooseProfile(KEY_PROFILES, args.get("profile"));
    const password = newPassword(args.get("with-key-password"));
    checkUserIds(args.operands);
    const key = await generateKey({
      profile,
      userIds: args.operands,
      subkeys: args.has("signing-only") ? [] : undefined,
    });
    await printKeys([await key.lock(password)], args);
  },
};

export const changeKeyPassword: Command = {
  summary: "Set, change or remove the password of secret keys",
  options: { "no-armor": "", "new-key-password": "PASSWORD", "old-key-password": "PASSWORD..." },
  async run(args) {
    const [old, next] = [readPasswords(args.all("old-key-password")), newPassword(args.get("new-key-password"))];
    const keys = await readSecretKeys([STDIN]);
    await printKeys(await Promise.all(keys.map((key) => key.withPassphrase(old, next))), args);
  },
};

export const revokeKey: Command = {
  summary: "Make a revoked certificate of each secret key",
  options: { "no-armor": "", "with-key-password": "PASSWORD..." },
  async run(args) {
    const keys = await readUnlockedKeys([STDIN], args);
    await printKeys(await Promise.all(keys.map(async (key) => (await key.revoke()).certificate)), args);
  },
};

export const extractCert: Command = {
  summary: "Give the public certificate of each secret key",
  options: { "no-armor": "" },
  async run(args) {
    await printKeys(
      (await readSecretKeys([STDIN])).map(({ certificate }) => certificate),
      args,
    );
  },
};

async function requireSoundPrimary(certificate: Certificate): Promise<void> {
  const { status, reason, primaryKey } = await certificate.at();
  if ((status === "valid" || status === "expired") && primaryKey.rating === "good") return;
  const why = primaryKey.rating === "good" ? reason : `${primaryKey.key.algorithmName} is too weak`;
  throw new Failure("primaryKeyBad", `The key ${certificate.fingerprint} cannot be updated: ${why}`);
}

/** The password that opens the primary key, with which new subkeys are protected too. */
async function passwordOf(key: SecretKey, passwords: readonly Passphrase[]): Promise<Passphrase | null> {
  if (!key.isProtected) return null;
  for (const password of passwords) {
    const opened = await key.unlock(password).catch(() => undefined);
    if (opened?.operationsOf(key.fingerprint).signer) return password;
  }
  throw new Failure("keyIsProtected", `No given password unlocks the key ${key.fingerprint}`);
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
  exits: { "cannot-certify": "primaryKeyBad" },
  async run(args) {
    const passwords = readPasswords(args.all("with-key-password"));
    const updates = await readCertificateFiles(args.all("merge-certs"));
    const options = { signingOnly: args.has("signing-only"), addCapabilities: !args.has("no-added-capabilities") };
    const update = async (given: SecretKey): Promise<SecretKey> => {
      const key = given.merge(withUpdates(given.certificate, updates));
      await requireSoundPrimary(key.certificate);
      // Without its secrets the update goes through only if it has nothing to sign, and then no password is needed.
      const untouched = UnlockedKey.from(key.certificate, {}).update(options);
      if (await untouched.then(Boolean, () => false)) return key;
      const updated = await (await unlock(key, passwords)).update(options);
      const hasNewSecrets = updated.certificate.keys.length > key.certificate.keys.length;
      return hasNewSecrets ? updated.lock(await passwordOf(key, passwords)) : key.merge(updated.certificate);
    };
    await printKeys(await Promise.all((await readSecretKeys([STDIN])).map(update)), args);
  },
};

export const mergeCerts: Command = {
  summary: "Merge other copies into the certificates on standard input",
  options: { "no-armor": "" },
  operands: ["CERTS..."],
  async run(args) {
    const updates = await readCertificateFiles(args.operands);
    await printKeys(
      (await readCertificates([STDIN])).map((certificate) => withUpdates(certificate, updates)),
      args,
    );
  },
};
