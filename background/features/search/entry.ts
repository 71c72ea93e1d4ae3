/** From an opened mail to what is remembered of it. */
import type { OpenedMail, Part } from "../../../src/mail/part.ts";
import { plainTextOf } from "../../../src/mail/plain-text.ts";
import { decodeOctets } from "../../../src/openpgp/bytes.ts";
import { printable } from "../../../src/openpgp/printable.ts";
import type { Body } from "../../../src/protocol/model/read.ts";
import type { Correspondent, RememberedMail, RememberedPart } from "../../../src/protocol/model/search.ts";
import { describePart } from "../../mail/view-model.ts";

/** Characters of a mail's text, and of a subject, a name or a link. */
const [MAX_TEXT, MAX_LINE] = [200_000, 2000];
const MAX_PEOPLE = 500;

export interface Entry {
  /** The same for one mail, whether it was sent, opened or read from a file. */
  readonly identity: string;
  readonly mail: RememberedMail;
}

/** What is known of a mail apart from itself. `link` is a content script's word. */
export interface Whereabouts {
  readonly origin?: string;
  readonly link?: string;
  readonly sender?: string;
  readonly subject?: string;
  /** The page shows other text beside it. */
  readonly partial?: boolean;
}

export const isOpenedProtection = ({ encrypted, signatures, failure }: Part): boolean =>
  !failure && (encrypted || signatures.length > 0);

const isOwn = ({ place, quoted }: Part): boolean => !quoted && (place === "main" || place === "inline");
const letters = (text: string): string => text.replace(/[^A-Za-z0-9]/g, "");

/** What stays the same of a part's armor however a page reshapes it. Of a long one, both ends. */
export function armorOf({ block, ciphertext }: Part): string | undefined {
  const armor = block ?? ciphertext;
  if (!armor) return undefined;
  const [head, tail] = [armor.subarray(0, 32_768), armor.subarray(-2048)].map((end) => letters(decodeOctets(end)));
  return head.slice(0, 16_384) + tail.slice(-200);
}

/** What the reader shows. The plain alternative of formatted text can say something else. */
const textOf = ({ html, text = "" }: Body): string => (html === undefined ? text : plainTextOf(html.slice(0, 2 << 20)));
const line = (text: string | undefined): string | undefined => (text ? printable(text.slice(0, MAX_LINE)) : undefined);
const person = ({ name, address }: Correspondent): Correspondent => ({ name: line(name), address: line(address) });

function linkWithin(origin: string | undefined, link = ""): string | undefined {
  const url = link.length <= MAX_LINE ? URL.parse(link) : null;
  // A `blob:` address has its maker's origin too.
  return url?.href.startsWith(`${origin}/`) ? url.href : undefined;
}

export const timeOf = (date = ""): number | undefined => Date.parse(date) || undefined;

async function partsOf(parts: readonly Part[], titled: Part | undefined, isPartial = false): Promise<RememberedPart[]> {
  const partial = isPartial || parts.filter(({ place }) => place === "main" || place === "inline").length > 1;
  const views = await Promise.all(parts.map((part) => describePart(part, partial)));
  let room = MAX_TEXT;
  return views.map(({ bodies, files, heading, subject = heading?.subject }, i): RememberedPart => {
    const { encrypted, weakCipher, unannouncedCipher, sender, scope, problem } = views[i];
    const signatures = views[i].signatures.map((signature) => ({ ...signature, chain: [] }));
    const whole = bodies.map(textOf).join("\n\n").trim();
    const text = whole.slice(0, room);
    room -= text.length;
    return {
      status: { encrypted, weakCipher, unannouncedCipher, sender, scope, signatures, problem },
      subject: parts[i] === titled ? undefined : subject?.slice(0, MAX_LINE),
      text,
      isClipped: text.length < whole.length || undefined,
      files: files.map(({ name }) => name),
    };
  });
}

/** The mail has to have a part. */
export async function entryOf(opened: OpenedMail, where: Whereabouts = {}): Promise<Entry> {
  const own = opened.parts.filter(isOwn);
  const lead = own.find(isOpenedProtection);
  const titled = lead?.subject ? lead : undefined;
  const parts = await partsOf(opened.parts, titled, where.partial);
  const address = opened.sender ?? own[0]?.sender ?? where.sender;
  const to = opened.people?.to ?? lead?.participants?.filter((one) => one !== address).map((address) => ({ address }));
  const signed = lead?.signatures[0]?.signature?.created;
  const mail: RememberedMail = {
    subject: line(titled?.subject ?? opened.subject ?? where.subject) ?? "",
    from: person({ name: opened.people?.from?.name, address }),
    to: to?.slice(0, MAX_PEOPLE).map(person) ?? [],
    // A sender could else stay at the top of the list for good.
    date: Math.min(timeOf(opened.date) ?? Number(signed ?? Date.now()), Date.now()),
    site: where.origin,
    link: linkWithin(where.origin, where.link),
    hasHeaders: opened.date !== undefined,
    parts,
  };
  // A Message-ID would let anyone who knows it replace the mail, and a page does not show it.
  const armored = lead ?? (own.length === 0 ? opened.parts.find(isOpenedProtection) : undefined);
  const words = parts.flatMap(({ text, files }) => [text.replace(/[\s>]+/g, ""), files]);
  return {
    identity: (armored && armorOf(armored)) ?? JSON.stringify([address, opened.date, mail.subject, words]),
    mail,
  };
}

/** Opening a mail again brings its status and its link up to date, and loses nothing that was known. */
export function merged(known: RememberedMail, seen: RememberedMail): RememberedMail {
  const readable = ({ parts }: RememberedMail): number => parts.filter(({ status }) => !status.problem).length;
  const gain = Number(seen.hasHeaders) - Number(known.hasHeaders) || readable(seen) - readable(known);
  const [better, other] = gain > 0 || (gain === 0 && seen.site) ? [seen, known] : [known, seen];
  const { site, link } = seen.link || (seen.site && !known.link) ? seen : known;
  // Only the draft knows of a blind copy.
  const more = other.to.filter((one) => !better.to.some(({ address }) => address === one.address));
  const date = known.hasHeaders === seen.hasHeaders ? known.date : better.date;
  return { ...better, to: [...better.to, ...more].slice(0, MAX_PEOPLE), date, site, link };
}
