/** Who has the user's key already, so that it need not go along with every mail. */
import type { OpenedMail } from "../../src/mail/part.ts";
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { defineSetting, type SettingChange } from "../platform/settings.ts";
import { ownKeys } from "./store.ts";

export const sendsKey = defineSetting("sendsKey", true);

/** By the fingerprints of a contact's key and of the user's: when that contact last encrypted to it. */
const keyHolders = defineSetting<Readonly<Record<string, number>>>("keyHolders", {});
const pair = (contact: string, own: string): string => `${contact} ${own}`;

/** For a key that is deleted, be it a contact's or the user's. */
export function forgetKeyHolders(fingerprint: string): SettingChange {
  return keyHolders.staged((all) =>
    Object.fromEntries(Object.entries(all).filter(([name]) => !name.split(" ").includes(fingerprint))),
  );
}

/** A mail that is encrypted to the user's key shows that its signer has that key. */
export async function noteKeyHolders({ parts }: OpenedMail): Promise<void> {
  const sightings = parts.flatMap(({ recipient, signatures }) =>
    signatures.flatMap(({ status, signer, signature }) =>
      recipient && signer && signature && status === "valid"
        ? [[pair(signer.fingerprint, recipient.fingerprint), Number(signature.created)] as const]
        : [],
    ),
  );
  if (sightings.length === 0) return;
  const known = await keyHolders.get();
  const newer = sightings.filter(([name, time]) => !(known[name] >= time));
  if (newer.length > 0) await keyHolders.change((all) => ({ ...all, ...Object.fromEntries(newer) }));
}

function lastEdit(certificate: Certificate): number {
  const signatures = certificate.components.flatMap((component) => certificate.signaturesOn(component));
  return Math.max(
    ...signatures.filter(({ issuer }) => issuer && certificate.findKey(issuer)).map(({ created }) => Number(created)),
  );
}

/** The user's keys that a contact has. A key that was edited since they last wrote has to reach them again. */
export async function keysHeldBy(contact: string | undefined): Promise<string[]> {
  if (!contact) return [];
  const [own, known] = await Promise.all([ownKeys(), keyHolders.get()]);
  return own
    .map(({ certificate }) => certificate)
    .filter(
      (certificate) =>
        certificate.fingerprint === contact || known[pair(contact, certificate.fingerprint)] >= lastEdit(certificate),
    )
    .map(({ fingerprint }) => fingerprint);
}
