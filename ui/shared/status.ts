/** The one line that says how a part of a mail stands. Readers and the popup use the same words. */
import type { PartStatus, SignatureInfo, SignatureState } from "../../src/protocol/reading.ts";
import type { Tone } from "./controls.tsx";
import { explain } from "./problems/index.ts";

/** The isolates keep a right-to-left name from reordering the words around it. */
function signerOf({ name, address }: SignatureInfo): string {
  return `\u2068${name && address ? `${name}\u2069 \u2068<${address}>` : (address ?? (name || "a key without a name"))}\u2069`;
}

export function describeSignature(
  signature: SignatureInfo,
  sender?: string,
): { tone: Tone; words: string; note: string } {
  const signer = signerOf(signature);
  const since = signature.keyNow && `The key has ${signature.keyNow === "expired" ? "expired" : "been retired"} since.`;
  const wording: Record<SignatureState, [Tone, string, string]> = {
    verified: ["good", `signed by ${signer}`, since ?? "The key is verified."],
    unverified: ["plain", `signed by ${signer}`, `You have not verified this key yet. ${since ?? ""}`.trim()],
    "other-address": [
      "warn",
      `signed by someone other than the sender: ${signer}`,
      `That key does not belong to ${sender}.`,
    ],
    "unknown-key": ["warn", "signed with an unknown key", "Without that key, the signature proves nothing."],
    bad: ["bad", "bad signature", "The text is not what was signed. Do not trust it."],
    "expired-key": [
      "warn",
      `signed with an expired key of ${signer}`,
      "The key had expired before the signature was made.",
    ],
    "revoked-key": [
      "bad",
      `signed with a revoked key of ${signer}`,
      "Its owner withdrew the key. Anyone may have made this.",
    ],
    doubtful: ["warn", "the signature cannot be trusted", `${signature.reason}.`],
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

const RESHAPED = "The text is not as signed. This site may have reshaped it: open the downloaded mail in Sealwax.";

const SCOPES = {
  partial: "This part only",
  quoted: "Quoted older message",
  file: "Attached file",
  attached: "Attached mail",
};

export function statusLine(status: PartStatus): { tone: Tone; title: string; note: string } {
  const { encrypted, scope, sender, problem, weakCipher } = status;
  const prefix = scope ? `${SCOPES[scope]}: ` : "";
  if (problem) {
    const waiting = ["locked", "password", "download"].includes(problem.code);
    return {
      tone: waiting ? "plain" : problem.code === "tampered" ? "bad" : "warn",
      title: `${prefix}Not opened`,
      note: explain(problem).title,
    };
  }
  const signature = leadingSignature(status);
  const { tone, words, note } = signature
    ? describeSignature(signature, sender)
    : ({ tone: "plain", words: "not signed", note: "Anyone could have written this." } as const);
  const outdated = weakCipher || signature?.weak ? " It uses outdated cryptography." : "";
  // A quote's signature says nothing about the mail around it, so it never gets the colour of a good one.
  return {
    tone: tone === "good" && scope === "quoted" ? "plain" : tone,
    title: `${prefix}${encrypted ? "Encrypted" : "Not encrypted"}, ${words}`,
    note: (status.fromPage && signature?.state === "bad" ? RESHAPED : note) + outdated,
  };
}
