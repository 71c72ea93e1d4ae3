/** Walks a mail's MIME tree, and takes off each layer of protection on the way: RFC 1847 and RFC 3156. */
import { decodeOctets, decodeUtf8, utf8 } from "../openpgp/bytes.ts";
import { readKeys } from "../openpgp/key/secret-key.ts";
import { checkFixedLimit } from "../openpgp/limits.ts";
import { describeMessage } from "../openpgp/message/describe.ts";
import { type Block, findBlocks } from "./blocks.ts";
import { decodeArmored } from "./charset.ts";
import { type Collector, newPart } from "./collector.ts";
import { Entity, looksLikeMime } from "./entity.ts";
import { autocryptKeys, gossipKeys, isLegacyDisplayPart, withoutLegacyDisplay } from "./headers.ts";
import { htmlToText } from "./html-text.ts";
import { armorCharset, checkDetached, openCleartext, openMessage, type Payload } from "./layers.ts";
import type { Attachment, Body, Cover, Part } from "./part.ts";

const OPENPGP_NAME = /\.(pgp|gpg|asc)$/i;
/** The names under which webmail saves the payload of a PGP/MIME mail. They say nothing about its content. */
const PAYLOAD_NAME = /^(encrypted|msg|message|noname|ATT\d+|openpgp.encrypted.message)(\.(asc|pgp|gpg|dat|bin))?$/i;

const isProtected = ({ encrypted, signatures }: Cover): boolean => encrypted || signatures.length > 0;
const isBlank = (text: string): boolean => /^(--)?$/.test(text.replace(/[\s>\p{Cf}]/gu, ""));
const succeeds = (operation: Promise<unknown>): Promise<boolean> => operation.then(Boolean, () => false);

export class Walker {
  readonly #collector: Collector;
  readonly #depth: number;

  constructor(collector: Collector, depth = 0) {
    checkFixedLimit("mimeNesting", depth);
    this.#collector = collector;
    this.#depth = depth;
  }

  get #inner(): Walker {
    return new Walker(this.#collector, this.#depth + 1);
  }

