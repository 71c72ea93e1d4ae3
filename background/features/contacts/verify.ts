/** The user's word on a contact's key. It is a local certification: whom the user has met is nobody else's business. */
import { Certificate } from "../../../src/openpgp/certificate/certificate.ts";
import type { SecretKey } from "../../../src/openpgp/key/secret-key.ts";
import { printable } from "../../../src/openpgp/printable.ts";
import type { ComponentSignature } from "../../../src/openpgp/signature/signature.ts";
import type { ContactsApi } from "../../../src/protocol/requests/contacts.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { addressesByHeader, userIdFor } from "../../keyring/assigned.ts";
import { noLongerIntroducer } from "../../keyring/certifiers.ts";
import { changeKeyring, merged, requireKey } from "../../keyring/store.ts";
import { namesOf } from "../../keyring/summary.ts";
import { availableKeys } from "../../vault/available-keys.ts";
import { describeOwnKeys } from "../../vault/own-keys.ts";

export async function verify(
  { fingerprint, addresses }: Input<ContactsApi["contact.verify"]>,
  cancel?: AbortSignal,
): Promise<void> {
  const [atHand, own] = await Promise.all([availableKeys({ interactive: true }), describeOwnKeys()]);
  // The default key first: the verification lasts as long as the key that made it is kept.
  const keys = own.flatMap((one) => atHand.filter((key) => key.fingerprint === one.fingerprint));
  if (keys.length === 0) throw new ExtensionError("locked");
  const able = await Promise.allSettled(keys.map((key) => key.signingKey(undefined, undefined, "certify")));
  // If none is able, the first says why.
  const certifier = keys.find((_, i) => able[i].status === "fulfilled") ?? keys[0];
  let { certificate, assigned } = await requireKey(fingerprint);
  const view = await certificate.at();
  const names = new Map([
    ...namesOf(view, assigned).map(({ value, address }) => [value, address] as const),
    ...addressesByHeader(view, assigned).map((address) => [userIdFor(address), address] as const),
  ]);
  for (const [value, address] of names) {
    if (!address || addresses.includes(printable(address)))
      certificate = await certifier.certify(certificate, value, { local: true, unclaimed: !!assigned });
  }
  // Signing may wait minutes for a PIN, so it is done before the keyring is held, and merged with what is there by then.
  await changeKeyring(async () => ({ put: [merged(await requireKey(fingerprint), certificate)] }), cancel);
}

/** The key without the certifications that these keys have made of it. */
function withoutCertifications(
  key: Certificate | SecretKey,
  certifiers: readonly Certificate[],
): Certificate | SecretKey {
  if (!(key instanceof Certificate) || certifiers.length === 0) return key;
  const isTheirs = (signature?: ComponentSignature): boolean =>
    !!signature?.isCertification && certifiers.some(({ keys }) => keys.some((one) => signature.mayBeFrom(one)));
  return Certificate.of(
    key.bundles.map((bundle) => ({
      ...bundle,
      attachments: bundle.attachments.filter(({ signature }) => !isTheirs(signature)),
    })),
  );
}

/** A key that has ended, or whose main secret is elsewhere, cannot sign a withdrawal. Its certifications are removed. */
export async function unverify(
  { fingerprint }: Input<ContactsApi["contact.unverify"]>,
  cancel?: AbortSignal,
): Promise<void> {
  const keys = await availableKeys({ interactive: true });
  let { certificate, assigned } = await requireKey(fingerprint);
  const view = await certificate.at();
  const unable: Certificate[] = [];
  for (const { fingerprint: id, status, primary } of await describeOwnKeys()) {
    const own = (await requireKey(id)).certificate;
    for (const userId of namesOf(view, assigned)) {
      if (!(await view.statementBy(own, userId))?.isCertification) continue;
      const key = keys.find((one) => one.fingerprint === id);
      if (status !== "valid" || primary === "elsewhere") unable.push(own);
      else if (!key) throw new ExtensionError("locked");
      else certificate = await key.withdrawCertification(certificate, userId.value);
    }
  }
  await changeKeyring(
    async () => ({
      put: [withoutCertifications(merged(await requireKey(fingerprint), certificate), unable)],
      settings: [noLongerIntroducer(fingerprint)],
    }),
    cancel,
  );
}
