/** The one line that says how a part of a mail stands. Readers and the popup use the same words. */

import { t } from "../../src/i18n/i18n.ts";
import type { PartStatus, SignatureInfo, SignatureState } from "../../src/protocol/model/read.ts";
import { explain } from "../lib/error-sentences/index.ts";
import type { Tone } from "./controls.tsx";

/** The isolates keep a right-to-left name from reordering the words around it. */
function signerOf({ name, address }: SignatureInfo): string {
  return `\u2068${name && address ? `${name}\u2069 \u2068<${address}>` : (address ?? (name || t("a key without a name")))}\u2069`;
}

const SINCE = { expired: t("The key has expired since."), revoked: t("The key has been retired since.") };

const sentences = (...all: readonly (string | false | undefined)[]): string => all.filter(Boolean).join(" ");

export function describeSignature(signature: SignatureInfo, sender = ""): { tone: Tone; words: string; note: string } {
  const signer = signerOf(signature);
  const signedBy = t("signed by {signer}", { signer });
  const since = signature.keyNow && SINCE[signature.keyNow];
  const wording: Record<SignatureState, [Tone, string, string]> = {
    verified: ["good", signedBy, since ?? t("The key is verified.")],
    unverified: ["plain", signedBy, sentences(t("You have not verified this key yet."), since)],
    "other-address": [
      "warn",
      t("signed by someone other than the sender: {signer}", { signer }),
      t("That key does not belong to {sender}.", { sender }),
    ],
    "unknown-key": ["warn", t("signed with an unknown key"), t("Without that key, the signature proves nothing.")],
    bad: ["bad", t("bad signature"), t("The text is not what was signed. Do not trust it.")],
    "expired-key": [
      "warn",
      t("signed with an expired key of {signer}", { signer }),
      t("The key had expired before the signature was made."),
    ],
    "revoked-key": [
      "bad",
      t("signed with a revoked key of {signer}", { signer }),
      t("Its owner revoked the key. Anyone may have made this."),
    ],
    doubtful: ["warn", t("the signature cannot be trusted"), `${signature.reason}.`],
  };
  const [tone, words, note] = wording[signature.state];
  return { tone, words, note };
}

const ORDER: readonly SignatureState[] = [
  "verified",
  "unverified",
  "bad",
  "revoked-key",
  "other-address",
  "expired-key",
  "doubtful",
  "unknown-key",
];

/** One good signature from the sender is enough. Without one, the worst speaks. */
export function leadingSignature({ signatures }: PartStatus): SignatureInfo | undefined {
  return signatures.toSorted((a, b) => ORDER.indexOf(a.state) - ORDER.indexOf(b.state))[0];
}

const RESHAPED = t("The text is not as signed. This site may have reshaped it: open the downloaded mail in Sealwax.");

function within(scope: PartStatus["scope"], status: string): string {
  const scoped = {
    partial: t("This part only: {status}", { status }),
    quoted: t("Quoted older message: {status}", { status }),
    file: t("Attached file: {status}", { status }),
    attached: t("Attached mail: {status}", { status }),
  };
  return scope ? scoped[scope] : status;
}

export function statusLine(status: PartStatus): { tone: Tone; title: string; note: string } {
  const { encrypted, scope, sender, pageSender, problem, weakCipher } = status;
  if (problem) {
    const waiting = ["locked", "password", "card-click", "download", "download-mail"].includes(problem.code);
    return {
      tone: waiting ? "plain" : problem.code === "tampered" ? "bad" : "warn",
      title: within(scope, t("Not opened")),
      note: explain(problem).title,
    };
  }
  const signature = leadingSignature(status);
  const { tone, words, note } = signature
    ? describeSignature(signature, sender)
    : ({ tone: "plain", words: t("not signed"), note: t("Anyone could have written this.") } as const);
  // An attached mail that has no encryption of its own may still have come inside that of another.
  const title = encrypted
    ? t("Encrypted, {signed}", { signed: words })
    : scope === "attached"
      ? words
      : t("Not encrypted, {signed}", { signed: words });
  const outdated = (weakCipher || signature?.weak) && t("It uses outdated cryptography.");
  const unasked = status.unannouncedCipher && t("The sender used a cipher that your key does not ask for.");
  if (pageSender && tone !== "bad") {
    const other = t("This file is from {sender}, but the mail on the page is from {pageSender}.", {
      sender: sender ?? "",
      pageSender,
    });
    return {
      tone: "warn",
      title: t("Another sender's mail: {status}", { status: title }),
      note: sentences(other, note),
    };
  }
  // A quote's signature says nothing about the mail around it, so it never gets the colour of a good one.
  return {
    tone: tone === "good" && scope === "quoted" ? "plain" : tone,
    title: within(scope, title),
    note: sentences(status.fromPage && signature?.state === "bad" ? RESHAPED : note, outdated || unasked),
  };
}
