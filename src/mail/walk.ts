/** Walks a mail's MIME tree, and takes off each layer of protection on the way: RFC 1847 and RFC 3156. */
import { normalizeEncoding } from "../openpgp/armor/encoding.ts";
import { decodeOctets, decodeUtf8, utf8 } from "../openpgp/bytes.ts";
import { readKeys } from "../openpgp/key/secret-key.ts";
import { checkFixedLimit } from "../openpgp/limits.ts";
import { describeMessage } from "../openpgp/message/describe.ts";
import { type Block, findBlocks } from "./blocks.ts";
import { decodeArmored, isGuessed } from "./charset.ts";
import { type Collector, newPart } from "./collector.ts";
import { withProtected } from "./display-headers.ts";
import { Entity, looksLikeMime } from "./entity.ts";
import { nameOfContent } from "./file-name.ts";
import { TNEF, typeByContent } from "./file-type.ts";
import { autocryptKeys, gossipKeys, isAutomatic, isLegacyDisplayPart, withoutLegacyDisplay } from "./headers.ts";
import { htmlToText } from "./html-text.ts";
import { armorCharset, checkDetached, openCleartext, openMessage, type Payload, signedForms } from "./layers.ts";
import type { Attachment, Body, Part, ProtectionState } from "./part.ts";
import { takeSubjectLine } from "./partitioned.ts";
import { looksLikeKeys, OPENPGP_NAME, PAYLOAD_NAME, presentationOf, splitBackup } from "./payload.ts";
import { savedMails } from "./saved-mail.ts";
import { readTnef } from "./tnef.ts";
import { unobtrusivelySigned } from "./unobtrusive-signatures.ts";

/** `payload` is the entity directly inside a layer, whose headers are the protected ones. `unshown` is in an alternative that is not shown. */
type Role = "mail" | "payload" | "unshown";

const MAIL_TYPE = /^message\/(rfc822|global)$/;

const isProtected = ({ encrypted, signatures }: ProtectionState): boolean => encrypted || signatures.length > 0;
const isBlank = (text: string): boolean =>
  !/[^\s>\p{Cf}-]/u.test(text) && /^(--)?$/.test(text.replace(/[\s>\p{Cf}]/gu, ""));
const succeeds = (operation: Promise<unknown>): Promise<boolean> => operation.then(Boolean, () => false);

