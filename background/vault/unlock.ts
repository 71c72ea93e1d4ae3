import type { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import type { Credential } from "../../src/protocol/requests/own-keys.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { isOnlyPassphrase, mayBeSplit } from "../keyring/one-passphrase.ts";
import { replacementFor } from "../keyring/protection.ts";
import { changeKeyring, findKey, KEYRING_PROTECTION, ownKeys } from "../keyring/store.ts";
import { exclusively } from "../platform/database.ts";
import { passphrasesFrom } from "./credential.ts";
import { Derivations } from "./derived-keys.ts";
import { openKeys } from "./open-keys.ts";
import { noteShared } from "./passkeys.ts";
import { cacheUnlocked, unlockedKeys, untilLock } from "./unlocked.ts";
import { forgetWanted, wantedKeys } from "./wanted.ts";

/** Milliseconds that a waiting mail has the worker to itself, before the other keys are opened. */
const HEAD_START = 250;

interface Attempt {
  readonly passphrase: string;
  readonly derivations: Derivations;
  readonly opened: ReadonlyMap<SecretKey, UnlockedKey>;
}

/** An imported key gets the keyring's own protection at the first moment that its passphrase is at hand. */
async function strengthen(before: SecretKey, key: UnlockedKey, { passphrase, derivations }: Attempt): Promise<void> {
  const isOlder = before.secrets.some(({ s2k }) => s2k !== undefined && s2k !== "argon2");
  const canHoldArgon2 = key.certificate.keys.every(({ version }) => version === 4 || version === 6);
  const isDue = (isOlder && canHoldArgon2) || mayBeSplit(before);
  if (!isDue || !(await isOnlyPassphrase(before, key, passphrase))) return;
  const stronger = await replacementFor(before, key, passphrase, KEYRING_PROTECTION, (after) => derivations.of(after));
  await derivations.noteOpened(stronger);
  await changeKeyring(async () => ({ put: (await findKey(key.fingerprint))?.secret === before ? [stronger] : [] }));
}

/** Of the keys that opened whole, those that nobody has changed or deleted since. */
async function stillOpenedBy({ opened }: Attempt): Promise<string[]> {
  const stored = (await ownKeys()).filter(({ secret }) => opened.get(secret)?.stillLocked.length === 0);
  return stored.map(({ secret }) => secret.fingerprint);
}

/** What no mail waits for. If any of it fails, the keys stay as they are, and the next unlocking tries again. */
async function tidyUp(attempt: Attempt, signal: AbortSignal): Promise<void> {
  await exclusively("keys", async () => noteShared(await stillOpenedBy(attempt))).catch(console.error);
  for (const [secret, key] of attempt.opened)
    if (!signal.aborted) await strengthen(secret, key, attempt).catch(console.error);
  await attempt.derivations.store().catch(console.error);
}

async function lockedKeys(): Promise<SecretKey[]> {
  const open = (await unlockedKeys()).filter(({ stillLocked }) => stillLocked.length === 0);
  return (await ownKeys())
    .map(({ secret }) => secret)
    .filter((secret) => secret.isProtected && !open.some(({ fingerprint }) => fingerprint === secret.fingerprint));
}

/** The first key to open is put to use at once, and so is one that mail waits for. The rest follow together. */
async function unlockWith(passphrase: string, signal: AbortSignal): Promise<Attempt> {
  const derivations = new Derivations(passphrase);
  const waiting: UnlockedKey[] = [];
  const locked = await lockedKeys();
  let count = 0;
  async function onOpened(key: UnlockedKey): Promise<void> {
    waiting.push(key);
    const wanted = await wantedKeys();
    const isWanted = waiting.some(({ fingerprint }) => wanted.includes(fingerprint));
    if (++count === 1 || isWanted) await cacheUnlocked(waiting.splice(0), signal);
    if (isWanted && count === 1 && locked.length > 1) await new Promise((resolve) => setTimeout(resolve, HEAD_START));
  }
  const opened = await openKeys(locked, passphrase, derivations, { signal, onOpened });
  if (waiting.length > 0) await cacheUnlocked(waiting, signal);
  await forgetWanted([...opened.keys()].map(({ fingerprint }) => fingerprint));
  return { passphrase, derivations, opened };
}

/** Unlocks every key that the credential fits. "Lock" ends that, however far it has come. */
export async function unlock({ credential }: { credential: Credential }): Promise<void> {
  const signal = untilLock();
  const passphrases = await passphrasesFrom(credential);
  if ((await lockedKeys()).length === 0) return;
  const attempts: Attempt[] = [];
  let fault: unknown;
  for (const passphrase of passphrases) {
    try {
      attempts.push(await unlockWith(passphrase, signal));
    } catch (error) {
      // A damaged key does not keep a passkey's other passphrases from being tried.
      fault ??= error;
    }
  }
  if (signal.aborted) return;
  if (attempts.every(({ opened }) => opened.size === 0))
    throw fault ?? new ExtensionError(credential.kind === "passkey" ? "passkey-other-key" : "wrong-passphrase");
  for (const attempt of attempts) await tidyUp(attempt, signal);
}
