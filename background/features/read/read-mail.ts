/** What a reader, or the manager's own viewer, can have done. */
import type { DecryptedView, KeyOffer, ReaderSession } from "../../../src/protocol/model/read.ts";
import type { MailSource, Position } from "../../../src/protocol/requests/read.ts";
import type { WorkerApi } from "../../../src/protocol/requests/worker.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { lookUpKey } from "../../discovery/look-up.ts";
import { noteKeyHolders } from "../../keyring/key-holders.ts";
import { importOrReview } from "../../mail/import-key.ts";
import { announce } from "../../mail/mail-events.ts";
import { openSource } from "../../mail/open-source.ts";
import { noteSeenKeys } from "../../mail/seen-keys.ts";
import type { ReaderContext } from "../../platform/caller.ts";
import { personalMark } from "../../platform/personal-mark.ts";
import { currentSession } from "../../vault/unlocked.ts";
import { describeMail } from "./describe-mail.ts";
import { describeKeys, secretKeyIn } from "./keys-in-mail.ts";
import { recordStatus } from "./tab-status.ts";

export async function readerSession(): Promise<ReaderSession> {
  const [mark, { locksAt }] = await Promise.all([personalMark(), currentSession()]);
  return { mark, locksAt };
}

export async function readMail(
  input: MailSource & { position?: Position },
  frame: ReaderContext | undefined,
): Promise<DecryptedView<Uint8Array>> {
  const [{ mail, view }, mark] = await Promise.all([describeMail(input, frame), personalMark()]);
  // The reader does not wait for this, and is not held up if it fails.
  const noted = (mail.mails ?? [mail]).map((one) => noteSeenKeys(one, frame?.source.sender));
  Promise.all([...noted, noteKeyHolders(mail)]).catch(console.error);
  announce({ type: "opened", mail, frame: frame?.source });
  if (frame) recordStatus(frame, view.sections, input.position).catch(console.error);
  return { ...view, mark, locksAt: (await currentSession()).locksAt };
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
