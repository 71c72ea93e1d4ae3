/** A sender's key that travels inside an encrypted mail is for Sealwax to read, not for the user. */
import { isSameAddress } from "../../../src/mail/address.ts";
import { findBlocks } from "../../../src/mail/blocks.ts";
import type { Part } from "../../../src/mail/part.ts";
import { readKeys } from "../../../src/openpgp/key/secret-key.ts";

/** The key's fingerprint, if `data` is one certificate alone, and that has the sender's address or made the signature. */
async function senderKeyIn(data: string | Uint8Array, { sender, signatures }: Part): Promise<string | undefined> {
  const contents = await readKeys(data).catch(() => undefined);
  if (contents?.certificates.length !== 1 || contents.secretKeys.length > 0) return undefined;
  const [certificate] = contents.certificates;
  const isSenders =
    certificate.userIds.some(({ address }) => isSameAddress(address, sender)) ||
    signatures.some(({ signature }) => signature?.issuer && certificate.findKey(signature.issuer));
  return isSenders ? certificate.fingerprint : undefined;
}

/** Takes the key out of each part's text, unless it is all of it. An attached one stays. Gives both kinds' fingerprints. */
export async function hideSenderKeys(parts: readonly Part[]): Promise<string[]> {
  const fingerprints: (string | undefined)[] = [];
  for (const part of parts.filter(({ encrypted }) => encrypted)) {
    const { bodies, attachments } = part;
    const { text = "", html } = bodies.at(-1) ?? {};
    const block = html === undefined || part.place === "inline" ? findBlocks(text).at(-1) : undefined;
    if (block?.kind === "key" && !block.quoted && !text.slice(block.end).trim()) {
      const words = text.slice(0, block.start);
      const fingerprint = words.trim() && (await senderKeyIn(text.slice(block.start), part));
      if (fingerprint) bodies[bodies.length - 1] = { ...bodies.at(-1), text: words };
      fingerprints.push(fingerprint);
    }
    const file = attachments.findLast(({ type }) => type === "application/pgp-keys");
    if (file && bodies.length + attachments.length > 1) fingerprints.push(await senderKeyIn(file.data, part));
  }
  return fingerprints.flatMap((fingerprint) => fingerprint || []);
}
