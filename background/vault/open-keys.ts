/** Trying a passphrase on the user's keys, starting with those that are waited for. */
import type { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import { tryUnlock } from "../keyring/protection.ts";
import type { Derivations } from "./derived-keys.ts";
import { defaultKey } from "./own-keys.ts";
import { wantedKeys } from "./wanted.ts";

/**
 * Opens them one after another, and tells `onOpened` of each. The order is looked at anew before each, since the user may
 * open a mail meanwhile. A key that is damaged stops no other, and is an error only if none opens.
 */
export async function openKeys(
  keys: readonly SecretKey[],
  passphrase: string,
  derivations: Derivations,
  { signal, onOpened }: { signal?: AbortSignal; onOpened?(key: UnlockedKey): Promise<void> } = {},
): Promise<Map<SecretKey, UnlockedKey>> {
  const left = new Map(keys.map((secret) => [secret.fingerprint, secret]));
  const chosen = await defaultKey.get();
  const opened = new Map<SecretKey, UnlockedKey>();
  let fault: unknown;
  while (left.size > 0 && !signal?.aborted) {
    const [secret] = [...(await wantedKeys()), chosen ?? "", ...left.keys()].flatMap((one) => left.get(one) ?? []);
    left.delete(secret.fingerprint);
    const key = await tryUnlock(secret, [passphrase], await derivations.of(secret)).catch((error) => {
      fault ??= error;
    });
    if (!key) continue;
    opened.set(secret, key);
    await onOpened?.(key);
    if (key.stillLocked.length === 0) await derivations.noteOpened(secret).catch(console.error);
  }
  if (fault && opened.size === 0) throw fault;
  return opened;
}
