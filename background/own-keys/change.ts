/** Changing the user's keys. Each change starts from the key as it is stored at that moment, so none undoes another. */
import type { OwnKeysApi } from "../../src/protocol/api/own-keys.ts";
import type { Input } from "../../src/protocol/channel.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { forgetDecisions } from "../contacts/contact.ts";
import { unlink } from "../gnupg/links.ts";
import { changeKeyring, findKey, KEYRING_PROTECTION } from "../keyring.ts";
import { forget, refresh } from "../session.ts";
import { editable, requireSecret } from "./access.ts";
import { applyEdit, rotated } from "./edits.ts";
import { defaultKey } from "./keys.ts";
import { isOnlyPassphrase, united } from "./one-passphrase.ts";
import { forgetBackups, revocationSaved } from "./progress.ts";
import { replacementFor } from "./protection.ts";

type Request<Name extends keyof OwnKeysApi> = Input<OwnKeysApi[Name]>;

/** Only signatures are added. The stored secrets stay byte for byte. */
export async function editKey(
  { fingerprint, passphrase, edit }: Request<"key.edit">,
  cancel?: AbortSignal,
): Promise<void> {
  await changeKeyring(async () => {
    const stored = await requireSecret(fingerprint);
    const { certificate } = await applyEdit(await editable(stored, passphrase), edit);
    return { put: [stored.merge(certificate)] };
  }, cancel);
}

/** It takes the passphrase even while the key is unlocked, since the new secret has to go under it. */
export async function rotateSubkey(
  { fingerprint, passphrase }: Request<"key.rotate">,
  cancel?: AbortSignal,
): Promise<void> {
  if (!passphrase) throw new Problem("wrong-passphrase");
  const { key } = await changeKeyring(async () => {
    const stored = await requireSecret(fingerprint);
    const before = await editable(stored, passphrase);
    if (!(await isOnlyPassphrase(stored, before, passphrase))) throw new Problem("several-passphrases");
    const key = await rotated(before);
    return { key, put: [await replacementFor(stored, key, passphrase, KEYRING_PROTECTION)] };
  }, cancel);
  await refresh(key);
}

export async function changePassphrase(
  { fingerprint, passphrase, next }: Request<"key.changePassphrase">,
  cancel?: AbortSignal,
): Promise<void> {
  await changeKeyring(async () => {
    const stored = await requireSecret(fingerprint);
    const key = await stored.unlock(passphrase);
    if (key.stillLocked.length > 0) throw new Problem("several-passphrases");
    return { put: [await replacementFor(stored, key, next, KEYRING_PROTECTION)], settings: [forgetBackups(stored)] };
  }, cancel);
}

export async function unitePassphrases(
  { fingerprint, ...passphrases }: Request<"key.unite">,
  cancel?: AbortSignal,
): Promise<void> {
  const { key } = await changeKeyring(async () => {
    const stored = await requireSecret(fingerprint);
    const { key, secret } = await united(stored, passphrases);
    return { key, put: [secret], settings: [forgetBackups(stored)] };
  }, cancel);
  await refresh(key);
}

export async function makeDefault({ fingerprint }: Request<"key.makeDefault">): Promise<void> {
  await changeKeyring(async () => {
    await requireSecret(fingerprint);
    return { settings: [defaultKey.staged(() => fingerprint)] };
  });
}

/** All that is noted of the key goes in the same transaction. It is locked first, so that no crash leaves it open. */
export async function deleteKey({ fingerprint }: Request<"key.delete">, cancel?: AbortSignal): Promise<void> {
  await forget(fingerprint);
  await changeKeyring(async () => {
    const secret = (await findKey(fingerprint))?.secret;
    const settings = [
      ...forgetDecisions(fingerprint),
      ...(secret ? [forgetBackups(secret)] : []),
      unlink(fingerprint),
      revocationSaved.staged((keys) => keys.filter((one) => one !== fingerprint)),
      defaultKey.staged((chosen) => (chosen === fingerprint ? undefined : chosen)),
    ];
    return { remove: [fingerprint], settings };
  }, cancel);
}
