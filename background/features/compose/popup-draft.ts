/** What the popup and the keyboard shortcut do with the editor that last had the focus. */
import browser from "webextension-polyfill";
import { findBlocks } from "../../../src/mail/blocks.ts";
import { describeMessage } from "../../../src/openpgp/message/describe.ts";
import { encrypt } from "../../../src/openpgp/message/encrypt.ts";
import { sign } from "../../../src/openpgp/message/sign.ts";
import type { ComposeApi, DraftReview } from "../../../src/protocol/requests/compose.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { addressOfTab, askContentScript, type FrameAddress } from "../../platform/tabs.ts";
import { isEnabled } from "../../sites/enabled.ts";
import { announceReview } from "./announce-protected.ts";
import { encryptingTo } from "./recipients.ts";
import { signingKey, textToSign, withoutSignatures } from "./signing.ts";

/** The top frame's script reaches the editors in all frames of its origin. */
async function topFrame(tabId: number): Promise<FrameAddress> {
  if (!(await isEnabled(await addressOfTab(tabId)))) throw new ExtensionError("no-page");
  return { tabId, frameId: 0 };
}

async function isEncrypted(text: string): Promise<boolean> {
  const [block] = findBlocks(text);
  const isWhole =
    block?.kind === "message" && !block.quoted && !(text.slice(0, block.start) + text.slice(block.end)).trim();
  return isWhole && (await describeMessage(text).catch(() => undefined))?.kind === "encrypted";
}

export async function reviewDraft({ tabId, action }: Input<ComposeApi["draft.review"]>): Promise<DraftReview> {
  const draft = await askContentScript(await topFrame(tabId), "readDraft", undefined);
  const text = draft.html ? draft.text.replaceAll("\u00a0", " ") : draft.text;
  if (!text.trim()) throw new ExtensionError("empty-draft");
  if (await isEncrypted(text)) throw new ExtensionError("already-encrypted");
  return { ...draft, prepared: action === "sign" ? textToSign(text, draft) : withoutSignatures(text) };
}

export async function protectDraft({
  tabId,
  review,
  signer,
  recipients,
}: Input<ComposeApi["draft.protect"]>): Promise<void> {
  const key = await signingKey(signer);
  const text = recipients
    ? await encrypt(review.prepared, {
        ...(await encryptingTo(recipients, key.certificate)),
        signWith: [key],
        text: true,
        armor: true,
      })
    : await sign(review.prepared, { signWith: [key], mode: "cleartext" });
  await announceReview({ tabId, review, signer, recipients }, text);
  await askContentScript(await topFrame(tabId), "writeDraft", {
    expected: review.text,
    text,
    headers: recipients && review,
  });
}

export async function undoDraft({ tabId }: Input<ComposeApi["draft.undo"]>): Promise<void> {
  await askContentScript(await topFrame(tabId), "undoDraft", undefined);
}

/** The content script asks whether its site is enabled before it opens a composer. */
export function writePrivately({ tabId }: Input<ComposeApi["draft.writePrivately"]>): Promise<void> {
  return askContentScript({ tabId, frameId: 0 }, "openComposer", undefined);
}

/** Where the shortcut can do nothing, the popup says why. */
export function onShortcut(_command: string, tab?: { id?: number }): void {
  if (tab?.id !== undefined) writePrivately({ tabId: tab.id }).catch(() => browser.action.openPopup().catch(() => {}));
}
