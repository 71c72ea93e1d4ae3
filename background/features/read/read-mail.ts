import { isSameAddress } from "../../../src/mail/address.ts";
import { printable } from "../../../src/openpgp/printable.ts";
/** What a reader, or the manager's own viewer, can have done. */

import { t } from "../../../src/i18n/i18n.ts";
import { UNPROTECTED } from "../../../src/mail/collector.ts";
import type { DecryptedView, KeyOffer, PartView } from "../../../src/protocol/model/read.ts";
import type { MailSource, Position } from "../../../src/protocol/requests/read.ts";
import type { WorkerApi } from "../../../src/protocol/requests/worker.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { lookUpKey } from "../../discovery/look-up.ts";
import { noteKeyHolders } from "../../keyring/key-holders.ts";
import { importOrReview } from "../../mail/import-key.ts";
import { announce } from "../../mail/mail-events.ts";
import { type Opened, openSource } from "../../mail/open-source.ts";
import { noteSeenKeys } from "../../mail/seen-keys.ts";
import { describeHeading, describePart } from "../../mail/view-model.ts";
import type { ReaderContext } from "../../platform/caller.ts";
import { personalMark } from "../../platform/personal-mark.ts";
import { currentSession } from "../../vault/unlocked.ts";
import { describeKeys, secretKeyIn } from "./keys-in-mail.ts";
import { hideSenderKeys } from "./sender-key.ts";
import { recordStatus } from "./tab-status.ts";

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

export async function readMail(
  input: MailSource & { position?: Position },
  frame: ReaderContext | undefined,
): Promise<DecryptedView<Uint8Array>> {
  const [mail, mark] = await Promise.all([openSource(input, frame).catch(failed), personalMark()]);
  const senderKeys = await hideSenderKeys(mail.parts);
  const keys = await describeKeys(mail.keys);
  const offers = keys.offers.filter(
    ({ change, fingerprint }) => change !== "unchanged" || !senderKeys.includes(fingerprint),
  );
  // The reader does not wait for this, and is not held up if it fails.
  const noted = (mail.mails ?? [mail]).map((one) => noteSeenKeys(one, frame?.source.sender));
  Promise.all([...noted, noteKeyHolders(mail)]).catch(console.error);
  announce({ type: "opened", mail, frame: frame?.source });
  const source = input.file ? undefined : frame?.source;
  const hasNothing = mail.parts.length + offers.length + keys.leftOut.length === 0;
  const shown = hasNothing
    ? failed(new ExtensionError("wrong-data", t("There is no message and no usable key in it")))
    : mail;
  const parts = shown.mails
    ? (await Promise.all(shown.mails.map(sectionsOfSaved))).flat()
    : await sectionsOf(shown, source?.kind === "block" && (mail.partial ?? source.partial));
  const sections = parts.map((part) => comparedWithPage(part, input.file && frame?.source.sender));
  if (frame) recordStatus(frame, sections, input.position).catch(console.error);
  const hasOriginal = source?.kind === "block" || (source?.kind === "mail" && mail.isPgpMime);
  const quoted = source?.kind === "block" && source.quoted;
  return {
    sections,
    offers,
    keysLeftOut: keys.leftOut,
    hasOriginal,
    quoted,
    mark,
    locksAt: (await currentSession()).locksAt,
  };
}

export async function lookUp({ id }: Input<WorkerApi["mail.lookUp"]>): Promise<KeyOffer[]> {
  const found = (await lookUpKey(id)).map((certificate) => ({
    source: "look-up" as const,
    data: certificate.toBytes(),
  }));
  return (await describeKeys(found)).offers;
}

export async function importFromMail(
  input: Input<WorkerApi["mail.import"]>,
  frame: ReaderContext | undefined,
): Promise<"imported" | "review"> {
  return importOrReview(
    input.data ? fromBase64(input.data) : await secretKeyIn((await openSource(input, frame)).keys, input.fingerprint),
    input.address,
  );
}
