import { safeFileName } from "../../../src/mail/file-name.ts";
import { openFile } from "../../../src/mail/open.ts";
import type { OpenedMail } from "../../../src/mail/part.ts";
import { decodeOctets } from "../../../src/openpgp/bytes.ts";
import type { DownloadsApi } from "../../../src/protocol/requests/downloads.ts";
import { toBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError, toProblemData } from "../../../src/protocol/rpc/errors.ts";
import { noKeys } from "../../mail/decrypt.ts";
import { fetchDownload } from "../../mail/fetch-source.ts";
import { keepDownload, keptFiles, type MailAddress, readKept } from "../../mail/kept-downloads.ts";
import { type Caller, callerAs, type Handlers } from "../../platform/caller.ts";
import { broadcast } from "../../platform/events.ts";
import { watchDownloads } from "./watch.ts";

/** A damaged message counts, so that the user hears what is wrong with it. A signature without its text does not. */
function isOpenPgp({ parts, keys }: OpenedMail, bytes: Uint8Array): boolean {
  const isArmored = /-----BEGIN PGP (SIGNED )?MESSAGE/.test(decodeOctets(bytes.subarray(0, 1 << 16)));
  return (
    keys.length > 0 ||
    parts.some(
      ({ signatures, failure }) =>
        signatures.length > 0 || (!!failure && (isArmored || toProblemData(failure.error).code === "no-key")),
    )
  );
}

function mailOf(caller: Caller): MailAddress {
  const { source } = callerAs("reader", caller);
  if (source.kind !== "download") throw new ExtensionError("forbidden");
  return source;
}

export const downloads: Handlers<DownloadsApi> = {
  "content.watchDownloads": (_, caller) => watchDownloads(callerAs("content", caller)),
  async "content.keepDownload"({ mailId, file }, caller) {
    const { origin } = callerAs("content", caller);
    const bytes = await fetchDownload(file, origin);
    const name = file.name && safeFileName(file.name);
    // No key is used, since the page learns the answer.
    const opened = await openFile(name, bytes, noKeys);
    if (!opened.isPgpMime && !isOpenPgp(opened, bytes)) return false;
    await keepDownload({ origin, mailId }, { name, isMail: !!opened.mails }, bytes);
    broadcast("downloads");
    return true;
  },
  "downloads.list": (_, caller) => keptFiles(mailOf(caller)),
  "downloads.original": async ({ id }, caller) => toBase64(await readKept(mailOf(caller), id)),
};
