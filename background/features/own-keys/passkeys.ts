/** Adding, naming and removing passkeys. Each change is one transaction, and none touches a key's record. */
import { printable } from "../../../src/openpgp/printable.ts";
import type { PasskeysApi } from "../../../src/protocol/requests/passkeys.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { ownKeys } from "../../keyring/store.ts";
import type { Handlers } from "../../platform/caller.ts";
import { exclusively } from "../../platform/database.ts";
import { broadcast } from "../../platform/events.ts";
import { managedPolicy } from "../../platform/managed-policy.ts";
import { Derivations } from "../../vault/derived-keys.ts";
import { openKeys } from "../../vault/open-keys.ts";
import { publicKeyOf } from "../../vault/passkey-wrap.ts";
import { keysOf, passkeys, requireAllowed, type StoredPasskey, withPassphrase } from "../../vault/passkeys.ts";

const PRF_LENGTH = 32;
const MAX_NAME = 64;

const cleanName = (name: string): string => [...printable(name.trim())].slice(0, MAX_NAME).join("");

/** It takes the passphrase even while they are unlocked. */
async function keysOpenedBy(passphrase: string): Promise<string[]> {
  await requireAllowed();
  const keys = (await ownKeys()).flatMap(({ secret }) => (secret.isProtected ? secret : []));
  const derivations = new Derivations(passphrase);
  const opened = [...(await openKeys(keys, passphrase, derivations)).values()];
  if (opened.length === 0) throw new ExtensionError("wrong-passphrase");
  const whole = opened.filter(({ stillLocked }) => stillLocked.length === 0);
  if (whole.length === 0) throw new ExtensionError("several-passphrases");
  await derivations.store().catch(console.error);
  return whole.map(({ fingerprint }) => fingerprint);
}

/** No key's passphrase changes meanwhile. */
async function change(next: (all: readonly StoredPasskey[]) => Promise<StoredPasskey[]>): Promise<void> {
  await exclusively("keys", async () => {
    const changed = await next(await passkeys.get());
    await passkeys.change(() => changed);
  });
  broadcast("settings");
}

function changeOne(id: string, next: (passkey: StoredPasskey) => Promise<StoredPasskey>): Promise<void> {
  return change(async (all) => {
    const index = all.findIndex((one) => one.id === id);
    if (index < 0) throw new ExtensionError("passkey-unknown");
    return all.with(index, await next(all[index]));
  });
}

export const passkeyHandlers: Handlers<PasskeysApi> = {
  "passkey.list": async () => ({
    allowed: (await managedPolicy()).passkeys,
    passkeys: (await passkeys.get()).map((passkey) => {
      const { id, transports, name, added } = passkey;
      return { id, transports, name, added, keys: keysOf(passkey) };
    }),
  }),
  "passkey.check": async ({ passphrase }) => void (await keysOpenedBy(passphrase)),
  "passkey.add": ({ id, transports, name, prfOutput, passphrase }, { cancel }) =>
    change(async (all) => {
      if (fromBase64(prfOutput).length < PRF_LENGTH) throw new ExtensionError("passkey-no-prf");
      const keys = await keysOpenedBy(passphrase);
      const publicKey = publicKeyOf(prfOutput);
      const empty = { id, transports, name: cleanName(name), added: Date.now(), publicKey, passphrases: [] };
      const passkey = await withPassphrase(empty, passphrase, keys);
      cancel.throwIfAborted();
      return [...all.filter((one) => one.id !== id), passkey];
    }),
  "passkey.addKeys": ({ id, passphrase }, { cancel }) =>
    changeOne(id, async (passkey) => {
      const keys = await keysOpenedBy(passphrase);
      cancel.throwIfAborted();
      return withPassphrase(passkey, passphrase, keys);
    }),
  "passkey.rename": ({ id, name }) => changeOne(id, async (passkey) => ({ ...passkey, name: cleanName(name) })),
  "passkey.remove": ({ id }) => change(async (all) => all.filter((one) => one.id !== id)),
};
