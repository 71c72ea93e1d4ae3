import { readKept } from "./kept-downloads.ts";
/** Gets the mail that a frame stands for from the content script that mounted it, and opens it. */

import { t } from "../../src/i18n/i18n.ts";
import { BLOCKS_PER_PAGE } from "../../src/mail/blocks.ts";
import { openBlock, openFile, openMail } from "../../src/mail/open.ts";
import type { Keys, OpenedMail, Part } from "../../src/mail/part.ts";
import { isHtmlFile, isOfHtmlFile } from "../../src/mail/partitioned.ts";
import { decodeOctets, utf8 } from "../../src/openpgp/bytes.ts";
import type { FrameContent } from "../../src/protocol/model/frames.ts";
import type { RawMessageRef } from "../../src/protocol/model/mail-source.ts";
import type { PartStatus } from "../../src/protocol/model/read.ts";
import type { MailSource } from "../../src/protocol/requests/read.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import type { ReaderContext } from "../platform/caller.ts";
import { keyringKeys, noKeys } from "./decrypt.ts";
import { bytesOfFile, growingSource, sourceOf } from "./fetch-source.ts";
import { asBodyOf, blocksBeside } from "./formatted-download.ts";

/** What a mail holds beyond the blocks in its text, which the page shows and so have frames of their own. */
function nonInlineParts(mail: OpenedMail): OpenedMail {
  if (mail.isPgpMime) return mail;
  // The formatted text belongs to the frame of the block that it stands for.
  const hasBlock = mail.parts.some(
    ({ place, quoted, encrypted, failure }) => place === "inline" && !quoted && (encrypted || failure),
  );
  const parts = mail.parts
    .filter(
      ({ place, encrypted, signatures, failure, enclosed, block }) =>
        place !== "inline" && (encrypted || signatures.length > 0 || failure || (enclosed && !block)),
    )
    .filter((part) => !(hasBlock && isOfHtmlFile(part)));
  return { ...mail, parts, keys: mail.keys.filter(({ inline }) => !inline) };
}

export async function examine(
  handed: RawMessageRef,
  origin: string | undefined,
): Promise<"nothing" | "beside" | "instead"> {
  for await (const raw of growingSource(handed, origin)) {
    const { isPgpMime, parts, keys } = nonInlineParts(await openMail(raw, noKeys));
    if (isPgpMime || parts.length + keys.length > 0) return isPgpMime ? "instead" : "beside";
  }
  return "nothing";
}

export interface Opened extends OpenedMail, Pick<PartStatus, "fromPage"> {
  /** Set where the source knows better than the page whether the mail has other text. */
  readonly partial?: boolean;
  /** Opens all of the source that this is a part of. The site sees no further request. */
  whole?(): Promise<OpenedMail | undefined>;
}

/** What stays the same of a block however a page reshapes it. */
const alphanumerics = (text: string): string => text.replace(/[^A-Za-z0-9]/g, "");

/** A page can cut a block short, reshape signed text beyond repair, and hide the charset. The source has it as it was sent. */
async function openPageBlock(
  frame: ReaderContext,
  source: Extract<FrameContent, { kind: "block" }>,
  keyring: Keys,
): Promise<Opened> {
  const { text, block, complete, quoted, sender } = source;
  // The site sees the request, so whether it is made must not depend on the keyring or on what is decrypted.
  const request = sourceOf(frame);
  const requested = request.catch(() => undefined);
  const shown = complete ? await openBlock(utf8(text), block, { sender, quoted }, keyring) : undefined;
  const isDoubtful = ({ signatures, guessedCharset, failure }: Part): boolean =>
    !!guessedCharset ||
    signatures.some(({ status }) => status === "bad" || status === "unreadable") ||
    (!!failure && "code" in failure.error && failure.error.code === "malformed");
  const wantsHtml = source.hasHtml && !quoted && (shown?.parts.some(({ encrypted }) => encrypted) ?? true);
  const whole: Opened["whole"] = () => requested.then((raw) => raw && openMail(raw, keyring, sender));
  if (shown && !wantsHtml && !shown.parts.some(isDoubtful)) return { ...shown, whole };

  const raw = await requested;
  const mail = raw && (await openMail(raw, keyring, sender));
  const wanted = alphanumerics(text);
  const isSame = (bytes: Uint8Array | undefined): boolean => {
    const candidate = bytes ? alphanumerics(decodeOctets(bytes)) : "";
    return complete ? candidate.endsWith(wanted.slice(-120)) : candidate.startsWith(wanted.slice(0, 200));
  };
  const parts = mail?.parts.filter((part) => (part.place === "inline" || part.enclosed) && isSame(part.block)) ?? [];
  const keys = block === "key" ? (mail?.keys.filter(({ data }) => isSame(data)) ?? []) : (shown?.keys ?? []);
  if (parts.length > 0 || (block === "key" && keys.length > 0)) {
    return {
      isPgpMime: false,
      isAutomatic: mail?.isAutomatic,
      whole: async () => mail,
      keys,
      partial: complete ? undefined : mail?.parts.some((part) => part.bodies.length > 0 && !isSame(part.block)),
      parts: parts
        .filter((part) => part.block === parts[0].block)
        .map((part) => ({ ...part, quoted: part.quoted || quoted }))
        .concat((wantsHtml && mail?.parts.filter(isOfHtmlFile)) || []),
    };
  }
  if (shown) return { ...shown, fromPage: block === "signed" && !raw };
  // A source that stayed silent is worth another try, which its error offers.
  await request;
  throw new ExtensionError("clipped");
}

export async function openSource(
  { file }: MailSource,
  frame: ReaderContext | undefined,
  keyring = keyringKeys,
): Promise<Opened> {
  if (file) {
    const place = frame?.source;
    const bytes = file.kept && place?.kind === "download" ? readKept(place, file.kept) : bytesOfFile(file);
    // The page is asked by the file's name alone, and so learns nothing of the keyring.
    const blocks = frame && isHtmlFile(file.name) ? await blocksBeside(frame).catch(() => []) : [];
    return asBodyOf(blocks, await openFile(file.name, await bytes, keyring, place?.sender), keyring);
  }
  if (!frame) throw new ExtensionError("download");
  if (frame.source.kind === "download")
    throw new ExtensionError(frame.source.hint.names.length > 0 ? "download" : "download-mail");
  if (frame.source.kind === "crowded") {
    const limit = t("Sealwax opens at most {count} blocks on one page, and leaves the rest as they are", {
      count: BLOCKS_PER_PAGE,
    });
    throw new ExtensionError("too-many-blocks", limit);
  }
  if (frame.source.kind === "block") return openPageBlock(frame, frame.source, keyring);
  const raw = await sourceOf(frame);
  if (!raw) throw new ExtensionError("no-source");
  const mail = await openMail(raw, keyring, frame.source.sender);
  return { ...nonInlineParts(mail), whole: async () => mail };
}
