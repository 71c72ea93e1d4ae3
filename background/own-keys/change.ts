/** Changing the user's keys. Each change starts from the key as it is stored at that moment, so none undoes another. */
import type { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import type { OwnKeysApi } from "../../src/protocol/api/own-keys.ts";
import type { Input } from "../../src/protocol/channel.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { unlink } from "../gnupg/links.ts";
import { changeKeyring, KEYRING_PROTECTION } from "../keyring.ts";
import { notifyChanged } from "../notify.ts";
import { forget, refresh } from "../session.ts";
import { editable, requireSecret } from "./access.ts";
import { applyEdit, rotated } from "./edits.ts";
import { defaultKey } from "./keys.ts";
import { forgetBackup } from "./progress.ts";
import { lockedSecrets, replacementFor } from "./protection.ts";

type Request<Name extends keyof OwnKeysApi> = Input<OwnKeysApi[Name]>;

async function changeSecret(fingerprint: string, next: (stored: SecretKey) => Promise<SecretKey>): Promise<SecretKey> {
  const { put } = await changeKeyring(async () => ({ put: [await next(await requireSecret(fingerprint))] }));
  return put[0];
}

/** Only signatures are added. The stored secrets stay byte for byte. */
export async function editKey({ fingerprint, passphrase, edit }: Request<"key.edit">): Promise<void> {
  await changeSecret(fingerprint, async (stored) => {
    const { certificate } = await applyEdit(await editable(stored, passphrase), edit);
    return stored.merge(certificate);
  });
}

/** It takes the passphrase even while the key is unlocked, since the new secret has to go under it. */
export async function rotateSubkey({ fingerprint, passphrase }: Request<"key.rotate">): Promise<void> {
  if (!passphrase) throw new Problem("wrong-passphrase");
  const { key } = await changeKeyring(async () => {
    const stored = await requireSecret(fingerprint);
    const key = await rotated(await editable(stored, passphrase));
    return { key, put: [await replacementFor(stored, key, passphrase, KEYRING_PROTECTION)] };
  });
  await refresh(key);
}

export async function changePassphrase({
  fingerprint,
  passphrase,
  next,
}: Request<"key.changePassphrase">): Promise<void> {
  const changed = await changeSecret(fingerprint, async (stored) => {
    const key = await stored.unlock(passphrase);
    if (key.stillLocked.length > 0) throw new Problem("several-passphrases");
    return replacementFor(stored, key, next, KEYRING_PROTECTION);
  });
  // The backups so far are under a passphrase that the user is about to forget.
  await forgetBackup(lockedSecrets(changed));
}

export async function makeDefault({ fingerprint }: Request<"key.makeDefault">): Promise<void> {
  await requireSecret(fingerprint);
  await defaultKey.change(() => fingerprint);
  notifyChanged();
}

export async function deleteKey({ fingerprint }: Request<"key.delete">): Promise<void> {
  await changeKeyring(async () => ({ remove: [fingerprint] }));
  await forget(fingerprint);
  await unlink(fingerprint);
}
