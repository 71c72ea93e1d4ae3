/**
 * The user's passkeys, and the passphrases that each opens. A passkey is given a passphrase only where the user asks for
 * that, or where it had the one that is being replaced. Otherwise whoever added a passkey for a key of their own would
 * get the next passphrase that is typed.
 */
import type { PasskeyId } from "../../src/protocol/requests/passkeys.ts";
import type { Base64 } from "../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { tryUnlock } from "../keyring/protection.ts";
import { findKey } from "../keyring/store.ts";
import { atomically } from "../platform/database.ts";
import { broadcast } from "../platform/events.ts";
import { managedPolicy } from "../platform/managed-policy.ts";
import { defineSetting, type SettingChange } from "../platform/settings.ts";
import { unwrap, type Wrapped, wrap } from "./passkey-wrap.ts";

interface WrappedPassphrase extends Wrapped {
  /** The fingerprints of the keys that it is known to open. It goes with the last of them. */
  readonly keys: readonly string[];
}

export interface StoredPasskey extends PasskeyId {
  readonly name: string;
  readonly added: number;
  readonly publicKey: Base64;
  readonly passphrases: readonly WrappedPassphrase[];
}

/** No backup holds them: they work only under this extension's id, and a restore would bring a removed one back. */
export const passkeys = defineSetting<readonly StoredPasskey[]>("passkeys", []);

export const keysOf = ({ passphrases }: StoredPasskey): string[] => passphrases.flatMap(({ keys }) => keys);

export async function requireAllowed(): Promise<void> {
  if (!(await managedPolicy()).passkeys) throw new ExtensionError("passkeys-off");
}

function without(passkey: StoredPasskey, fingerprints: readonly string[]): StoredPasskey {
  const passphrases = passkey.passphrases
    .map((one) => ({ ...one, keys: one.keys.filter((key) => !fingerprints.includes(key)) }))
    .filter(({ keys }) => keys.length > 0);
  return { ...passkey, passphrases };
}

/** The passkey, opening these keys with this passphrase. */
export async function withPassphrase(
  passkey: StoredPasskey,
  passphrase: string,
  keys: readonly string[],
): Promise<StoredPasskey> {
  const wrapped = { ...(await wrap(passkey.publicKey, passphrase)), keys };
  return { ...passkey, passphrases: [...without(passkey, keys).passphrases, wrapped] };
}

function changeEach(next: (passkey: StoredPasskey) => StoredPasskey): SettingChange {
  return passkeys.staged((all) => all.map(next));
}

/** A key that came after the passkey is not yet listed, and opens all the same if it shares a listed key's passphrase. */
async function opens(passkey: StoredPasskey, fingerprint: string, passphrase: string): Promise<boolean> {
  if (keysOf(passkey).includes(fingerprint)) return true;
  for (const { keys } of passkey.passphrases) {
    const listed = (await findKey(keys[0]))?.secret;
    if (listed && (await tryUnlock(listed, [passphrase]))) return true;
  }
  return false;
}

/** For the transaction that gives a key the passphrase `next`: each passkey that opens the key goes on doing so. */
export async function followPassphrase(fingerprint: string, present: string, next: string): Promise<SettingChange[]> {
  const changed = new Map<string, StoredPasskey>();
  for (const passkey of await passkeys.get())
    if (await opens(passkey, fingerprint, present))
      changed.set(passkey.id, await withPassphrase(passkey, next, [fingerprint]));
  return changed.size > 0 ? [changeEach((one) => changed.get(one.id) ?? one)] : [];
}

/** For the transaction that deletes a key. */
export async function forgetInPasskeys(fingerprint: string): Promise<SettingChange[]> {
  return (await passkeys.get()).length > 0 ? [changeEach((one) => without(one, [fingerprint]))] : [];
}

/** The passphrases behind a touch, each with the keys that it is known to open. */
export async function unwrapAll(
  id: Base64,
  prfOutput: Base64,
): Promise<{ passphrase: string; keys: readonly string[] }[]> {
  await requireAllowed();
  const passkey = (await passkeys.get()).find((one) => one.id === id);
  if (!passkey) throw new ExtensionError("passkey-unknown");
  return Promise.all(
    passkey.passphrases.map(async (wrapped) => {
      const passphrase = await unwrap(prfOutput, wrapped);
      if (passphrase === undefined) throw new ExtensionError("passkey-unknown");
      return { passphrase, keys: wrapped.keys };
    }),
  );
}

/** These keys have one passphrase. A passkey that lists one of them has that already, and now lists the others too. */
export async function noteShared(fingerprints: readonly string[]): Promise<void> {
  const completed = (passkey: StoredPasskey): StoredPasskey => {
    const unlisted = fingerprints.filter((key) => !keysOf(passkey).includes(key));
    const shared = passkey.passphrases.find(({ keys }) => keys.some((key) => fingerprints.includes(key)));
    if (!shared || unlisted.length === 0) return passkey;
    const keys = [...shared.keys, ...unlisted];
    return { ...passkey, passphrases: passkey.passphrases.map((one) => (one === shared ? { ...one, keys } : one)) };
  };
  if ((await passkeys.get()).every((one) => completed(one) === one)) return;
  await atomically(changeEach(completed));
  broadcast("settings");
}
