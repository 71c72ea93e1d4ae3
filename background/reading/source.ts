/** Gets the mail that a frame stands for from the content script that mounted it, and opens it. */
import { BLOCKS_PER_PAGE } from "../../src/mail/blocks.ts";
import { openBlock, openFile, openMail } from "../../src/mail/open.ts";
import type { Keys, OpenedMail, Part } from "../../src/mail/part.ts";
import { decodeOctets, utf8 } from "../../src/openpgp/bytes.ts";
import type { MailSource } from "../../src/protocol/api/reading.ts";
import type { HandedSource, Source } from "../../src/protocol/page.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { PartStatus, Ticket } from "../../src/protocol/reading.ts";
import { t } from "../../src/protocol/text.ts";
import { askPage } from "../pages.ts";
import { isEnabled } from "../sites.ts";
import { keyringKeys, noKeys } from "./keys.ts";
import { bytesOfFile, growingSource, sourceOf } from "./raw.ts";

/** A frame whose ticket has been checked. */
export interface Mount {
  readonly tabId: number;
  readonly ticket: Ticket;
  readonly source: Source;
  /** Hears how many bytes of the mail's source have arrived. */
  onLoaded?(bytes: number): void;
}

/** Only the content script that mounted a frame knows its ticket, so a frame that a page embeds itself gets no further. */
export async function redeem(tabId: number | undefined, ticket: Ticket | undefined): Promise<Mount> {
  if (tabId === undefined || !Number.isInteger(ticket?.frameId) || !ticket) throw new Problem("forbidden");
  const source = await askPage({ tabId, frameId: ticket.frameId }, "source", { secret: ticket.secret }).catch(
    () => undefined,
  );
  if (!source || !(await isEnabled(source.origin))) throw new Problem("forbidden");
  return { tabId, ticket, source };
}

/** What a mail holds beyond the blocks in its text, which the page shows and so have frames of their own. */
function beyondBlocks(mail: OpenedMail): OpenedMail {
  if (mail.isPgpMime) return mail;
  const parts = mail.parts.filter(
    ({ place, encrypted, signatures, failure }) =>
      place !== "inline" && (encrypted || signatures.length > 0 || failure),
  );
  return { ...mail, parts, keys: mail.keys.filter(({ inline }) => !inline) };
}

export async function examine(
  handed: HandedSource,
  origin: string | undefined,
): Promise<"nothing" | "beside" | "instead"> {
  for await (const raw of growingSource(handed, origin)) {
    const { isPgpMime, parts, keys } = beyondBlocks(await openMail(raw, noKeys));
    if (isPgpMime || parts.length + keys.length > 0) return isPgpMime ? "instead" : "beside";
  }
  return "nothing";
}

export interface Opened extends OpenedMail, Pick<PartStatus, "fromPage"> {
  /** Set where the source knows better than the page whether the mail has other text. */
  readonly partial?: boolean;
}

/** What stays the same of a block however a page reshapes it. */
const essence = (text: string): string => text.replace(/[^A-Za-z0-9]/g, "");

/** A page can cut a block short, reshape signed text beyond repair, and hide the charset. The source has it as it was sent. */
async function openPageBlock(mount: Mount, source: Extract<Source, { kind: "block" }>, keyring: Keys): Promise<Opened> {
  const { text, block, complete, quoted, sender } = source;
  // The site sees the request, so whether it is made must not depend on the keyring or on what is decrypted.
  const request = sourceOf(mount);
  const requested = request.catch(() => undefined);
  const shown = complete ? await openBlock(utf8(text), block, { sender, quoted }, keyring) : undefined;
  const isDoubtful = ({ signatures, guessedCharset, failure }: Part): boolean =>
    !!guessedCharset ||
    signatures.some(({ status }) => status === "bad" || status === "unreadable") ||
    (!!failure && "code" in failure.error && failure.error.code === "malformed");
  if (shown && !shown.parts.some(isDoubtful)) return shown;

  const raw = await requested;
  const mail = raw && (await openMail(raw, keyring, sender));
  const wanted = essence(text);
  const isSame = (bytes: Uint8Array | undefined): boolean => {
    const candidate = bytes ? essence(decodeOctets(bytes)) : "";
    return complete ? candidate.endsWith(wanted.slice(-120)) : candidate.startsWith(wanted.slice(0, 200));
  };
  const parts = mail?.parts.filter((part) => part.place === "inline" && isSame(part.block)) ?? [];
  const keys = block === "key" ? (mail?.keys.filter(({ data }) => isSame(data)) ?? []) : (shown?.keys ?? []);
  if (parts.length > 0 || (block === "key" && keys.length > 0)) {
    return {
      isPgpMime: false,
      keys,
      partial: complete ? undefined : mail?.parts.some((part) => part.bodies.length > 0 && !isSame(part.block)),
      parts: parts
        .filter((part) => part.block === parts[0].block)
        .map((part) => ({ ...part, quoted: part.quoted || quoted })),
    };
  }
  if (shown) return { ...shown, fromPage: block === "signed" && !raw };
  // A source that stayed silent is worth another try, which its error offers.
  await request;
  throw new Problem("clipped");
}

export async function openSource(
  { file }: MailSource,
  mount: Mount | undefined,
  keyring = keyringKeys,
): Promise<Opened> {
  if (file) return openFile(file.name, await bytesOfFile(file), keyring, mount?.source.sender);
  if (!mount || mount.source.kind === "download") throw new Problem("download");
  if (mount.source.kind === "crowded") {
    const limit = t("Sealwax opens at most {count} blocks on one page, and leaves the rest as they are", {
      count: BLOCKS_PER_PAGE,
    });
    throw new Problem("too-many-blocks", limit);
  }
  if (mount.source.kind === "block") return openPageBlock(mount, mount.source, keyring);
  const raw = await sourceOf(mount);
  if (!raw) throw new Problem("no-source");
  return beyondBlocks(await openMail(raw, keyring, mount.source.sender));
}
