/** What the user can see and decide about one contact. */

import { isSameAddress } from "../../../src/mail/address.ts";
import { printable } from "../../../src/openpgp/printable.ts";
import type { KeySummary } from "../../../src/protocol/model/keys.ts";
import type { AddressDetails, ContactDetails, ContactsApi } from "../../../src/protocol/requests/contacts.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import {
  certifiers,
  describeCertifier,
  findCertifier,
  introducers,
  isCertified,
  noLongerIntroducer,
  toDomain,
  viewOf,
} from "../../keyring/certifiers.ts";
import { forgetDecisions } from "../../keyring/forget-key.ts";
import { keyChoices } from "../../keyring/rank-keys.ts";
import { changeKeyring, recordsWith, requireKey } from "../../keyring/store.ts";
import { addressesOf, namesOf } from "../../keyring/summary.ts";
import { keysFor, listKeys } from "../../keyring/trust.ts";
import { inBatches } from "../../platform/batches.ts";

type Of<Name extends keyof ContactsApi> = Input<ContactsApi[Name]>;

export async function details({ fingerprint }: Of<"contact.details">): Promise<ContactDetails> {
  const { certificate: key, assigned } = await requireKey(fingerprint);
  const [view, trusted] = await Promise.all([viewOf(key), certifiers()]);
  const names = namesOf(view, assigned);
  const addresses = new Map<string, AddressDetails>();
  for (const given of addressesOf(view, assigned)) {
    const address = printable(given);
    const userIds = names.filter((userId) => userId.address === given);
    const certifier = (await Promise.all(userIds.map((one) => findCertifier(view, one, trusted)))).findLast(Boolean);
    addresses.set(address, {
      address,
      keys: await keysFor(address),
      ...(certifier && (await describeCertifier(certifier))),
    });
  }
  const own = trusted.filter(({ domain }) => !domain);
  return {
    addresses: [...addresses.values()],
    verifiedByUser: await isCertified(view, names, own),
    introduces: trusted.flatMap(({ certificate, domain, preset }) =>
      domain && certificate.fingerprint === fingerprint ? { domain, preset } : [],
    ),
  };
}

export async function addIntroducer({ fingerprint, domain: typed }: Of<"contact.addIntroducer">): Promise<void> {
  const domain = toDomain(typed);
  if (!domain) throw new ExtensionError("not-a-domain");
  await changeKeyring(async () => {
    if (!(await details({ fingerprint })).verifiedByUser) throw new ExtensionError("not-verified");
    const add = introducers.staged((all) => [
      ...all.filter((one) => one.fingerprint !== fingerprint || one.domain !== domain),
      { domain, fingerprint },
    ]);
    return { settings: [add] };
  });
}

export async function removeIntroducer({ fingerprint, domain }: Of<"contact.removeIntroducer">): Promise<void> {
  await changeKeyring(async () => ({ settings: [noLongerIntroducer(fingerprint, domain)] }));
}

export async function chooseKey({ address, fingerprint: use, among }: Of<"contact.choose">): Promise<void> {
  await changeKeyring(async () => {
    await requireKey(use);
    const choose = keyChoices.staged((all) => ({
      ...Object.fromEntries(Object.entries(all).filter(([spelling]) => !isSameAddress(spelling, address))),
      [address]: { use, among },
    }));
    return { settings: [choose] };
  });
}

export async function deleteContact({ fingerprint }: Of<"contact.delete">): Promise<void> {
  await changeKeyring(async () => {
    // Another window may have imported its secret since the question was asked.
    if ((await recordsWith("ids", [fingerprint])).some((record) => record.own && record.fingerprint === fingerprint))
      throw new ExtensionError("key-is-own");
    return { remove: [fingerprint], settings: forgetDecisions(fingerprint) };
  });
}

/** They include those whom an introducer vouches for, if this key alone vouches for the introducer. */
export async function verifiedBy({ fingerprint }: Of<"contact.verifiedBy">): Promise<KeySummary[]> {
  const [keys, others] = await Promise.all([listKeys(), certifiers(fingerprint)]);
  const lost = await inBatches(
    keys.filter(({ own, verified }) => verified && !own),
    async (entry) => {
      const { certificate, assigned } = await requireKey(entry.fingerprint);
      const view = await viewOf(certificate);
      return (await isCertified(view, namesOf(view, assigned), others)) ? [] : entry;
    },
  );
  return lost.flat();
}
