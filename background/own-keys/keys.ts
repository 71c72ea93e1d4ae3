/** Making, unlocking, backing up and deleting the user's keys. */
import { SealwaxError } from "../../src/openpgp/errors.ts";
import { generateKey } from "../../src/openpgp/key/generate.ts";
import type { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import type { Overview } from "../../src/protocol/api/own-keys.ts";
import type { KeySummary } from "../../src/protocol/keys.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { gnupgLinks, unlink } from "../gnupg/links.ts";
import { changeKeyring, findKey, KEYRING_PROTECTION, ownKeys, requireKey } from "../keyring.ts";
import { currentSession, forget, remember, unlockedKeys } from "../session.ts";
import { summarize, viewOf } from "../trust.ts";
import { personalMark } from "./mark.ts";

export async function overview(): Promise<Overview> {
  const [own, unlocked, { locksAt, messageKeys }] = await Promise.all([ownKeys(), unlockedKeys(), currentSession()]);
  const keys = await Promise.all(
    own.map(async ({ certificate, secret }) => ({
      ...summarize(await viewOf(certificate)),
      unlocked: unlocked.some(
        ({ fingerprint, stillLocked }) => fingerprint === certificate.fingerprint && stillLocked.length === 0,
      ),
      elsewhere: !secret.isProtected,
      linked: certificate.fingerprint in (await gnupgLinks.get()),
    })),
  );
  const anythingOpen = unlocked.length > 0 || Object.keys(messageKeys).length > 0;
  return {
    keys,
    locksAt: anythingOpen ? locksAt : undefined,
    mark: await personalMark(),
  };
}

export async function createKey(input: { name: string; address: string; passphrase: string }): Promise<KeySummary> {
  const [name, address] = [input.name.trim(), input.address.trim()];
  if (!/^[^\s<>@,;]+@[^\s<>@,;]+$/.test(address)) throw new Problem("bad-argument", "That is not an email address");
  if (/[<>]/.test(name)) throw new Problem("bad-argument", "A name cannot hold < or >");
  const key = await generateKey({ userIds: [name ? `${name} <${address}>` : address] });
  const secret = await key.lock(input.passphrase, KEYRING_PROTECTION);
  await changeKeyring(async () => ({ put: [secret] }));
  await remember([key]);
  return summarize(await key.certificate.at());
}

/** An imported key gets the keyring's own protection at the first moment that its passphrase is at hand. */
async function strengthen(before: SecretKey, key: UnlockedKey, passphrase: string): Promise<void> {
  const isOlder = before.secrets.some(({ s2k }) => s2k !== undefined && s2k !== "argon2");
  const canHoldArgon2 = key.certificate.keys.every(({ version }) => version === 4 || version === 6);
  if (!isOlder || !canHoldArgon2 || key.stillLocked.length > 0) return;
  const stronger = await key.lock(passphrase, KEYRING_PROTECTION);
  // The old bytes may be the only copy, so the new ones have to open before they replace them.
  await stronger.unlock(passphrase);
  await changeKeyring(async () => ({ put: (await findKey(key.fingerprint))?.secret === before ? [stronger] : [] }));
}

/** Unlocks every key that the passphrase fits. */
export async function unlock({ passphrase }: { passphrase: string }): Promise<void> {
  const open = (await unlockedKeys())
    .filter(({ stillLocked }) => stillLocked.length === 0)
    .map(({ fingerprint }) => fingerprint);
  const locked = (await ownKeys()).filter(({ secret }) => secret.isProtected && !open.includes(secret.fingerprint));
  const opened: [SecretKey, UnlockedKey][] = [];
  let fault: unknown;
  for (const { secret } of locked) {
    try {
      opened.push([secret, await secret.unlock(passphrase)]);
    } catch (error) {
      if (!(error instanceof SealwaxError && error.code === "wrong-passphrase")) fault ??= error;
    }
  }
  if (locked.length === 0) return;
  if (opened.length === 0) throw fault ?? new Problem("wrong-passphrase");
  await remember(opened.map(([, key]) => key));
  // If this fails, the key stays as it was imported, and the next unlocking tries again.
  for (const [secret, key] of opened) await strengthen(secret, key, passphrase).catch(console.error);
}

/** A backup that GnuPG reads, under the key's own passphrase. */
export async function exportSecret({
  fingerprint,
  passphrase,
}: {
  fingerprint: string;
  passphrase: string;
}): Promise<string> {
  const { secret } = await requireKey(fingerprint);
  if (!secret) throw new Problem("bad-argument", "That key is not one of yours");
  const key = await secret.unlock(passphrase);
  const needsConversion =
    secret.certificate.primaryKey.version === 4 && secret.secrets.some(({ s2k }) => s2k === "argon2");
  return (needsConversion ? await key.lock(passphrase, { s2k: "iterated" }) : secret).exportSecret({ armor: true });
}

export async function deleteKey({ fingerprint }: { fingerprint: string }): Promise<void> {
  await changeKeyring(async () => ({ remove: [fingerprint] }));
  await forget(fingerprint);
  await unlink(fingerprint);
}
