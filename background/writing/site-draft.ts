/** Signing and encrypting the text in a site's own editor. */
import browser from "webextension-polyfill";
import { findBlocks } from "../../src/mail/blocks.ts";
import { prepareForSigning } from "../../src/mail/outgoing.ts";
import { readCleartext } from "../../src/openpgp/armor/cleartext.ts";
import { decodeText, utf8 } from "../../src/openpgp/bytes.ts";
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { attempt, SealwaxError } from "../../src/openpgp/errors.ts";
import { describeMessage } from "../../src/openpgp/message/describe.ts";
import { encrypt } from "../../src/openpgp/message/encrypt.ts";
import { sign } from "../../src/openpgp/message/sign.ts";
import type { DraftReview, Recipient } from "../../src/protocol/api/writing.ts";
import type { Input } from "../../src/protocol/channel.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { WorkerApi } from "../../src/protocol/requests.ts";
import { keysAfterClick } from "../gnupg/keys.ts";
import { certificatesWith, requireKey } from "../keyring.ts";
import { askPage, type Place } from "../pages.ts";
import { isEnabled } from "../sites.ts";
import { keysFor } from "../trust.ts";

/** The top frame's script reaches the editors in all frames of its origin. */
async function topFrame(tabId: number): Promise<Place> {
  if (!(await isEnabled((await browser.tabs.get(tabId)).url))) throw new Problem("no-page");
  return { tabId, frameId: 0 };
}

/** A draft that is signed already is unwrapped, so that signatures do not nest. */
async function withoutOwnArmor(text: string): Promise<string> {
  const [block, ...others] = findBlocks(text);
  const isWhole =
    block?.complete &&
    !block.quoted &&
    others.length === 0 &&
    !(text.slice(0, block.start) + text.slice(block.end)).trim();
  if (!isWhole || block.kind === "key") return text;
  if (block.kind === "message") {
    if ((await describeMessage(text).catch(() => undefined))?.kind === "encrypted")
      throw new Problem("already-encrypted");
    return text;
  }
  const signed = attempt(() => readCleartext(utf8(text)));
  return signed && !(signed instanceof SealwaxError) ? decodeText(signed.text) : text;
}

export async function reviewDraft({ tabId, action }: Input<WorkerApi["draft.review"]>): Promise<DraftReview> {
  const draft = await askPage(await topFrame(tabId), "readDraft", undefined);
  const text = await withoutOwnArmor(draft.html ? draft.text.replaceAll("\u00a0", " ") : draft.text);
  if (!text.trim()) throw new Problem("empty-draft");
  return { ...draft, prepared: action === "sign" ? prepareForSigning(text, draft) : text };
}

export function findRecipients({ addresses }: Input<WorkerApi["draft.recipients"]>): Promise<Recipient[]> {
  return Promise.all(addresses.map(async (address) => ({ address, keys: await keysFor(address.toLowerCase()) })));
}

const certificates = (fingerprints: readonly string[]): Promise<Certificate[]> =>
  Promise.all(fingerprints.map(async (fingerprint) => (await requireKey(fingerprint)).certificate));

export async function sealDraft({ tabId, review, signer, recipients }: Input<WorkerApi["draft.seal"]>): Promise<void> {
  const key = (await keysAfterClick()).find(({ fingerprint }) => fingerprint === signer);
  if (!key) throw new Problem("locked");
  let text: string;
  if (recipients) {
    // The sender is always a recipient, or the copy under Sent could not be read.
    const [to, hidden] = await Promise.all([certificates([...recipients.to, signer]), certificates(recipients.bcc)]);
    const views = await Promise.all([...to, ...hidden].map((certificate) => certificate.at()));
    const known = await certificatesWith(views.flatMap(({ designatedRevokers }) => designatedRevokers));
    text = await encrypt(review.prepared, { to, hidden, known, signWith: [key], text: true, armor: true });
  } else text = await sign(review.prepared, { signWith: [key], mode: "cleartext" });
  await askPage(await topFrame(tabId), "writeDraft", { expected: review.text, text });
}

export async function undoDraft({ tabId }: Input<WorkerApi["draft.undo"]>): Promise<void> {
  await askPage(await topFrame(tabId), "undoDraft", undefined);
}
