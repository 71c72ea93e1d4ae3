/** Anyone can certify anyone's key, and some keys have been flooded with certifications until nothing could use them. */
import { signaturesOf } from "../../src/openpgp/certificate/bundle.ts";
import { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { SignatureType } from "../../src/openpgp/ids.ts";
import type { ComponentSignature } from "../../src/openpgp/signature/signature.ts";
import type { Certifier } from "./certifiers.ts";

/** Of strangers' signatures on one key; as many again may name the user or an introducer as their maker. */
const MAX_CERTIFICATIONS = 1000;

/** A designated revoker's revocation is by another key too, and is never surplus. */
function byOthers({ bundles, primaryKey }: Certificate): ComponentSignature[] {
  const kept: readonly number[] = [SignatureType.keyRevocation, SignatureType.subkeyRevocation];
  return bundles.flatMap(signaturesOf).filter((one) => !kept.includes(one.type) && !one.mayBeFrom(primaryKey));
}

/** `given` with as many new signatures by others as there is room for beside those of `stored`, the newest first. */
export function withoutFlood(
  given: Certificate,
  stored: Certificate | undefined,
  certifiers: readonly Certifier[],
): { certificate: Certificate; dropped: number } {
  const [offered, held] = [byOthers(given), stored ? byOthers(stored) : []];
  if (offered.length + held.length <= MAX_CERTIFICATIONS) return { certificate: given, dropped: 0 };
  const known = new Set(held.map(({ identity }) => identity));
  const fresh = offered.filter(({ identity }) => !known.has(identity)).sort((a, b) => +b.created - +a.created);
  const trustedKeys = certifiers.flatMap(({ certificate }) => certificate.keys);
  const surplus = new Set(
    [true, false].flatMap((isTrusted) => {
      const fits = (one: ComponentSignature): boolean => trustedKeys.some((key) => one.mayBeFrom(key)) === isTrusted;
      return fresh.filter(fits).slice(Math.max(0, MAX_CERTIFICATIONS - held.filter(fits).length));
    }),
  );
  const bundles = given.bundles.map((bundle) => ({
    ...bundle,
    attachments: bundle.attachments.filter(({ signature }) => !signature || !surplus.has(signature)),
  }));
  return { certificate: Certificate.of(bundles), dropped: surplus.size };
}
