/** When a key stops working, and putting that off. */
import type { KeyStanding } from "../../src/openpgp/certificate/standing.ts";
import type { CertificateView } from "../../src/openpgp/certificate/view.ts";
import { ENCRYPT_FLAGS, KeyFlag } from "../../src/openpgp/ids.ts";
import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";

const DAY = 86_400_000;
const REMINDER = 30 * DAY;
const RENEWAL = 730 * DAY;

const endTime = ({ expires }: { expires?: Date }): number => Number(expires ?? Number.POSITIVE_INFINITY);

/** For encrypting and for signing, the key that lasts longest. */
function longestLivedKeys({ keys }: CertificateView): KeyStanding[] {
  const live = keys.filter(({ binding, revocation }) => binding && !revocation);
  const longestFirst = live.toReversed().sort((a, b) => endTime(b) - endTime(a) || 0);
  return [ENCRYPT_FLAGS, KeyFlag.sign].flatMap((use) => longestFirst.find(({ flags }) => flags & use) ?? []);
}

export function endOf(view: CertificateView): number | undefined {
  const end = Math.min(...[view, ...longestLivedKeys(view)].map(endTime));
  return Number.isFinite(end) ? end : undefined;
}

/** A key that has ended while another of `all` works is kept for old mail, and nobody wants to be reminded of it. */
export function needsRenewal(view: CertificateView, all: readonly CertificateView[]): boolean {
  const timeLeft = (one: CertificateView): number => (endOf(one) ?? Number.POSITIVE_INFINITY) - Number(one.time);
  if (view.status === "revoked" || view.status === "invalid" || timeLeft(view) > REMINDER) return false;
  return timeLeft(view) > 0 || !all.some((other) => other.status === "valid" && timeLeft(other) > 0);
}

async function extendSubkeys(key: UnlockedKey, expires: Date | null): Promise<UnlockedKey> {
  const view = await key.certificate.at();
  let extended = key;
  for (const one of new Set(longestLivedKeys(view))) {
    if (one !== view.primaryKey && endTime(one) < endTime({ expires: expires ?? undefined }))
      extended = await extended.setExpiry(expires, { subkey: one.key.fingerprint });
  }
  return extended;
}

/** The whole key works until then, even if the subkey for a use had ended by itself. `null` is for ever. */
export async function setExpiry(key: UnlockedKey, expires: Date | null): Promise<UnlockedKey> {
  return extendSubkeys(await key.setExpiry(expires), expires);
}

/** Two years from now. It never brings an end forward, nor gives one to a key without. */
export async function renew(key: UnlockedKey): Promise<UnlockedKey> {
  const expires = new Date(Date.now() + RENEWAL);
  return endTime(await key.certificate.at()) < Number(expires) ? setExpiry(key, expires) : extendSubkeys(key, expires);
}
