/** The keys in a mail: an offer for each, or the reason why there is none. */

import { t } from "../../../src/i18n/i18n.ts";
import { hasAddress } from "../../../src/mail/address.ts";
import type { FoundKeys } from "../../../src/mail/part.ts";
import { readKeys, type SecretKey } from "../../../src/openpgp/key/secret-key.ts";
import { printable } from "../../../src/openpgp/printable.ts";
import type { KeyOffer } from "../../../src/protocol/model/read.ts";
import { toBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { planImport } from "../../keyring/import.ts";
import { aboutKey } from "../../keyring/key-files.ts";

const MAX_OFFERS = 32;

type Found = Pick<FoundKeys, "data" | "address"> & Pick<KeyOffer, "source">;

interface Offers {
  readonly offers: KeyOffer[];
  readonly leftOut: string[];
}

/** Of public keys, it looks at no more than `room`. A file with a secret key is a backup, and is offered whole. */
async function offersIn({ data, source, ...header }: Found, room: number): Promise<Offers & { hasMore: boolean }> {
  const leftOut: string[] = [];
  const { certificates = [], secretKeys = [] } =
    (await readKeys(data, {
      onProblem: ({ part, fingerprint, error }) =>
        part !== "signature" &&
        leftOut.push(printable(fingerprint ? aboutKey(fingerprint, error) : `${error.message}.`)),
    }).catch(() => undefined)) ?? {};
  const isWhole = secretKeys.length > 0 || certificates.length === 0;
  const files = isWhole ? [data] : certificates.slice(0, room).map((certificate) => certificate.toBytes());
  const address = source === "autocrypt" && certificates.length === 1 ? header.address : undefined;
  const offers: KeyOffer[] = [];
  for (const bytes of files) {
    const { changes, problems } = await planImport([{ name: "", bytes, address }]);
    leftOut.push(...problems.map((problem) => problem.replace(/^: /, "")));
    for (const change of changes) {
      const isIt = ({ fingerprint }: { fingerprint: string }): boolean => fingerprint === change.fingerprint;
      const publicBytes =
        secretKeys.length === 0 ? bytes : secretKeys.some(isIt) ? undefined : certificates.find(isIt)?.toBytes();
      offers.push({ ...change, source, address, data: publicBytes && toBase64(publicBytes) });
    }
  }
  return { offers, leftOut, hasMore: !isWhole && certificates.length > room };
}

/** One offer for each key. A key from a header counts only if it would then have the address that it was sent for. */
export async function describeKeys(found: readonly Found[]): Promise<Offers> {
  const offers = new Map<string, KeyOffer>();
  const reasons = new Set<string>();
  let hasMore = found.length > MAX_OFFERS;
  for (const keys of found.slice(0, MAX_OFFERS)) {
    const some = await offersIn(keys, Math.max(0, MAX_OFFERS - offers.size));
    hasMore ||= some.hasMore;
    // Autocrypt wants a header that is of no use to be passed over.
    if (!keys.address) for (const reason of some.leftOut) reasons.add(reason);
    for (const offer of some.offers) {
      const known = offers.get(offer.fingerprint);
      // Another copy of the sender's key may lack the address that the header gives it.
      const losesAddress = known?.address && !hasAddress(offer.addresses, known.address);
      const isBetter = !known || offer.secret || (offer.change === "updated" && !known.secret && !losesAddress);
      if (isBetter && (!keys.address || hasAddress(offer.addresses, keys.address)))
        offers.set(offer.fingerprint, offer);
    }
  }
  const leftOut = [...reasons].slice(0, MAX_OFFERS);
  if (hasMore || reasons.size > MAX_OFFERS)
    leftOut.push(
      t("A mail offers at most {count} keys. Give the rest to “Import keys” under “Manage keys”.", {
        count: MAX_OFFERS,
      }),
    );
  return { offers: [...offers.values()], leftOut };
}

/** What an offer without data stands for: every copy of that secret key, or a revocation that lies among secret keys. */
export async function secretKeyIn(found: readonly FoundKeys[], fingerprint: string): Promise<Uint8Array> {
  let key: SecretKey | undefined;
  let withRevocation: Uint8Array | undefined;
  for (const { data } of found.slice(0, MAX_OFFERS)) {
    const { secretKeys = [], revocations = [] } = (await readKeys(data).catch(() => undefined)) ?? {};
    const copy = secretKeys.find((one) => one.fingerprint === fingerprint);
    if (copy) key = key?.merge(copy) ?? copy;
    if (revocations.some(({ issuer }) => issuer && fingerprint.includes(issuer))) withRevocation = data;
  }
  const bytes = key?.exportSecret() ?? withRevocation;
  if (!bytes) throw new ExtensionError("locked");
  return bytes;
}
