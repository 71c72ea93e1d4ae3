import { generateKey } from "../../openpgp/key/generate.ts";
import type { SecretKey } from "../../openpgp/key/secret-key.ts";
import type { Command } from "../lib/command.ts";
import { Failure } from "../lib/failure.ts";
import {
  printKeys,
  readCertificateFiles,
  readCertificates,
  readSecretKeys,
  readUnlockedKeys,
  STDIN,
  withUpdates,
} from "../lib/key-files.ts";
import { chooseProfile, KEY_PROFILES } from "../lib/profiles.ts";
import { readNewPassword, readPasswords } from "../lib/values.ts";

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
  streams: "> KEYS",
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
  streams: "< KEYS > KEYS",
  async run(args) {
    const [old, next] = [readPasswords(args.all("old-key-password")), newPassword(args.get("new-key-password"))];
    const change = async (key: SecretKey): Promise<SecretKey> => {
      const changed = await key.withPassphrase(old, next);
      // A secret that the engine cannot read passes through as it is, which must not look like a change.
      const missed = changed.secrets.find(({ state }) => state === "unreadable" || (next && state === "unprotected"));
      if (!missed) return changed;
      throw new Failure(
        "badData",
        `The secret of the key ${missed.fingerprint} cannot be read, so its password cannot be changed`,
      );
    };
    await printKeys(await Promise.all((await readSecretKeys([STDIN], { passwords: old })).map(change)), args);
  },
};

export const revokeKey: Command = {
  summary: "Make a revoked certificate of each secret key",
  options: { "no-armor": "", "with-key-password": "PASSWORD..." },
  streams: "< KEYS > CERTS",
  async run(args) {
    const keys = await readUnlockedKeys([STDIN], args);
    await printKeys(await Promise.all(keys.map(async (key) => (await key.revoke()).certificate)), args);
  },
};

export const extractCert: Command = {
  summary: "Give the public certificate of each secret key",
  options: { "no-armor": "" },
  streams: "< KEYS > CERTS",
  async run(args) {
    await printKeys(
      (await readSecretKeys([STDIN])).map(({ certificate }) => certificate),
      args,
    );
  },
};

export const mergeCerts: Command = {
  summary: "Merge other copies into the certificates on standard input",
  options: { "no-armor": "" },
  operands: ["CERTS..."],
  streams: "< CERTS > CERTS",
  async run(args) {
    const updates = await readCertificateFiles(args.operands);
    await printKeys(
      (await readCertificates([STDIN])).map((certificate) => withUpdates(certificate, updates)),
      args,
    );
  },
};
