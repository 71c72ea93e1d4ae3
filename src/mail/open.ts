/** Opens a mail from its source, one armored block, or a file that the user downloaded. */
import { normalizeEncoding } from "../openpgp/armor/encoding.ts";
import { decodeOctets } from "../openpgp/bytes.ts";
import { SealwaxError } from "../openpgp/errors.ts";
import { readKeys } from "../openpgp/key/secret-key.ts";
import { describeMessage } from "../openpgp/message/describe.ts";
import { type Block, findBlocks } from "./blocks.ts";
import { Collector, newPart, UNPROTECTED } from "./collector.ts";
import type { Entity } from "./entity.ts";
import { TNEF, typeByContent } from "./file-type.ts";
import type { FoundKeys, Keys, OpenedMail, ProtectionState } from "./part.ts";
import { joinPartitioned } from "./partitioned.ts";
import { savedMails } from "./saved-mail.ts";
import { checkSignedFiles } from "./signed-files.ts";
import { Walker } from "./walk.ts";

/** The most mails that are opened from one mbox. */
const MAX_MAILS = 100;

async function collect(keys: Keys, walk: (walker: Walker) => Promise<unknown>): Promise<OpenedMail> {
  const collector = new Collector(keys);
  // What was read before a limit or a fault is still shown, with the failure after it.
  await walk(new Walker(collector))
    .then(() => collector.openAttachedMails())
    .then(() => checkSignedFiles(collector))
    .catch((error) => collector.fail(UNPROTECTED, error));
  const { parts, found, isPgpMime, isAutomatic } = collector;
  const isHeader = ({ source }: FoundKeys): boolean => source === "autocrypt" || source === "gossip";
  return {
    parts: joinPartitioned(parts),
    keys: found.filter((one) => !(isAutomatic && isHeader(one))),
    isPgpMime,
    isAutomatic,
  };
}

/** `sender` is whom the webmail names. It counts where the mail or the file names nobody. */
export async function openMail(raw: Uint8Array, keys: Keys, sender?: string): Promise<OpenedMail> {
  let head: Entity | undefined;
  const mail = await collect(keys, async (walker) => {
    head = await walker.mail(raw, { ...UNPROTECTED, sender });
  });
  return { ...mail, subject: head?.subject, date: head?.date, sender: head?.sender, people: head?.people };
}

async function openMails(raws: readonly Uint8Array[], keys: Keys, sender?: string): Promise<OpenedMail> {
  const mails: OpenedMail[] = [];
  for (const raw of raws.slice(0, MAX_MAILS)) {
    const mail = await openMail(raw, keys, sender);
    mails.push(mail.parts.length > 0 ? mail : { ...mail, parts: [newPart(UNPROTECTED, { sender: mail.sender })] });
  }
  if (raws.length > MAX_MAILS) {
    const rest = `The file has ${raws.length} mails, and all after the first ${MAX_MAILS} are left out`;
    mails.push(await collect(keys, () => Promise.reject(new SealwaxError("limit", rest))));
  }
  return { ...mails[0], mails, parts: mails.flatMap(({ parts }) => parts), keys: mails.flatMap((mail) => mail.keys) };
}

export function openBlock(
  bytes: Uint8Array,
  kind: Block["kind"],
  context: Pick<ProtectionState, "sender" | "quoted">,
  keys: Keys,
): Promise<OpenedMail> {
  return collect(keys, (walker) =>
    walker.block(bytes, kind, { ...UNPROTECTED, ...context, place: "inline", block: bytes }),
  );
}

/** Saved mails, the payload of a PGP/MIME mail, an encrypted or a signed file, keys, or a winmail.dat. */
export async function openFile(name: string, data: Uint8Array, keys: Keys, sender?: string): Promise<OpenedMail> {
  const protection = { ...UNPROTECTED, sender };
  if (typeByContent(data) === TNEF)
    return collect(keys, (walker) => walker.file({ name, type: TNEF, data }, newPart(protection)));
  const text = normalizeEncoding(data);
  const mails = savedMails(name, text);
  if (mails.length > 0) return openMails(mails, keys, sender);
  return collect(keys, async (walker) => {
    const blocks = findBlocks(decodeOctets(text));
    const isProse = blocks.some(({ kind }) => kind === "signed" || (kind === "message" && blocks.length > 1));
    if (isProse) return walker.plainText(text, newPart(protection));
    if (await readKeys(data).then(Boolean, () => false)) return walker.block(data, "key", protection);
    // A browser adds a number to the name of a file that it has saved before.
    const plainName = name.replace(/ ?\(\d+\)(?=(\.\w+)?$)/, "");
    const isNamedFile =
      (await describeMessage(data)).kind === "encrypted" &&
      /\.\w+\.(pgp|gpg|asc)$/i.test(plainName) &&
      !/\.eml\.\w+$/i.test(plainName);
    return isNamedFile
      ? walker.file({ name: plainName, type: "", data }, newPart(protection), { alone: true })
      : walker.messageFile(plainName, data, protection);
  });
}
