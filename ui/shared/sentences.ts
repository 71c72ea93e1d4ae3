import type { KeySummary } from "../../src/protocol/keys.ts";
import type { ProblemCode, ProblemData } from "../../src/protocol/problem.ts";

/** What happened, and what to do next. Where the second is absent, the problem's own detail says it. */
const PROBLEMS: Readonly<Record<ProblemCode, readonly [string, string?]>> = {
  "wrong-data": ["Sealwax cannot use this"],
  malformed: ["This message is damaged", "Part of it was lost or changed on the way. Ask the sender to send it again."],
  unsupported: ["This uses a format that Sealwax does not know", "Ask the sender to use a standard OpenPGP format."],
  refused: [
    "This message uses encryption that is too weak",
    "Ask the sender to update their software and send it again.",
  ],
  limit: ["This is too large or too complex to open"],
  "wrong-passphrase": ["Wrong passphrase", "Check Caps Lock and your keyboard layout, and try again."],
  "no-key": [
    "You don't have the key for this message",
    "It was encrypted to another key. Import that key if it is yours, or send the sender your public key.",
  ],
  tampered: [
    "This message was changed after it was encrypted",
    "It may have been tampered with, so Sealwax shows none of it. Ask the sender to send it again.",
  ],
  "no-integrity": [
    "This message is not protected against changes",
    "Its old format lets others alter it unnoticed, so Sealwax shows none of it. Ask the sender to update their software and send it again.",
  ],
  "cannot-encrypt": ["A recipient's key cannot be used"],
  "cannot-sign": ["Your key cannot sign"],
  "cannot-certify": ["Your key cannot confirm other keys"],
  "not-text": ["The draft is not plain text"],
  "bad-argument": ["That did not work"],
  locked: ["Your key is locked", "Unlock it with your passphrase to go on."],
  password: ["This message needs a password", "The sender chose it, and will have told you some other way."],
  "wrong-password": ["Wrong password", "Check it with the sender. If it is right, the message was changed on the way."],
  "key-elsewhere": [
    "The key for this message is not in this browser",
    "It is offline or on a smart card. Open the message where that key is.",
  ],
  clipped: [
    "This message is cut off",
    "Use your webmail's link to the entire message, or download the mail and drop the file here.",
  ],
  download: [
    "This mail has OpenPGP attachments",
    "This webmail lets no extension read them. Download the attachment, or the whole mail as an .eml file, and drop it here.",
  ],
  "no-source": [
    "The webmail did not hand over this mail",
    "Reload the page, or download the mail and drop the file here.",
  ],
  "no-page": ["Sealwax is not running in this tab", "Reload the page and try again."],
  "no-draft": ["No draft found", "Click into the text of your message, and try again."],
  "empty-draft": ["The draft is empty", "Write your message first."],
  "draft-changed": ["The draft has changed in the meantime", "Sealwax left it as it is. Go back and try again."],
  "already-encrypted": [
    "This draft is already encrypted",
    "To change its text or its recipients, undo the encryption first.",
  ],
  "no-undo": [
    "The earlier text cannot be brought back",
    "The draft was changed, or the page was reloaded, after it was sealed.",
  ],
  "message-gone": ["That message is no longer open", "Close this window, and open the message again."],
  "not-inserted": [
    "This editor changed the text as Sealwax inserted it",
    "Your draft is back as it was. Try the webmail's plain-text mode.",
  ],
  "passphrase-needed": ["Choose a passphrase", "Sealwax stores no secret key without one."],
  "not-found": ["The key was not found", "keys.openpgp.org does not have it. Ask the sender for their public key."],
  offline: ["The key server did not answer properly", "Check your connection and try again."],
  "rate-limited": ["The key server is busy", "Try again in a minute."],
  storage: ["The browser could not store this", "Nothing was changed. Free some disk space and try again."],
  forbidden: ["Sealwax is not active here", "Reload the page, or enable this site in the Sealwax popup."],
  interrupted: ["Sealwax was interrupted", "Please try again."],
  internal: ["Something went wrong in Sealwax"],
};

export function explain({ code, detail }: ProblemData): { title: string; advice: string } {
  const [title, advice = detail ? `${detail}.` : ""] = PROBLEMS[code];
  return { title, advice };
}

export const groupFingerprint = (fingerprint: string): string => fingerprint.replace(/.{4}(?!$)/g, "$& ");

export const formatDay = (time: number): string =>
  new Date(time).toLocaleDateString(undefined, { dateStyle: "medium" });

export const keyTitle = ({ name, addresses }: Pick<KeySummary, "name" | "addresses">): string =>
  name || addresses[0] || "Key without a name";

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
