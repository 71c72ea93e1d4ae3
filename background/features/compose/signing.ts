/** What the popup and the composer share when they sign. */
import { findBlocks } from "../../../src/mail/blocks.ts";
import { prepareForSigning } from "../../../src/mail/prepare-cleartext.ts";
import { readCleartext } from "../../../src/openpgp/armor/cleartext.ts";
import { decodeText, utf8 } from "../../../src/openpgp/bytes.ts";
import { attempt, SealwaxError } from "../../../src/openpgp/errors.ts";
import type { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { availableKeys } from "../../vault/available-keys.ts";

export async function signingKey(fingerprint: string): Promise<UnlockedKey> {
  const key = (await availableKeys({ interactive: true })).find((one) => one.fingerprint === fingerprint);
  if (!key) throw new ExtensionError("locked");
  return key;
}

/** Each signed block that is not a quote gives way to its text, so that signatures do not nest. */
export function withoutSignatures(text: string): string {
  return findBlocks(text).reduceRight((rest, { kind, quoted, start, end }) => {
    const signed = kind === "signed" && !quoted && attempt(() => readCleartext(utf8(text.slice(start, end))));
    return signed && !(signed instanceof SealwaxError)
      ? rest.slice(0, start) + decodeText(signed.text) + rest.slice(end)
      : rest;
  }, text);
}

export function textToSign(text: string, editor: { html: boolean }): string {
  const prepared = prepareForSigning(withoutSignatures(text), editor);
  if (!prepared) throw new ExtensionError("empty-draft");
  return prepared;
}
