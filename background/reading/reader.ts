/** What a reader, or the manager's own viewer, can have done. */
import browser from "webextension-polyfill";
import { UNPROTECTED } from "../../src/mail/collector.ts";
import type { OpenedMail } from "../../src/mail/part.ts";
import { readKeys } from "../../src/openpgp/key/secret-key.ts";
import type { MailSource } from "../../src/protocol/api/reading.ts";
import { fromBase64, toBase64 } from "../../src/protocol/base64.ts";
import type { Input } from "../../src/protocol/channel.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { KeyOffer, Reading } from "../../src/protocol/reading.ts";
import type { WorkerApi } from "../../src/protocol/requests.ts";
import { t } from "../../src/protocol/text.ts";
import { planImport, runImport } from "../contacts/import.ts";
import { lookUpKey } from "../discovery/look-up.ts";
import { noteSeenKeys } from "../discovery/seen.ts";
import { personalMark } from "../own-keys/mark.ts";
import { currentSession, stash } from "../session.ts";
import { noteKeyHolders } from "../writing/key-holders.ts";
import { describeKeys, describePart } from "./present.ts";
import { hideSenderKeys } from "./sender-key.ts";
import { type Mount, type Opened, openSource } from "./source.ts";
import { recordStatus } from "./statuses.ts";

function failed(error: unknown): Opened {
  if (!(error instanceof Error)) throw error;
  return { isPgpMime: false, keys: [], parts: [{ ...UNPROTECTED, bodies: [], attachments: [], failure: { error } }] };
}

export async function readMail(input: MailSource, mount: Mount | undefined): Promise<Reading<Uint8Array>> {
  const [mail, mark] = await Promise.all([openSource(input, mount).catch(failed), personalMark()]);
  const senderKeys = await hideSenderKeys(mail.parts);
  const offers = (await describeKeys(mail.keys)).filter(
    ({ change, fingerprint }) => change !== "unchanged" || !senderKeys.includes(fingerprint),
  );
  // The reader does not wait for this, and is not held up if it fails.
  Promise.all([noteSeenKeys(mail, mount?.source.sender), noteKeyHolders(mail)]).catch(console.error);
  const source = input.file ? undefined : mount?.source;
  const hasNothing = mail.parts.length + offers.length === 0;
  const { parts } = hasNothing
    ? failed(new Problem("wrong-data", t("There is no message and no usable key in it")))
    : mail;
  const partial =
    (source?.kind === "block" && (mail.partial ?? source.partial)) ||
    parts.filter(({ place }) => place === "main" || place === "inline").length > 1;
  const sections = await Promise.all(
    parts.map(async (part) => ({ ...(await describePart(part, partial)), fromPage: mail.fromPage })),
  );
  if (mount) recordStatus(mount, sections).catch(console.error);
  const hasOriginal = source?.kind === "block" || (source?.kind === "mail" && mail.isPgpMime);
  const quoted = source?.kind === "block" && source.quoted;
  return {
    sections,
    offers,
    hasOriginal,
    quoted,
    mark,
    locksAt: (await currentSession()).locksAt,
  };
}

export async function lookUp({ id }: Input<WorkerApi["mail.lookUp"]>): Promise<KeyOffer[]> {
  return describeKeys((await lookUpKey(id)).map((certificate) => ({ source: "look-up", data: certificate.toBytes() })));
}

async function secretKeyIn(mail: OpenedMail, fingerprint: string): Promise<Uint8Array> {
  for (const { data } of mail.keys) {
    const key = (await readKeys(data).catch(() => undefined))?.secretKeys.find(
      (one) => one.fingerprint === fingerprint,
    );
    if (key) return key.exportSecret();
  }
  throw new Problem("locked");
}

/** A page can cover a frame and steal a click, so whatever could do harm is confirmed in the manager. */
export async function importFromMail(
  input: Input<WorkerApi["mail.import"]>,
  mount: Mount | undefined,
): Promise<"imported" | "review"> {
  const name = "The mail";
  const bytes = input.data
    ? fromBase64(input.data)
    : await secretKeyIn(await openSource(input, mount), input.fingerprint);
  const { changes } = await planImport([{ name, bytes }]);
  if (changes.every(({ secret, contested }) => !secret && contested.length === 0)) {
    await runImport([{ name, bytes }]);
    return "imported";
  }
  const id = await stash({ name, data: toBase64(bytes) });
  await browser.tabs.create({ url: browser.runtime.getURL(`manager.html?import=${id}`) });
  return "review";
}
