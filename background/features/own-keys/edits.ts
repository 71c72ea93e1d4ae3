/** What each change that the user can ask for does to a key. */
import { isSameAddress } from "../../../src/mail/address.ts";
import { ENCRYPT_FLAGS } from "../../../src/openpgp/ids.ts";
import type { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import type { KeyEdit, Person } from "../../../src/protocol/requests/own-keys.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { renew, setExpiry } from "../../keyring/expiry.ts";

export function userIdOf(person: Person): string {
  const [name, address] = [person.name.trim(), person.address.trim()];
  if (!/^[^\s<>@,;\p{C}]+@[^\s<>@,;\p{C}]+$/u.test(address)) throw new ExtensionError("bad-address");
  if (/[<>\p{Cc}]/u.test(name)) throw new ExtensionError("bad-name");
  return name ? `${name} <${address}>` : address;
}

const isSameName = (a: string, b: string): boolean =>
  a.trim().localeCompare(b.trim(), "en", { sensitivity: "accent" }) === 0;

export async function applyEdit(key: UnlockedKey, edit: KeyEdit): Promise<UnlockedKey> {
  const valid = (await key.certificate.at()).validUserIds;
  switch (edit.type) {
    case "add-address":
      // The same address under another name is how a key is renamed.
      if (valid.some(({ name, address }) => isSameAddress(address, edit.address) && isSameName(name, edit.name)))
        throw new ExtensionError("address-present");
      return key.addUserId(userIdOf(edit));
    case "revoke-address":
      if (valid.every(({ value }) => value === edit.userId)) throw new ExtensionError("last-address");
      return key.revokeUserId(edit.userId);
    case "main-address":
      return key.setPrimaryUserId(edit.userId);
    case "expiry":
      if (edit.expires !== null && !(edit.expires > Date.now())) throw new ExtensionError("past-date");
      return setExpiry(key, edit.expires === null ? null : new Date(edit.expires));
    case "renew":
      return renew(key);
    case "revoke":
      return key.revoke({ reason: edit.reason });
  }
}

/** A new subkey takes over encryption. The old ones keep their secrets, for the mail that they have received. */
export async function rotated(key: UnlockedKey): Promise<UnlockedKey> {
  const { subkeys } = await key.certificate.at();
  let result = await key.addSubkey();
  // One that has expired, by itself or with the key, would come back with a renewal.
  for (const old of subkeys.filter(({ flags, binding, revocation }) => flags & ENCRYPT_FLAGS && binding && !revocation))
    result = await result.revokeSubkey(old.key.fingerprint, { reason: "superseded" });
  return result;
}
