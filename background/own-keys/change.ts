/** Changing the user's keys. Each change starts from the key as it is stored at that moment, so none undoes another. */
import type { OwnKeysApi } from "../../src/protocol/api/own-keys.ts";
import type { Input } from "../../src/protocol/channel.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { unlink } from "../gnupg/links.ts";
import { changeKeyring, KEYRING_PROTECTION } from "../keyring.ts";
import { forget, refresh } from "../session.ts";
import { editable, requireSecret } from "./access.ts";
import { applyEdit, rotated } from "./edits.ts";
import { defaultKey } from "./keys.ts";
import { backedUp } from "./progress.ts";
import { lockedSecrets, replacementFor } from "./protection.ts";

type Request<Name extends keyof OwnKeysApi> = Input<OwnKeysApi[Name]>;

/** Only signatures are added. The stored secrets stay byte for byte. */
export async function editKey({ fingerprint, passphrase, edit }: Request<"key.edit">): Promise<void> {
  await changeKeyring(async () => {
    const stored = await requireSecret(fingerprint);
    const { certificate } = await applyEdit(await editable(stored, passphrase), edit);
    return { put: [stored.merge(certificate)] };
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
  await changeKeyring(async () => {
    const stored = await requireSecret(fingerprint);
    const key = await stored.unlock(passphrase);
    if (key.stillLocked.length > 0) throw new Problem("several-passphrases");
    return {
      put: [await replacementFor(stored, key, next, KEYRING_PROTECTION)],
      // The backups so far are under a passphrase that the user is about to forget.
      settings: [backedUp.staged((saved) => saved.filter((one) => !lockedSecrets(stored).includes(one)))],
    };
  });
}

export async function makeDefault({ fingerprint }: Request<"key.makeDefault">): Promise<void> {
  await changeKeyring(async () => {
    await requireSecret(fingerprint);
    return { settings: [defaultKey.staged(() => fingerprint)] };
  });
}

export async function deleteKey({ fingerprint }: Request<"key.delete">): Promise<void> {
  await changeKeyring(async () => ({ remove: [fingerprint] }));
  await forget(fingerprint);
  await unlink(fingerprint);
}
