/** Opens a mail and says how each part stands. It notes nothing, so it also serves for mail that nobody has looked at. */
import { t } from "../../../src/i18n/i18n.ts";
import { isSameAddress } from "../../../src/mail/address.ts";
import { UNPROTECTED } from "../../../src/mail/collector.ts";
import { printable } from "../../../src/openpgp/printable.ts";
import type { DecryptedView, PartView, ReaderSession } from "../../../src/protocol/model/read.ts";
import type { MailSource } from "../../../src/protocol/requests/read.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { type Opened, openSource } from "../../mail/open-source.ts";
import { describeHeading, describePart } from "../../mail/view-model.ts";
import type { ReaderContext } from "../../platform/caller.ts";
import { describeKeys } from "./keys-in-mail.ts";
import { hideSenderKeys } from "./sender-key.ts";

function failed(error: unknown): Opened {
  if (!(error instanceof Error)) throw error;
  return { isPgpMime: false, keys: [], parts: [{ ...UNPROTECTED, bodies: [], attachments: [], failure: { error } }] };
}

async function sectionsOf(mail: Opened, isPartial: boolean): Promise<PartView<Uint8Array>[]> {
  const partial = isPartial || mail.parts.filter(({ place }) => place === "main" || place === "inline").length > 1;
  return Promise.all(
    mail.parts.map(async (part) => ({ ...(await describePart(part, partial)), fromPage: mail.fromPage })),
  );
}

/** Each mail in a file has a status of its own, under its own heading. */
async function sectionsOfSaved(mail: Opened): Promise<PartView<Uint8Array>[]> {
  const [first, ...rest] = await sectionsOf(mail, false);
  return [{ ...first, heading: describeHeading(mail) }, ...rest];
}

/** A file is not the mail: its status stands under the page's header, which may name somebody else. */
function comparedWithPage(part: PartView<Uint8Array>, pageSender: string | undefined): PartView<Uint8Array> {
  const { sender, scope } = part;
  const differs = sender && pageSender && scope !== "attached" && !isSameAddress(sender, printable(pageSender));
  return differs ? { ...part, pageSender: printable(pageSender) } : part;
}

interface Described {
  readonly mail: Opened;
  readonly view: Omit<DecryptedView<Uint8Array>, keyof ReaderSession>;
}

export async function describeMail(input: MailSource, frame: ReaderContext | undefined): Promise<Described> {
  const mail = await openSource(input, frame).catch(failed);
  const senderKeys = await hideSenderKeys(mail.parts);
  const keys = await describeKeys(mail.keys);
  const offers = keys.offers.filter(
    ({ change, fingerprint }) => change !== "unchanged" || !senderKeys.includes(fingerprint),
  );
  const source = input.file ? undefined : frame?.source;
  const hasNothing = mail.parts.length + offers.length + keys.leftOut.length === 0;
  const shown = hasNothing
    ? failed(new ExtensionError("wrong-data", t("There is no message and no usable key in it")))
    : mail;
  const parts = shown.mails
    ? (await Promise.all(shown.mails.map(sectionsOfSaved))).flat()
    : await sectionsOf(shown, source?.kind === "block" && (mail.partial ?? source.partial));
  const subject = source?.kind === "block" ? source.subject : undefined;
  const sections = parts
    .map((part) => (subject && !part.envelope ? { ...part, envelope: { subject: printable(subject) } } : part))
    .map((part) => comparedWithPage(part, input.file && frame?.source.sender));
  const hasOriginal = source?.kind === "block" || (source?.kind === "mail" && mail.isPgpMime);
  const quoted = source?.kind === "block" && source.quoted;
  return { mail, view: { sections, offers, keysLeftOut: keys.leftOut, hasOriginal, quoted } };
}
