/** A sender's key that travels inside an encrypted mail is for Sealwax to read, not for the user. */
import { findBlocks } from "../../src/mail/blocks.ts";
import type { Part } from "../../src/mail/part.ts";
import { readKeys } from "../../src/openpgp/key/secret-key.ts";

/** The key's fingerprint, if `data` is one certificate alone, and that has the sender's address or made the signature. */
async function senderKeyIn(data: string | Uint8Array, { sender, signatures }: Part): Promise<string | undefined> {
  const contents = await readKeys(data).catch(() => undefined);
  if (contents?.certificates.length !== 1 || contents.secretKeys.length > 0) return undefined;
  const [certificate] = contents.certificates;
  const isSenders =
    certificate.userIds.some(({ address }) => !!sender && address === sender) ||
    signatures.some(({ signature }) => signature?.issuer && certificate.findKey(signature.issuer));
  return isSenders ? certificate.fingerprint : undefined;
}

/** Takes the key out of each part's text and files, unless it is all that the sender sent. Gives the keys' fingerprints. */
export async function hideSenderKeys(parts: readonly Part[]): Promise<string[]> {
  const hidden: string[] = [];
  for (const part of parts.filter(({ encrypted }) => encrypted)) {
    const { bodies, attachments } = part;
    const isSenderKey = async (data: string | Uint8Array): Promise<boolean> => {
      const fingerprint = await senderKeyIn(data, part);
      if (fingerprint) hidden.push(fingerprint);
      return !!fingerprint;
    };
    const { text = "", html } = bodies.at(-1) ?? {};
    const block = html === undefined ? findBlocks(text).at(-1) : undefined;
    if (block?.kind === "key" && !block.quoted && !text.slice(block.end).trim()) {
      const words = text.slice(0, block.start);
      if (words.trim() && (await isSenderKey(text.slice(block.start)))) bodies[bodies.length - 1] = { text: words };
    }
    const file = attachments.findLast(({ type }) => type === "application/pgp-keys");
    if (file && bodies.length + attachments.length > 1 && (await isSenderKey(file.data)))
      attachments.splice(attachments.indexOf(file), 1);
  }
  return hidden;
}
