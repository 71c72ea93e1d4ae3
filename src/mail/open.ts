/** The ways into a mail: its source, one armored block, or a file that the user downloaded. */
import { normalizeEncoding } from "../openpgp/armor/encoding.ts";
import { decodeOctets } from "../openpgp/bytes.ts";
import { readKeys } from "../openpgp/key/secret-key.ts";
import { describeMessage } from "../openpgp/message/describe.ts";
import { type Block, findBlocks } from "./blocks.ts";
import { Collector, newPart, UNPROTECTED } from "./collector.ts";
import { looksLikeMail } from "./entity.ts";
import type { Cover, Keys, OpenedMail } from "./part.ts";
import { Walker } from "./walk.ts";

async function collect(keys: Keys, walk: (walker: Walker) => Promise<unknown>): Promise<OpenedMail> {
  const collector = new Collector(keys);
  // What was read before a limit or a fault is still shown, with the failure after it.
  await walk(new Walker(collector)).catch((error) => collector.fail(UNPROTECTED, error));
  return { parts: collector.parts, keys: collector.found, isPgpMime: collector.isPgpMime };
}

/** `sender` is whom the webmail names. It counts where the mail or the file names nobody. */
export async function openMail(raw: Uint8Array, keys: Keys, sender?: string): Promise<OpenedMail> {
  let subject: string | undefined;
  const mail = await collect(keys, async (walker) => {
    ({ subject } = await walker.mail(raw, { ...UNPROTECTED, sender }));
  });
  return { ...mail, subject };
}

export function openBlock(
  bytes: Uint8Array,
  kind: Block["kind"],
  context: Pick<Cover, "sender" | "quoted">,
  keys: Keys,
): Promise<OpenedMail> {
  return collect(keys, (walker) =>
    walker.block(bytes, kind, { ...UNPROTECTED, ...context, place: "inline", block: bytes }),
  );
}

/** A saved mail, the payload of a PGP/MIME mail, an encrypted or a signed file, or keys. */
export async function openFile(name: string, data: Uint8Array, keys: Keys, sender?: string): Promise<OpenedMail> {
  const text = normalizeEncoding(data);
  if (looksLikeMail(text)) return openMail(text, keys, sender);
  const cover = { ...UNPROTECTED, sender };
  return collect(keys, async (walker) => {
    const blocks = findBlocks(decodeOctets(text));
    const isProse = blocks.some(({ kind }) => kind === "signed" || (kind === "message" && blocks.length > 1));
    if (isProse) return walker.plainText(text, newPart(cover));
    if (await readKeys(data).then(Boolean, () => false)) return walker.block(data, "key", cover);
    // A browser adds a number to the name of a file that it has saved before.
    const plainName = name.replace(/ ?\(\d+\)(?=(\.\w+)?$)/, "");
    const isNamedFile =
      (await describeMessage(data)).kind === "encrypted" &&
      /\.\w+\.(pgp|gpg|asc)$/i.test(plainName) &&
      !/\.eml\.\w+$/i.test(plainName);
    return isNamedFile
      ? walker.file({ name: plainName, type: "", data }, newPart(cover), { alone: true })
      : walker.block(data, "message", cover);
  });
}
