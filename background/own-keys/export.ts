/** The files that one key can be saved as. */
import type { Backup, KeyAccess } from "../../src/protocol/api/own-keys.ts";
import { requireKey } from "../keyring.ts";
import { editable, requireSecret } from "./access.ts";
import { lockedSecrets, portable } from "./protection.ts";

export async function exportPublic({ fingerprint }: KeyAccess): Promise<string> {
  return (await requireKey(fingerprint)).certificate.armor();
}

/** Under the key's own passphrase. */
export async function exportSecret({ fingerprint, passphrase }: Required<KeyAccess>): Promise<Backup> {
  const stored = await requireSecret(fingerprint);
  const secret = await portable(stored, await stored.unlock(passphrase), passphrase);
  return { text: secret.exportSecret({ armor: true }), secrets: lockedSecrets(secret) };
}

/** It names no reason, since nobody knows yet whether the key will have been lost or stolen. */
export async function exportRevocation({ fingerprint, passphrase }: KeyAccess): Promise<string> {
  return (await editable(await requireSecret(fingerprint), passphrase)).revocationCertificate();
}
