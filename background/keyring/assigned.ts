/** An Autocrypt header gives a key to an address, and the key's user ID is only decorative: Level 1 section 2.1. */
import { comparableAddress, hasAddress, isSameAddress } from "../../src/mail/address.ts";
import type { UserIdStanding } from "../../src/openpgp/certificate/standing.ts";
import type { CertificateView } from "../../src/openpgp/certificate/view.ts";
import type { Assigned } from "../platform/database.ts";

/** Where its holder has signed or revoked a user ID for an address, that decides, so no old header revives one. */
export const speaksOf = ({ userIds }: CertificateView, address: string): boolean =>
  userIds.some((userId) => isSameAddress(userId.address, address) && (userId.binding || userId.revocation));

/** The addresses that the key has by a header alone. */
export const addressesByHeader = (view: CertificateView, assigned: Assigned | undefined): string[] =>
  assigned?.addresses.filter((address) => !speaksOf(view, address)) ?? [];

/** The user ID that the user certifies to verify such an address. The key's holder has not signed it. */
export const userIdFor = (address: string): string => `<${address}>`;

/** Those of the key's valid `names` that count, and those that were added to verify an address. */
export function namesUnder(assigned: Assigned, view: CertificateView, names: UserIdStanding[]): UserIdStanding[] {
  return [
    ...names.filter(({ address }) => !assigned.only || !address || hasAddress(assigned.addresses, address)),
    ...addressesByHeader(view, assigned).flatMap((address) => view.findUserId(userIdFor(address)) ?? []),
  ];
}

/** A key that is new to the keyring gets this address and no other. */
export function withAddress(stored: { assigned?: Assigned } | undefined, address: string): Assigned {
  const { addresses, only } = stored?.assigned ?? { addresses: [], only: !stored };
  return { addresses: [...new Set([...addresses, comparableAddress(address)])], only };
}

/** For two records of one key. Its user IDs count if they did in either. */
export function joinAssigned(...copies: (Assigned | undefined)[]): Assigned | undefined {
  const addresses = [...new Set(copies.flatMap((copy) => copy?.addresses ?? []))];
  return addresses.length > 0 ? { addresses, only: copies.every((copy) => copy?.only) } : undefined;
}
