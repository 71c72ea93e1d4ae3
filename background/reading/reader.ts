/** What a reader, or the manager's own viewer, can have done. */

import browser from "webextension-polyfill";
import { UNPROTECTED } from "../../src/mail/collector.ts";
import type { MailSource, Position } from "../../src/protocol/api/reading.ts";
import { fromBase64, toBase64 } from "../../src/protocol/base64.ts";
import type { Input } from "../../src/protocol/channel.ts";
import { needsReview } from "../../src/protocol/keys.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { KeyOffer, Reading, Section } from "../../src/protocol/reading.ts";
import type { WorkerApi } from "../../src/protocol/requests.ts";
import { t } from "../../src/protocol/text.ts";
import { planImport, runImport } from "../contacts/import.ts";
import { lookUpKey } from "../discovery/look-up.ts";
import { noteSeenKeys } from "../discovery/seen.ts";
import { personalMark } from "../own-keys/mark.ts";
import { currentSession, stash } from "../session.ts";
import { noteKeyHolders } from "../writing/key-holders.ts";
import { describeKeys, secretKeyIn } from "./offers.ts";
import { describeHeading, describePart } from "./present.ts";
import { hideSenderKeys } from "./sender-key.ts";
import { type Mount, type Opened, openSource } from "./source.ts";
import { recordStatus } from "./statuses.ts";

function failed(error: unknown): Opened {
  if (!(error instanceof Error)) throw error;
  return { isPgpMime: false, keys: [], parts: [{ ...UNPROTECTED, bodies: [], attachments: [], failure: { error } }] };
}

async function sectionsOf(mail: Opened, isPartial: boolean): Promise<Section<Uint8Array>[]> {
  const partial = isPartial || mail.parts.filter(({ place }) => place === "main" || place === "inline").length > 1;
  return Promise.all(
    mail.parts.map(async (part) => ({ ...(await describePart(part, partial)), fromPage: mail.fromPage })),
  );
}

/** Each mail in a file has a status of its own, under its own heading. */
async function sectionsOfSaved(mail: Opened): Promise<Section<Uint8Array>[]> {
  const [first, ...rest] = await sectionsOf(mail, false);
  return [{ ...first, heading: describeHeading(mail) }, ...rest];
}

export async function readMail(
  input: MailSource & { position?: Position },
  mount: Mount | undefined,
): Promise<Reading<Uint8Array>> {
  const [mail, mark] = await Promise.all([openSource(input, mount).catch(failed), personalMark()]);
  const senderKeys = await hideSenderKeys(mail.parts);
  const keys = await describeKeys(mail.keys);
  const offers = keys.offers.filter(
    ({ change, fingerprint }) => change !== "unchanged" || !senderKeys.includes(fingerprint),
  );
  // The reader does not wait for this, and is not held up if it fails.
  const noted = (mail.mails ?? [mail]).map((one) => noteSeenKeys(one, mount?.source.sender));
  Promise.all([...noted, noteKeyHolders(mail)]).catch(console.error);
  const source = input.file ? undefined : mount?.source;
  const hasNothing = mail.parts.length + offers.length + keys.leftOut.length === 0;
  const shown = hasNothing ? failed(new Problem("wrong-data", t("There is no message and no usable key in it"))) : mail;
  const sections = shown.mails
    ? (await Promise.all(shown.mails.map(sectionsOfSaved))).flat()
    : await sectionsOf(shown, source?.kind === "block" && (mail.partial ?? source.partial));
  if (mount) recordStatus(mount, sections, input.position).catch(console.error);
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

/** A page can cover a frame and steal a click, so whatever could do harm is confirmed in the manager. */
export async function importFromMail(
  input: Input<WorkerApi["mail.import"]>,
  mount: Mount | undefined,
): Promise<"imported" | "review"> {
  const name = "The mail";
  const bytes = input.data
    ? fromBase64(input.data)
    : await secretKeyIn((await openSource(input, mount)).keys, input.fingerprint);
  const { changes } = await planImport([{ name, bytes }]);
  if (!changes.some(needsReview)) {
    await runImport([{ name, bytes }]);
    return "imported";
  }
  const id = await stash({ name, data: toBase64(bytes) });
  await browser.tabs.create({ url: browser.runtime.getURL(`manager.html?import=${id}`) });
  return "review";
}
