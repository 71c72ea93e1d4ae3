import type { PageMail } from "../webmails/webmail.ts";

/** What a site lists when it has met PGP/MIME, an encrypted file or a key. */
export const PGP_ATTACHMENT = /\.(asc|pgp|gpg|sig)\b|PGP.?MIME|OpenPGP|autocrypt-setup/i;
/** PGP/MIME's parts may have no name. Beside a body with text, such parts are as likely those of an ordinary mail. */
const NAMELESS = /^noname|^ATT\d{5}(?!\.(htm|txt|jp|png|gif))/i;
/** The names that mail programs give to PGP/MIME's encrypted part. Where no module knows the cards, only these count. */
export const PAYLOAD = /(OpenPGP.encrypted.message|encrypted|msg|message)\.asc|encrypted\.eml\.pgp|ATT0000\d(?![.\d])/i;
/** A site that lists no attachment for PGP/MIME may still name its type. */
export const ENCRYPTED_TYPE = '[title="multipart/encrypted" i]';

export const isTelling = (name: string): boolean => PGP_ATTACHMENT.test(name) || NAMELESS.test(name);
export const looksProtected = (mail: PageMail): boolean => mail.attachmentNames().some(isTelling);
