/** From the engine's verdicts to what a reader shows. */
import { isSameAddress } from "../../src/mail/address.ts";
import { type CalendarEvent, eventIn } from "../../src/mail/calendar.ts";
import { decodeFile } from "../../src/mail/charset.ts";
import { safeFileName } from "../../src/mail/file-name.ts";
import { endingOf, previewKindOf, typeByContent } from "../../src/mail/file-type.ts";
import type { Attachment, Part } from "../../src/mail/part.ts";
import type { SignatureStatus, SignatureVerdict } from "../../src/openpgp/message/verdict.ts";
import { printable } from "../../src/openpgp/printable.ts";
import type { FileInfo, Heading, PartView, SignatureInfo, SignatureState } from "../../src/protocol/model/read.ts";
import { toProblemData } from "../../src/protocol/rpc/errors.ts";
import { addressesByHeader } from "../keyring/assigned.ts";
import { findKey } from "../keyring/store.ts";
import { isVerified, namesOf, viewOf } from "../keyring/trust.ts";

const STATES: Partial<Record<SignatureStatus, SignatureState>> = {
  bad: "bad",
  "unknown-key": "unknown-key",
  "key-expired": "expired-key",
  "key-revoked": "revoked-key",
};

/** A name is cut, so that a long one cannot push the address out of sight. */
const shortened = (text: string, length = 80): string =>
  printable(text.length > length ? `${text.slice(0, length).toWellFormed()}…` : text);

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
  const assigned = (await findKey(signer.fingerprint))?.assigned;
  const names = namesOf(view, assigned);
  const byHeader = addressesByHeader(view, assigned).map((address) => ({ name: undefined, address }));
  const isSenders = ({ address }: { address?: string }): boolean => !sender || isSameAddress(address, sender);
  const fitting = names.filter(isSenders);
  const fit = fitting[0] ?? byHeader.find(isSenders);
  const { name, address } = fit ?? names[0] ?? byHeader[0] ?? {};
  const named = { ...known, name: name && shortened(name), address: address && printable(address) };
  if (status !== "valid") return named;
  // The address that is shown is the one that has to be verified.
  const verified = await isVerified(
    view,
    fitting.filter((userId) => userId.address === address || isSameAddress(userId.address, address)),
  );
  const state = sender && !fit ? "other-address" : verified ? "verified" : "unverified";
  return { ...named, state, keyNow: view.status === "expired" || view.status === "revoked" ? view.status : undefined };
}

function describeEvent(data: Uint8Array): CalendarEvent | undefined {
  const isCalendar = /^\s*BEGIN:VCALENDAR/i.test(decodeFile(data.subarray(0, 64)).text);
  const event = isCalendar ? eventIn(decodeFile(data).text) : undefined;
  if (!event) return undefined;
  const { title, place, start } = event;
  return {
    ...event,
    title: title && shortened(title, 300),
    place: place && shortened(place, 300),
    start: start && { ...start, zone: start.zone && shortened(start.zone) },
  };
}

function describeFile({ name, type: label, data, contentId, charset, method }: Attachment): FileInfo<Uint8Array> {
  const type = typeByContent(data) ?? label;
  return {
    name: safeFileName(name.trim() || `attachment.${endingOf(type)}`),
    type,
    size: data.length,
    data,
    contentId,
    charset,
    method,
    canPreview: !!previewKindOf(name, type, data),
    event: describeEvent(data),
  };
}

/** `partial` says that the mail has other content beside this part. */
export async function describePart(part: Part, partial: boolean): Promise<PartView<Uint8Array>> {
  const { encrypted, weakCipher, unannouncedCipher, sender, place, quoted, subject, heading, envelope, failure } = part;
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
    heading: heading && { ...describeHeading({ ...heading, sender: heading.from?.address }), isAttached: true },
    envelope,
    bodies: part.bodies,
    files: part.attachments.map(describeFile),
  };
}

export function describeHeading({ subject, sender, date }: Heading): Heading {
  return { subject: subject && printable(subject), sender: sender && printable(sender), date: date && printable(date) };
}