/** The control part of PGP/MIME, which says nothing to a person. */
const isVersion = (data: Uint8Array): boolean => data.length < 256 && /^\s*$|\bversion:/i.test(decodeOctets(data));
const withGuess = (body: Body, bytes: Uint8Array, charset: string | undefined): Body =>
  isGuessed(bytes, charset) ? { ...body, guessedCharset: true } : body;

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
  async mail(raw: Uint8Array, protection: ProtectionState): Promise<Entity> {
    const entity = await this.#parse(raw);
    const { sender = protection.sender } = entity;
    if (protection.place === "main") this.#collector.found.push(...autocryptKeys(entity, sender));
    await this.#entity(entity, newPart(protection, { sender, envelope: entity.envelope }), "mail");
    return entity;
  }

  async #entity(entity: Entity, part: Part, role?: Role): Promise<void> {
    const isPayload = role === "payload";
    const inherited = role === "unshown" ? role : undefined;
    if (part.place === "main" && isAutomatic(entity)) this.#collector.isAutomatic = true;
    if (isPayload) {
      part.subject = entity.subject;
      part.envelope = withProtected(part.envelope, entity.envelope);
      part.participants = entity.participants;
      if (part.encrypted) this.#collector.found.push(...autocryptKeys(entity, part.sender), ...gossipKeys(entity));
    }
    const children: Entity[] = [];
    for (const raw of entity.split()) children.push(await this.#parse(raw));
    if (children.length === 0) return this.#leaf(entity, part, inherited);

    const footer = part.place === "main" && !isProtected(part) ? await footerOf(entity, children) : undefined;
    const ciphertext = await ciphertextOf(entity, footer === undefined ? children : children.slice(1));
    const isSigned =
      entity.type === "multipart/signed" && children.length === 2 && children[1].type === "application/pgp-signature";
    const unobtrusive = role === "mail" ? unobtrusivelySigned(entity, children) : undefined;
    if ((ciphertext || isSigned || unobtrusive) && part.place === "main") this.#collector.isPgpMime = true;
    if (ciphertext) {
      await this.#leaf(children[children.length - 2], part);
      const payload = await openMessage(this.#collector, part, await ciphertext.content());
      if (payload) await this.#inner.#payload(payload);
      if (footer?.trim()) this.#collector.show(newPart(part, { place: "footer" })).bodies.push({ text: footer });
      return;
    }
    if (isSigned) return this.#inner.#signed(children[0], await children[1].content(), part);
    if (unobtrusive) return this.#inner.#signed(await this.#parse(unobtrusive.content), unobtrusive.signature, part);
    if (entity.type === "multipart/alternative" && !inherited) return this.#inner.#alternatives(children, part);
    const shown = isPayload && part.encrypted && isLegacyDisplayPart(entity, children) ? children.slice(1) : children;
    for (const child of shown) await this.#inner.#entity(child, part, inherited);
  }

  async #signed(content: Entity, signature: Uint8Array, around: Part): Promise<void> {
    const forms = signedForms(content.raw);
    const { data, signatures } = await checkDetached(this.#collector, forms, signature, around.recipient);
    const part = newPart(around, { signatures: [...signatures, ...around.signatures] });
    const signed = signatures.some(({ correct }) => correct) ? await Entity.parse(data) : content;
    await this.#showing(part, () => this.#entity(signed, part, "payload"));
  }

  /** An empty layer still has a status to show. */
  async #showing(part: Part, walk: () => Promise<void>): Promise<void> {
    const shown = this.#collector.parts.length;
    await walk();
    if (this.#collector.parts.length === shown) this.#collector.show(part);
  }

  /** One alternative is shown, so that nothing shows twice: plain text if it holds armor, and else the richest. */
  async #alternatives(children: readonly Entity[], part: Part): Promise<void> {
    const plain = children.find(({ type, isBodyText }) => isBodyText && type === "text/plain");
    const richest = children.findLast(
      ({ type, isBodyText }) => (isBodyText && type === "text/html") || type.startsWith("multipart/"),
    );
    const content = await plain?.content();
    const isArmored = content && findBlocks(decodeOctets(content)).length > 0;
    const chosen = isArmored ? plain : (richest ?? plain);
    const known = part.bodies.length;
    if (chosen) await this.#entity(chosen, part);
    const added = part.bodies[known];
    if (plain && content && plain !== chosen) {
      if (added?.html === undefined || added.text !== undefined || typeByContent(content))
        await this.#entity(plain, part);
      else part.bodies[known] = { ...added, ...withoutLegacyDisplay(plain, { text: await plain.text(content) }) };
    }
    for (const other of children) if (other !== chosen && other !== plain) await this.#entity(other, part, "unshown");
  }

  async #leaf(entity: Entity, part: Part, role?: Role): Promise<void> {
    const data = await entity.content();
    const isText = (entity.isBodyText || entity.type.startsWith("multipart/")) && !typeByContent(data);
    // Unshown text is a file, unless it has armor: that is opened, if the shown alternative did not have it.
    const unshown = isText && role ? (entity.type === "text/html" ? htmlToText : String)(decodeOctets(data)) : "";
    const blocks = findBlocks(unshown).map(({ start, end }) => unshown.slice(start, end));
    if (blocks.length > 0 && blocks.every((block) => this.#collector.knows(block))) return;
    if (!isText || (role && blocks.length === 0)) {
      const { type, contentId, filename = MAIL_TYPE.test(type) ? "message.eml" : "" } = entity;
      const [charset, method] = ["charset", "method"].map((name) => entity.parameter(name));
      return type === "application/pgp-encrypted" && isVersion(data)
        ? undefined
        : this.file({ name: filename, type, data, contentId, charset, method }, part);
    }
    const show = (body: Body, into: Part): void =>
      void this.#collector.show(into).bodies.push(part.encrypted ? withoutLegacyDisplay(entity, body) : body);
    const showText = (body: Body, into: Part): void => (isBlank(body.text ?? "") ? undefined : show(body, into));
    const charset = entity.parameter("charset");
    if (entity.type !== "text/html")
      return this.#text(data, part, charset, async (run, into) =>
        showText(withGuess({ text: await entity.text(run) }, run, charset), into),
      );
    const html = await entity.text(data);
    const text = html.includes("BEGIN") ? htmlToText(html) : "";
    const keepsMarkup = findBlocks(text).every(({ kind }) => kind === "key");
    if (keepsMarkup) show(withGuess({ html }, data, charset), part);
    return this.#text(utf8(text), part, charset, (run, into) =>
      keepsMarkup ? undefined : showText({ text: decodeArmored(run, undefined) }, into),
    );
  }

  /** Text that no MIME header describes. */
  plainText(data: Uint8Array, part: Part, charset?: string): Promise<void> {
    return this.#text(data, part, charset, (run, into) => {
      const words = decodeArmored(run, charset).replaceAll("\r\n", "\n");
      if (words.trim()) this.#collector.show(into).bodies.push(withGuess({ text: words }, run, charset));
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
      this.#collector.note(text.slice(block.start, block.end));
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

  async block(bytes: Uint8Array, kind: Block["kind"], protection: ProtectionState, charset?: string): Promise<void> {
    if (kind === "key") return void this.#collector.found.push({ source: "block", data: bytes, inline: true });
    const payload = await (kind === "signed" ? openCleartext : openMessage)(this.#collector, protection, bytes);
    if (!payload) return;
    if (kind === "message") return this.#payload(payload, armorCharset(bytes) ?? charset);
    const text = decodeArmored(payload.data, charset);
    this.#collector.show(payload.part).bodies.push(withGuess({ text }, payload.data, charset));
    const keyBlocks = findBlocks(decodeOctets(payload.data)).filter((block) => block.kind === "key");
    for (const { start, end } of keyBlocks)
      this.#collector.found.push({ source: "block", data: payload.data.subarray(start, end), inline: false });
  }

  /** A file that the user gave, which is one message. */
  async messageFile(name: string, message: Uint8Array, protection: ProtectionState): Promise<void> {
    const payload = await openMessage(this.#collector, protection, message);
    return payload && this.#payload(payload, armorCharset(message), name);
  }

  /** What came out of a message: MIME, keys, a file, or text. `outer` is the name of the file that the message was in. */
  #payload({ part, data, filename }: Payload, charset?: string, outer?: string): Promise<void> {
    return this.#showing(part, async () => {
      if (looksLikeMime(data)) return this.#entity(await this.#parse(data), part, "payload");
      const { isText, name } = presentationOf(data, outer, filename);
      if (!isText) return this.#inner.file({ name: name ?? "", type: "", data }, part);
      const { keys, rest } = splitBackup(data);
      if (keys) this.#collector.found.push({ source: "setup", data: keys, inline: false });
      part.guessedCharset = !charset && (decodeUtf8(rest) === undefined || rest.includes(0x1b));
      await this.plainText(rest, part, charset);
      if (!name && part.encrypted) takeSubjectLine(part);
      const isOwnText = !keys && part.bodies.length > 0;
      if (name && isOwnText) part.attachments.push({ name, type: "text/plain", data });
    });
  }

  /**
   * Its parts are shown as that mail's own: the signature around it is not theirs. Outside all protection the webmail
   * can show it, so then only its protected parts count.
   */
  async #attachedMail(raw: Uint8Array, around: Part): Promise<void> {
    const enclosed = isProtected(around) || around.enclosed;
    if (!enclosed && !/application\/pgp-|-----BEGIN PGP|\nSig:/.test(decodeOctets(raw))) return;
    const { parts } = this.#collector;
    const from = parts.length;
    const own = { place: "attached", enclosed, signatures: [], encrypted: false, sender: undefined } as const;
    const protection = newPart(around, {
      ...own,
      weakCipher: false,
      unannouncedCipher: undefined,
      recipient: undefined,
    });
    const { envelope, sender } = await this.#inner.mail(raw, protection);
    if (!enclosed) parts.push(...parts.splice(from).filter((part) => isProtected(part) || part.failure));
    else if (parts.length === from) parts.push(newPart(protection, { envelope, sender }));
    if (parts.length > from) parts[from].heading = envelope;
  }

  /** An attachment, which may itself be a message or a key. One that stands `alone` is not listed beside what it holds. */
  async file(file: Attachment, part: Part, { alone = false } = {}): Promise<void> {
    const { name, type, data } = file;
    const isPayload = PAYLOAD_NAME.test(name) || type === "application/autocrypt-setup";
    const isNamedSo = isPayload || OPENPGP_NAME.test(name) || /^application\/pgp(-encrypted|-keys)?$/.test(type);
    const isArmor = /^\s*-----BEGIN PGP MESSAGE/.test(decodeOctets(data.subarray(0, 64)));
    if ((isNamedSo || isArmor) && (await succeeds(describeMessage(data).then(({ kind }) => kind === "encrypted")))) {
      const isWholeMail = PAYLOAD_NAME.test(name) && part.place === "main";
      if (isWholeMail) this.#collector.isPgpMime = true;
      else if (!alone) this.#collector.show(part).attachments.push(file);
      const payload = await openMessage(
        this.#collector,
        isWholeMail ? part : { ...part, place: "file", fileName: name },
        data,
      );
      if (!payload) return;
      if (isPayload || !OPENPGP_NAME.test(name))
        return this.#inner.#payload(payload, armorCharset(data), isWholeMail ? undefined : name);
      return this.#inner.file(
        { name: nameOfContent(name, payload.filename), type: "", data: payload.data },
        payload.part,
      );
    }
    if ((isNamedSo || (part.encrypted && looksLikeKeys(data))) && (await succeeds(readKeys(data))))
      this.#collector.found.push({ source: "attachment", data, inline: false });
    this.#collector.show(part).attachments.push(file);
    if (typeByContent(data) === TNEF) await this.#inner.#winmail(data, part);
    const mails = MAIL_TYPE.test(type) ? [data] : /\.eml$/i.test(name) ? savedMails(name, normalizeEncoding(data)) : [];
    for (const raw of mails) this.#collector.attachedMails.push(() => this.#attachedMail(raw, part));
  }

  /** Its files are listed beside it. Armor in its text is opened, unless the mail's own text has had the same. */
  async #winmail(data: Uint8Array, part: Part): Promise<void> {
    const { files, body, text } = readTnef(data, this.#collector.countPart);
    part.attachments.push(...body);
    for (const file of files) await this.file(file, part);
    for (const { kind, start, end, quoted } of findBlocks(text)) {
      const bytes = utf8(text.slice(start, end));
      if (kind === "key") this.#collector.found.push({ source: "attachment", data: bytes, inline: false });
      else if (!this.#collector.knows(text.slice(start, end)))
        await this.block(bytes, kind, { ...part, place: "file", quoted: part.quoted || quoted });
    }
  }
}

/** Roundcube's `generic_message_footer` becomes a part before the two that RFC 3156 allows. Armor makes it more than a footer. */
async function footerOf(entity: Entity, [first, ...rest]: readonly Entity[]): Promise<string | undefined> {
  const isShape = entity.type === "multipart/encrypted" && first.type === "text/plain" && first.isBodyText;
  if (!isShape || !(await ciphertextOf(entity, rest))) return undefined;
  const text = await first.text(await first.content());
  return findBlocks(text).length === 0 ? text : undefined;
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
