/** Tells which component a signature is over from its digest prefix. That is cheap, and only ever a hint. */
import { equal } from "../bytes.ts";
import { digestNow, isKnownHash } from "../crypto/hash.ts";
import { attempt, SealwaxError } from "../errors.ts";
import { SignatureType } from "../ids.ts";
import type { PublicKey } from "../packet/public-key.ts";
import { type Component, signatureTrailer, subjectPieces } from "../signature/hashing.ts";
import { type ComponentSignature, Signature } from "../signature/signature.ts";
import type { Attachment, Bundles } from "./bundle.ts";

/** Finding a signature's component costs a hash for each one, and anyone can add both signatures and components. */
const MAX_TRIALS = 4096;
/** So many signatures over one large photo would take longer than a file of any size should. */
const MAX_HASHED_BYTES = 64 << 20;

export function prefixFits(signature: Signature, primaryKey: PublicKey, component: Component = primaryKey): boolean {
  const subject = attempt(() => subjectPieces({ primaryKey, component }, signature.version));
  if (!isKnownHash(signature.hash) || subject instanceof SealwaxError) return false;
  const digest = digestNow(signature.hash, [signature.salt, ...subject, signatureTrailer(signature)]);
  return equal(digest.subarray(0, 2), signature.digestPrefix);
}

function typeFits({ type, isCertification }: Signature, primaryKey: PublicKey, component: Component): boolean {
  const { directKey, keyRevocation, subkeyBinding, subkeyRevocation, certificationRevocation } = SignatureType;
  if (component.kind !== "key") return isCertification || type === certificationRevocation;
  const types: readonly number[] =
    component === primaryKey ? [directKey, keyRevocation, certificationRevocation] : [subkeyBinding, subkeyRevocation];
  return types.includes(type);
}

/**
 * Gives each self-signature that follows the wrong component to the right one. If its type fits where it was, it stays
 * there too: its prefix may just be wrong, and anyone can add a component that fits two octets.
 */
export function reorderSignatures(bundles: Bundles): Bundles {
  const primaryKey = bundles[0].component as PublicKey;
  let [trials, hashed] = [0, 0];
  const fits = (signature: Signature, component: Component | undefined): boolean => {
    if (!component || hashed > MAX_HASHED_BYTES || !typeFits(signature, primaryKey, component)) return false;
    hashed += primaryKey.body.length + component.body.length + signature.signedPart.length;
    return prefixFits(signature, primaryKey, component);
  };
  const targetOf = ({ signature }: Attachment, index: number): number => {
    if (!signature?.mayBeFrom(primaryKey) || trials > MAX_TRIALS) return index;
    if (fits(signature, bundles[index].component)) return index;
    const target = bundles.findIndex(({ component }) => ++trials <= MAX_TRIALS && fits(signature, component));
    return target < 0 ? index : target;
  };
  const reordered = bundles.map((bundle) => ({ ...bundle, attachments: [] as Attachment[] }));
  for (const [i, { component, attachments }] of bundles.entries()) {
    for (const attachment of attachments) {
      const target = targetOf(attachment, i);
      const { signature, body } = attachment;
      if (target === i || (signature && component && typeFits(signature, primaryKey, component))) {
        reordered[i].attachments.push(attachment);
      }
      // A value of its own, since what was found about a signature is remembered without its component.
      if (target !== i)
        reordered[target].attachments.push({
          ...attachment,
          signature: Signature.fromBody(body) as ComponentSignature,
        });
    }
  }
  return reordered;
}
