/** From the engine's verdicts to what a reader shows. */
import { safeFileName } from "../../src/mail/file-name.ts";
import type { Attachment, FoundKeys, Part } from "../../src/mail/part.ts";
import { readKeys } from "../../src/openpgp/key/secret-key.ts";
import type { SignatureStatus, SignatureVerdict } from "../../src/openpgp/message/verdict.ts";
import { printable } from "../../src/openpgp/printable.ts";
import { toBase64 } from "../../src/protocol/base64.ts";
import { toProblemData } from "../../src/protocol/problem.ts";
import type { FileInfo, KeyOffer, Section, SignatureInfo, SignatureState } from "../../src/protocol/reading.ts";
import { planImport } from "../contacts/import.ts";
import { isVerified, namesOf, viewOf } from "../trust.ts";

const STATES: Partial<Record<SignatureStatus, SignatureState>> = {
  bad: "bad",
  "unknown-key": "unknown-key",
  "key-expired": "expired-key",
  "key-revoked": "revoked-key",
};

async function describeSignature(
  { status, reason, signature, signer, weak, chain }: SignatureVerdict,
  sender: string | undefined,
): Promise<SignatureInfo> {
  const known = {
    state: STATES[status] ?? "doubtful",
    reason: reason && printable(reason),
    fingerprint: signer?.fingerprint ?? signature?.issuer,
    created: signature && Number(signature.created),
    weak,
    chain: chain?.toString().split("\n").map(printable) ?? [],
  };
  if (!signer) return known;
  const view = await viewOf(signer);
  const names = namesOf(view);
  const fitting = names.filter(({ address }) => !sender || address === sender);
  const { name, address } = fitting[0] ?? names[0] ?? {};
  const named = { ...known, name: name && printable(name), address: address && printable(address) };
  if (status !== "valid") return named;
  // The address that is shown is the one that has to be verified.
  const verified = await isVerified(
    view,
    fitting.filter((userId) => userId.address === address),
  );
  const state = sender && fitting.length === 0 ? "other-address" : verified ? "verified" : "unverified";
  return { ...named, state, keyNow: view.status === "expired" || view.status === "revoked" ? view.status : undefined };
}

function describeFile({ name, type, data, contentId }: Attachment): FileInfo<Uint8Array> {
  return { name: safeFileName(name), type, size: data.length, data, contentId };
}

/** `partial` says that the mail has other content beside this part. */
export async function describePart(part: Part, partial: boolean): Promise<Section<Uint8Array>> {
  const { encrypted, weakCipher, unannouncedCipher, sender, place, quoted, subject, failure } = part;
  // Whoever quotes or encloses an older mail is not its author, so a signature on it says nothing about them.
  const scope = quoted ? "quoted" : place === "file" || place === "attached" ? place : partial ? "partial" : undefined;
  const problem = failure && toProblemData(failure.error);
  return {
    encrypted,
    weakCipher,
    unannouncedCipher,
    scope,
    sender: sender && printable(sender),
    signatures: await Promise.all(
      part.signatures.map((verdict) => describeSignature(verdict, quoted ? undefined : sender)),
    ),
    outerSignatures: part.outerSignatures.length,
    problem: problem && { ...problem, detail: problem.detail && printable(problem.detail) },
    subject: subject && printable(subject),
    bodies: part.bodies,
    files: part.attachments.map(describeFile),
  };
}

const MOST_OFFERS = 32;

/** One offer for each key. An Autocrypt key counts only if it really carries the address that it was sent for. */
export async function describeKeys(
  found: readonly (Pick<FoundKeys, "data" | "address"> & Pick<KeyOffer, "source">)[],
): Promise<KeyOffer[]> {
  const offers = new Map<string, KeyOffer>();
  for (const { data, address, source } of found.slice(0, MOST_OFFERS)) {
    const contents = await readKeys(data).catch(() => undefined);
    const certificates = contents?.certificates.slice(0, MOST_OFFERS - offers.size) ?? [];
    const wholeFile = !!contents && (contents.secretKeys.length > 0 || certificates.length === 0);
    for (const bytes of wholeFile ? [data] : certificates.map((certificate) => certificate.toBytes())) {
      for (const change of (await planImport([{ name: "", bytes }])).changes) {
        const isNews = !offers.has(change.fingerprint) || change.change === "updated" || change.secret;
        if (!isNews || (address && !change.addresses.includes(address))) continue;
        offers.set(change.fingerprint, {
          ...change,
          source,
          data: contents?.secretKeys.length ? undefined : toBase64(bytes),
        });
      }
    }
  }
  return [...offers.values()];
}
