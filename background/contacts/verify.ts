/** The user's word on a contact's key. It is a local certification: whom the user has met is nobody else's business. */
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { printable } from "../../src/openpgp/printable.ts";
import type { ContactsApi } from "../../src/protocol/api/contacts.ts";
import type { Input } from "../../src/protocol/channel.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { keysAfterClick } from "../gnupg/keys.ts";
import { changeKeyring, merged, ownKeys, requireKey } from "../keyring.ts";
import { describeOwnKeys } from "../own-keys/keys.ts";
import type { SettingChange } from "../settings/store.ts";
import { noLongerIntroducer } from "./authorities.ts";

/** Signing may wait minutes for a PIN, so it is done before the keyring is held, and merged with what is there by then. */
async function store(signed: Certificate, ...settings: SettingChange[]): Promise<void> {
  await changeKeyring(async () => ({ put: [merged(await requireKey(signed.fingerprint), signed)], settings }));
}

export async function verify({ fingerprint, addresses }: Input<ContactsApi["contact.verify"]>): Promise<void> {
  const [atHand, own] = await Promise.all([keysAfterClick(), describeOwnKeys()]);
  // The default key first: the verification lasts as long as the key that made it is kept.
  const keys = own.flatMap((one) => atHand.filter((key) => key.fingerprint === one.fingerprint));
  if (keys.length === 0) throw new Problem("locked");
  const able = await Promise.allSettled(keys.map((key) => key.signingKey(undefined, undefined, "certify")));
  // If none is able, the first says why.
  const certifier = keys.find((_, i) => able[i].status === "fulfilled") ?? keys[0];
  let { certificate } = await requireKey(fingerprint);
  for (const { value, address } of (await certificate.at()).validUserIds) {
    if (!address || addresses.includes(printable(address)))
      certificate = await certifier.certify(certificate, value, { local: true });
  }
  await store(certificate);
}

export async function unverify({ fingerprint }: Input<ContactsApi["contact.unverify"]>): Promise<void> {
  const keys = await keysAfterClick();
  let { certificate } = await requireKey(fingerprint);
  const view = await certificate.at();
  for (const { certificate: own } of await ownKeys()) {
    for (const userId of view.validUserIds) {
      if (!(await view.statementBy(own, userId))?.isCertification) continue;
      const key = keys.find((one) => one.fingerprint === own.fingerprint);
      if (!key) throw new Problem("locked");
      certificate = await key.withdrawCertification(certificate, userId.value);
    }
  }
  await store(certificate, noLongerIntroducer(fingerprint));
}
