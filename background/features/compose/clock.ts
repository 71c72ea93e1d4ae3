/** A key that is dated ahead of this computer's clock looks invalid, though nothing is wrong with it. */
import { signaturesOf } from "../../../src/openpgp/certificate/bundle.ts";
import type { Certificate } from "../../../src/openpgp/certificate/certificate.ts";
import { ExtensionError, toProblemData } from "../../../src/protocol/rpc/errors.ts";
import { recordsWith, requireKey } from "../../keyring/store.ts";

/** When a key was last changed, if the clock has not reached that time and the key can be used from then on. */
export async function usableFrom(certificate: Certificate): Promise<Date | undefined> {
  const changed = certificate.bundles
    .flatMap(signaturesOf)
    .filter((signature) => signature.mayBeFrom(certificate.primaryKey))
    .reduce((latest, { created }) => Math.max(latest, Number(created ?? 0)), Number(certificate.primaryKey.created));
  const time = new Date(changed);
  return changed > Date.now() && (await certificate.at(time)).usableKeys().length > 0 ? time : undefined;
}

export async function hasKeyAhead(address: string): Promise<boolean> {
  for (const { fingerprint } of await recordsWith("addresses", [address]))
    if (await usableFrom((await requireKey(fingerprint)).certificate)) return true;
  return false;
}

/** Runs `work`. If it fails on a key, and the clock is behind one of these keys, the error names the clock. */
export async function namingClock(
  signer: string,
  recipients: readonly { fingerprint?: string; alsoTo?: readonly string[] }[],
  work: () => Promise<void>,
): Promise<void> {
  try {
    await work();
  } catch (error) {
    const { code } = toProblemData(error);
    if (code !== "cannot-sign" && code !== "cannot-encrypt") throw error;
    const others =
      code === "cannot-sign"
        ? []
        : recipients.flatMap(({ fingerprint, alsoTo = [] }) => (fingerprint ? [fingerprint, ...alsoTo] : []));
    for (const fingerprint of [signer, ...others])
      if (await usableFrom((await requireKey(fingerprint)).certificate)) throw new ExtensionError("clock-behind");
    throw error;
  }
}
