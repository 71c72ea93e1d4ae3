/** Adding saved mail: .eml files, or pieces of an mbox that the manager has cut between two mails. */
import { newPart, UNPROTECTED } from "../../../src/mail/collector.ts";
import { openMail } from "../../../src/mail/open.ts";
import type { Keys, OpenedMail } from "../../../src/mail/part.ts";
import { savedMails } from "../../../src/mail/saved-mail.ts";
import { normalizeEncoding } from "../../../src/openpgp/armor/encoding.ts";
import { printable } from "../../../src/openpgp/printable.ts";
import type { MailFile } from "../../../src/protocol/requests/read.ts";
import type { Added, NotAdded } from "../../../src/protocol/requests/search.ts";
import { ExtensionError, type ProblemCode, toProblemData } from "../../../src/protocol/rpc/errors.ts";
import { decryptWith, keyringKeys } from "../../mail/decrypt.ts";
import { bytesOfFile } from "../../mail/fetch-source.ts";
import { describeHeading } from "../../mail/view-model.ts";
import { inBatches } from "../../platform/batches.ts";
import { broadcast } from "../../platform/events.ts";
import { availableKeys } from "../../vault/available-keys.ts";
import { requireOpen } from "./access.ts";
import { type Entry, entryOf, isOpenedProtection, timeOf } from "./entry.ts";
import { inTurn } from "./store.ts";

/** Failures of the user's side and not of a mail. They stop the work, which can then go on from the same place. */
const STOPPING: readonly ProblemCode[] = [
  "storage",
  "no-host",
  "host-not-allowed",
  "host-pending",
  "no-gnupg",
  "no-agent",
  "agent-failed",
  "no-pinentry",
  "no-card",
  "card-timeout",
  "pin-cancelled",
  "wrong-pin",
  "pin-blocked",
];

/** With the keys in GnuPG as well, since the user has just chosen the files. */
async function allKeys(): Promise<Keys> {
  const [quiet, interactive] = await Promise.all([false, true].map((interactive) => availableKeys({ interactive })));
  return {
    ...keyringKeys,
    decrypt: (message) =>
      decryptWith(message, quiet).catch((error) => {
        if (toProblemData(error).code !== "card-click") throw error;
        return decryptWith(message, interactive);
      }),
  };
}

/** Why the mail itself stayed closed. Armor that is quoted or attached does not keep the rest from being found. */
function failureOf({ parts }: OpenedMail): Error | undefined {
  const failed = parts.filter(({ failure }) => failure);
  const stop = failed.find(({ failure }) => STOPPING.includes(toProblemData(failure?.error).code));
  if (stop) throw stop.failure?.error;
  if (parts.some(isOpenedProtection)) return undefined;
  return failed.find(({ quoted, place }) => !quoted && (place === "main" || place === "inline"))?.failure?.error;
}

async function mailsIn(file: MailFile): Promise<Uint8Array[]> {
  const mails = savedMails(file.name, normalizeEncoding(await bytesOfFile(file)));
  if (mails.length === 0) throw new ExtensionError("wrong-data");
  return mails;
}

async function openSaved(file: string, raw: Uint8Array, keys: Keys): Promise<Entry | NotAdded> {
  const mail = await openMail(raw, keys);
  const failure = failureOf(mail);
  if (!failure) return entryOf(mail.parts.length > 0 ? mail : { ...mail, parts: [newPart(UNPROTECTED)] });
  const { code, detail } = toProblemData(failure);
  const outer = { ...describeHeading(mail), date: timeOf(mail.date) };
  return { file, mail: outer, problem: { code, detail: detail && printable(detail) } };
}

export async function addFiles(files: readonly MailFile[], gone: AbortSignal): Promise<Added> {
  await requireOpen();
  const keys = await allKeys();
  const [saved, unread]: [{ name: string; raw: Uint8Array }[], NotAdded[]] = [[], []];
  for (const file of files) {
    const name = printable(file.name);
    const raws = await mailsIn(file).catch((error) => void unread.push({ file: name, problem: toProblemData(error) }));
    for (const raw of raws ?? []) saved.push({ name, raw });
  }
  const opened = await inBatches(
    saved,
    ({ name, raw }) => openSaved(name, raw, keys),
    () => gone.throwIfAborted(),
  );
  const entries = opened.filter((one) => "identity" in one);
  return inTurn(async () => {
    // If Sealwax has locked meanwhile, none of them counts.
    const { index } = await requireOpen();
    const added = await index.put(entries);
    broadcast("search");
    await index.pack().catch(console.error);
    return { added, known: entries.length - added, notAdded: [...opened.filter((one) => "problem" in one), ...unread] };
  });
}