  #parse(raw: Uint8Array): Promise<Entity> {
    this.#collector.countPart();
    return Entity.parse(raw);
  }

  /** A whole mail, with its own sender. */
  async mail(raw: Uint8Array, cover: Cover): Promise<Entity> {
    const entity = await this.#parse(raw);
    const { sender = cover.sender } = entity;
    if (cover.place === "main") this.#collector.found.push(...autocryptKeys(entity, sender));
    await this.#entity(entity, newPart(cover, { sender }));
    return entity;
  }

  /** `isPayload` marks the entity directly inside a layer, whose headers are the protected ones. */
  async #entity(entity: Entity, part: Part, isPayload = false): Promise<void> {
    if (isPayload) {
      part.subject = entity.subject;
      part.participants = entity.participants;
      if (part.encrypted) this.#collector.found.push(...autocryptKeys(entity, part.sender), ...gossipKeys(entity));
    }
    const children: Entity[] = [];
    for (const raw of entity.split()) children.push(await this.#parse(raw));
    if (children.length === 0) return this.#leaf(entity, part);

    const ciphertext = await ciphertextOf(entity, children);
    const isSigned =
      entity.type === "multipart/signed" && children.length === 2 && children[1].type === "application/pgp-signature";
    if ((ciphertext || isSigned) && part.place === "main") this.#collector.isPgpMime = true;
    if (ciphertext) {
      const payload = await openMessage(this.#collector, part, await ciphertext.content());
      return payload && this.#inner.#payload(payload);
    }
    if (isSigned) {
      const signatures = await checkDetached(
        this.#collector,
        children[0].raw,
        await children[1].content(),
        part.recipient,
      );
      return this.#inner.#entity(children[0], newPart(part, { signatures: [...signatures, ...part.signatures] }), true);
    }
    if (entity.type === "multipart/alternative") return this.#inner.#alternatives(children, part);
    const shown = isPayload && part.encrypted && isLegacyDisplayPart(entity, children) ? children.slice(1) : children;
    for (const child of shown) await this.#inner.#entity(child, part);
  }

  /** One of the alternatives, so that nothing shows twice: plain text if it holds armor, and else the richest. */
  async #alternatives(children: readonly Entity[], part: Part): Promise<void> {
    const plain = children.find(({ type }) => type === "text/plain");
    const richest = children.findLast(({ type }) => type === "text/html" || type.startsWith("multipart/"));
    const content = await plain?.content();
    const hasArmor = content && findBlocks(decodeOctets(content)).length > 0;
    const known = part.bodies.length;
    await this.#entity((hasArmor ? plain : (richest ?? plain)) ?? children[children.length - 1], part);
    const added = part.bodies[known];
    if (plain && content && added?.html)
      part.bodies[known] = { ...added, ...withoutLegacyDisplay(plain, { text: await plain.text(content) }) };
  }

  async #leaf(entity: Entity, part: Part): Promise<void> {
    const data = await entity.content();
    if (!entity.isBodyText && !entity.type.startsWith("multipart/")) {
      const { type, contentId, filename = type === "message/rfc822" ? "message.eml" : "" } = entity;
      if (type === "message/rfc822" && /application\/pgp-|-----BEGIN PGP/.test(decodeOctets(data)))
        await this.#attachedMail(data, part);
      return type === "application/pgp-encrypted" && data.length < 64
        ? undefined
        : this.file({ name: filename, type, data, contentId }, part);
    }
    const show = (body: Body, into: Part): void =>
      void this.#collector.show(into).bodies.push(part.encrypted ? withoutLegacyDisplay(entity, body) : body);
    const showText = (text: string, into: Part): void => (isBlank(text) ? undefined : show({ text }, into));
    const charset = entity.parameter("charset");
    if (entity.type !== "text/html")
      return this.#text(data, part, charset, async (run, into) => showText(await entity.text(run), into));
    const html = await entity.text(data);
    const text = html.includes("BEGIN") ? htmlToText(html) : "";
    const keepsMarkup = findBlocks(text).every(({ kind }) => kind === "key");
    if (keepsMarkup) show({ html }, part);
    return this.#text(utf8(text), part, charset, (run, into) =>
      keepsMarkup ? undefined : showText(decodeArmored(run, undefined), into),
    );
  }

  /** Text that no MIME header describes. */
  plainText(data: Uint8Array, part: Part, charset?: string): Promise<void> {
    return this.#text(data, part, charset, (run, into) => {
      const words = decodeArmored(run, charset).replaceAll("\r\n", "\n");
      if (words.trim()) this.#collector.show(into).bodies.push({ text: words });
    });
  }

  /** Opens the blocks in a text, and hands each run between them to `show`, with a part that keeps it in its order. */
  async #text(
    data: Uint8Array,
    first: Part,
    charset: string | undefined,
    show: (run: Uint8Array, into: Part) => void | Promise<void>,
  ): Promise<void> {
    const unicode = decodeUtf8(data);
    const text = unicode ?? decodeOctets(data);
    const slice = (from: number, to?: number): Uint8Array =>
      unicode === undefined ? data.subarray(from, to) : utf8(text.slice(from, to));
    let part = first;
    let done = 0;
    for (const block of findBlocks(text)) {
      const bytes = slice(block.start, block.end);
      if (block.kind === "key") {
        this.#collector.found.push({
          source: "block",
          data: bytes,
          inline: !isProtected(part) && part.place === "main",
        });
        continue;
      }
      await show(slice(done, block.start), part);
      done = block.end;
      const place = part.place === "main" && !isProtected(part) ? "inline" : part.place;
      await this.#inner.block(
        bytes,
        block.kind,
        { ...part, place, block: part.block ?? bytes, quoted: part.quoted || block.quoted },
        charset,
      );
      if (this.#collector.parts.includes(part)) part = newPart(part);
    }
    await show(slice(done), part);
  }

  async block(bytes: Uint8Array, kind: Block["kind"], cover: Cover, charset?: string): Promise<void> {
    if (kind === "key") return void this.#collector.found.push({ source: "block", data: bytes, inline: true });
    const payload = await (kind === "signed" ? openCleartext : openMessage)(this.#collector, cover, bytes);
    if (!payload) return;
    if (kind === "message") return this.#payload(payload, armorCharset(bytes) ?? charset);
    this.#collector.show(payload.part).bodies.push({ text: decodeArmored(payload.data, charset) });
    const keyBlocks = findBlocks(decodeOctets(payload.data)).filter((block) => block.kind === "key");
    for (const { start, end } of keyBlocks)
      this.#collector.found.push({ source: "block", data: payload.data.subarray(start, end), inline: false });
  }

  /** What came out of a message: MIME, a secret key, a file, or text. */
  async #payload({ part, data, filename }: Payload, charset?: string, name?: string): Promise<void> {
    const shown = this.#collector.parts.length;
    const text = decodeOctets(data.subarray(0, 4096));
    if (text.trimStart().startsWith("-----BEGIN PGP PRIVATE KEY BLOCK") && name === undefined) {
      this.#collector.found.push({ source: "setup", data, inline: false });
    } else if (name === undefined && looksLikeMime(data)) await this.#entity(await this.#parse(data), part, true);
    else if (name !== undefined || text.includes("\0"))
      await this.#inner.file({ name: name || filename || "", type: "", data }, part);
    else {
      part.guessedCharset = !charset && (decodeUtf8(data) === undefined || data.includes(0x1b));
      await this.plainText(data, part, charset);
    }
    // An empty message still has a status to show.
    if (this.#collector.parts.length === shown) this.#collector.show(part);
  }

  /** Only its protected parts are shown, each as that mail's own. The signature around it is not theirs. */
  async #attachedMail(raw: Uint8Array, around: Part): Promise<void> {
    const { parts } = this.#collector;
    const from = parts.length;
    await this.#inner.mail(raw, { ...around, place: "attached", signatures: [], encrypted: false, sender: undefined });
    parts.push(...parts.splice(from).filter((part) => isProtected(part) || part.failure));
  }

  /** An attachment, which may itself be a message or a key. One that stands `alone` is not listed beside what it holds. */
  async file(file: Attachment, part: Part, { alone = false } = {}): Promise<void> {
    const { name, type, data } = file;
    const isPayload = PAYLOAD_NAME.test(name) || type === "application/autocrypt-setup";
    const suspected = isPayload || OPENPGP_NAME.test(name) || /^application\/pgp(-encrypted|-keys)?$/.test(type);
    if (suspected && (await succeeds(describeMessage(data).then(({ kind }) => kind === "encrypted")))) {
      const isWholeMail = PAYLOAD_NAME.test(name) && part.place === "main";
      if (isWholeMail) this.#collector.isPgpMime = true;
      else if (!alone) this.#collector.show(part).attachments.push(file);
      const payload = await openMessage(this.#collector, { ...part, place: isWholeMail ? "main" : "file" }, data);
      return (
        payload &&
        this.#inner.#payload(payload, armorCharset(data), isPayload ? undefined : name.replace(OPENPGP_NAME, ""))
      );
    }
    if (suspected && (await succeeds(readKeys(data))))
      this.#collector.found.push({ source: "attachment", data, inline: false });
    this.#collector.show(part).attachments.push(file);
  }
}

/**
 * The encrypted part of a PGP/MIME mail. Exchange relabels the mail as multipart/mixed and puts an empty text first.
 * Only that exact shape is taken, so that no text of a third party is ever dropped or joined.
 */
async function ciphertextOf(entity: Entity, children: readonly Entity[]): Promise<Entity | undefined> {
  const types = children.map(({ type }) => type).join(" ");
  if (entity.type === "multipart/encrypted")
    return /^application\/pgp-encrypted \S+$/.test(types) ? children[1] : undefined;
  if (entity.type !== "multipart/mixed" || types !== "text/plain application/pgp-encrypted application/octet-stream")
    return undefined;
  return decodeOctets(await children[0].content()).trim() === "" ? children[2] : undefined;
}
