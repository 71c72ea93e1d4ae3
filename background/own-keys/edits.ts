/** What each change that the user can ask for does to a key. */
import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import type { KeyEdit, Person } from "../../src/protocol/api/own-keys.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { lastUntil, renew } from "./lifetime.ts";

export function userIdOf(person: Person): string {
  const [name, address] = [person.name.trim(), person.address.trim()];
  if (!/^[^\s<>@,;\p{C}]+@[^\s<>@,;\p{C}]+$/u.test(address)) throw new Problem("bad-address");
  if (/[<>\p{Cc}]/u.test(name)) throw new Problem("bad-name");
  return name ? `${name} <${address}>` : address;
}

export async function applyEdit(key: UnlockedKey, edit: KeyEdit): Promise<UnlockedKey> {
  const valid = (await key.certificate.at()).validUserIds.map(({ value }) => value);
  switch (edit.type) {
    case "add-address":
      if (valid.includes(userIdOf(edit))) throw new Problem("address-present");
      return key.addUserId(userIdOf(edit));
    case "revoke-address":
      if (valid.every((value) => value === edit.userId)) throw new Problem("last-address");
      return key.revokeUserId(edit.userId);
    case "main-address":
      return key.setPrimaryUserId(edit.userId);
    case "expiry":
      if (edit.expires !== null && !(edit.expires > Date.now())) throw new Problem("past-date");
      return lastUntil(key, edit.expires === null ? null : new Date(edit.expires));
    case "renew":
      return renew(key);
    case "revoke":
      return key.revoke({ reason: edit.reason });
  }
}

/** A new subkey takes over encryption. The old ones keep their secrets, for the mail that they have received. */
export async function rotated(key: UnlockedKey): Promise<UnlockedKey> {
  const view = await key.certificate.at();
  let result = await key.addSubkey();
  for (const old of view.encryptionKeys.filter((one) => one !== view.primaryKey))
    result = await result.revokeSubkey(old.key.fingerprint, { reason: "superseded" });
  return result;
}
