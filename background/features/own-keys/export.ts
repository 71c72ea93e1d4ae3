/** The files that one key can be saved as. */

import type { Backup, KeyAccess, KeyWithPassphrase } from "../../../src/protocol/requests/own-keys.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { gnupgCompatible } from "../../keyring/gnupg-compatible.ts";
import { requireKey } from "../../keyring/store.ts";
import { describeOwnKeys } from "../../vault/own-keys.ts";
import { editable, requireSecret } from "./editable.ts";

export async function exportPublic({ fingerprint }: KeyAccess): Promise<string> {
  return (await requireKey(fingerprint)).certificate.armor();
}

/** Under the key's own passphrase. */
export async function exportSecret({ fingerprint, passphrase }: KeyWithPassphrase): Promise<Backup> {
  const stored = await requireSecret(fingerprint);
  const { secret, ...facts } = await gnupgCompatible(stored, { key: await stored.unlock(passphrase), passphrase });
  return { ...facts, text: secret.exportSecret({ armor: true }) };
}

/** All that the popup may export: a key that has a secret which no saved backup holds. */
export async function exportMissingBackup(input: KeyWithPassphrase): Promise<Backup> {
  const keys = await describeOwnKeys();
  if (keys.some(({ fingerprint, needsBackup }) => fingerprint === input.fingerprint && !needsBackup))
    throw new ExtensionError("forbidden");
  return exportSecret(input);
}

/** It names no reason, since nobody knows yet whether the key will have been lost or stolen. */
export async function exportRevocation({ fingerprint, credential }: KeyAccess): Promise<string> {
  return (await editable(await requireSecret(fingerprint), credential)).revocationCertificate();
}
