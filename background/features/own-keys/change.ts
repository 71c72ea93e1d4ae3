/** Changing the user's keys. Each change starts from the key as it is stored at that moment, so none undoes another. */
import type { OwnKeysApi } from "../../../src/protocol/requests/own-keys.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { forgetDecisions } from "../../keyring/forget-key.ts";
import { forgetBackups, revocationSaved } from "../../keyring/onboarding.ts";
import { isOnlyPassphrase, united } from "../../keyring/one-passphrase.ts";
import { replacementFor } from "../../keyring/protection.ts";
import { changeKeyring, findKey, KEYRING_PROTECTION } from "../../keyring/store.ts";
import { unlink } from "../../vault/gnupg-links.ts";
import { defaultKey } from "../../vault/own-keys.ts";
import { followPassphrase, forgetInPasskeys } from "../../vault/passkeys.ts";
import { evict, updateCached } from "../../vault/unlocked.ts";
import { editable, requireSecret } from "./editable.ts";
import { applyEdit, rotated } from "./edits.ts";

type Request<Name extends keyof OwnKeysApi> = Input<OwnKeysApi[Name]>;

/** Only signatures are added. The stored secrets stay byte for byte. */
export async function editKey(
  { fingerprint, credential, edit }: Request<"key.edit">,
  cancel?: AbortSignal,
): Promise<void> {
  await changeKeyring(async () => {
    const stored = await requireSecret(fingerprint);
    const { certificate } = await applyEdit(await editable(stored, credential), edit);
    return { put: [stored.merge(certificate)] };
  }, cancel);
}

/** It takes the passphrase even while the key is unlocked, since the new secret has to go under it. */
export async function rotateSubkey(
  { fingerprint, passphrase }: Request<"key.rotate">,
  cancel?: AbortSignal,
): Promise<void> {
  if (!passphrase) throw new ExtensionError("wrong-passphrase");
  const { key } = await changeKeyring(async () => {
    const stored = await requireSecret(fingerprint);
    const before = await editable(stored, { kind: "passphrase", passphrase });
    if (!(await isOnlyPassphrase(stored, before, passphrase))) throw new ExtensionError("several-passphrases");
    const key = await rotated(before);
    return { key, put: [await replacementFor(stored, key, passphrase, KEYRING_PROTECTION)] };
  }, cancel);
  await updateCached(key);
}

export async function changePassphrase(
  { fingerprint, passphrase, next }: Request<"key.changePassphrase">,
  cancel?: AbortSignal,
): Promise<void> {
  await changeKeyring(async () => {
    const stored = await requireSecret(fingerprint);
    const key = await stored.unlock(passphrase);
    if (key.stillLocked.length > 0) throw new ExtensionError("several-passphrases");
    return {
      put: [await replacementFor(stored, key, next, KEYRING_PROTECTION)],
      settings: [forgetBackups(stored), ...(await followPassphrase(fingerprint, passphrase, next))],
    };
  }, cancel);
}

export async function unitePassphrases(
  { fingerprint, ...passphrases }: Request<"key.unite">,
  cancel?: AbortSignal,
): Promise<void> {
  const { key } = await changeKeyring(async () => {
    const stored = await requireSecret(fingerprint);
    const { key, secret } = await united(stored, passphrases);
    const inPasskeys = await followPassphrase(fingerprint, passphrases.present, passphrases.present);
    return { key, put: [secret], settings: [forgetBackups(stored), ...inPasskeys] };
  }, cancel);
  await updateCached(key);
}

export async function makeDefault({ fingerprint }: Request<"key.makeDefault">): Promise<void> {
  await changeKeyring(async () => {
    await requireSecret(fingerprint);
    return { settings: [defaultKey.staged(() => fingerprint)] };
  });
}

/** All that is noted of the key goes in the same transaction. It is locked first, so that no crash leaves it open. */
export async function deleteKey({ fingerprint }: Request<"key.delete">, cancel?: AbortSignal): Promise<void> {
  await evict(fingerprint);
  await changeKeyring(async () => {
    const secret = (await findKey(fingerprint))?.secret;
    const settings = [
      ...forgetDecisions(fingerprint),
      ...(secret ? [forgetBackups(secret)] : []),
      ...(await forgetInPasskeys(fingerprint)),
      unlink(fingerprint),
      revocationSaved.staged((keys) => keys.filter((one) => one !== fingerprint)),
      defaultKey.staged((chosen) => (chosen === fingerprint ? undefined : chosen)),
    ];
    return { remove: [fingerprint], settings };
  }, cancel);
}
