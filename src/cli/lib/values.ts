/** The plain values of the Stateless OpenPGP CLI: dates, passwords and session keys (its sections 6.1, 7.7 and 7.9). */
import { normalizeEncoding } from "../../openpgp/armor/encoding.ts";
import { decodeText, decodeUtf8, fromHex, toHex } from "../../openpgp/bytes.ts";
import type { Passphrase } from "../../openpgp/crypto/s2k.ts";
import type { SessionKey } from "../../openpgp/message/session-key.ts";
import { fromSeconds, toSeconds } from "../../openpgp/time.ts";
import { Failure } from "./failure.ts";
import { readInput } from "./files.ts";

const DATE = /^(\d{4})-?(\d\d)-?(\d\d)(?:[T ](\d\d):?(\d\d)(?::?(\d\d)(?:[.,]\d+)?)?(?:Z|([+-]\d\d):?(\d\d)?))?$/i;

/** A day without a time is its first second in UTC. A time without a zone is ambiguous, and refused. */
export function parseDate(text: string): Date {
  if (text === "now") return fromSeconds(toSeconds(new Date()));
  const [, year, month, day, hour = "00", minute = "00", second = "00", zone = "+00", zoneMinute = "00"] =
    DATE.exec(text) ?? [];
  const date = new Date(`${year}-${month}-${day}T${hour}:${minute}:${second}${zone}:${zoneMinute}`);
  // JavaScript would roll 30 February over into March.
  if (Number.isNaN(date.getTime()) || new Date(`${year}-${month}-${day}`).getUTCDate() !== Number(day)) {
    const fault = DATE.test(text) || !DATE.test(`${text}Z`) ? "is not a date" : "has no time zone";
    throw new Failure("unsupportedOption", `"${text}" ${fault}: write it as 2024-05-17T12:00:00Z or 2024-05-17`);
  }
  return date;
}

const readPassword = (name: string): Uint8Array =>
  readInput(name, "; a password is given in a file, as @ENV:NAME or as @FD:NUMBER");

/** A password that protects something new. It has to be one that a person can type again. */
export function readNewPassword(name: string): string {
  const password = decodeUtf8(normalizeEncoding(readPassword(name)))?.trimEnd();
  if (password === "") throw new Failure("passwordNotReadable", `The password in ${name} is empty`);
  if (password === undefined || /[^\P{Cc}\t]|\ufffd/u.test(password)) {
    throw new Failure("passwordNotReadable", `The password in ${name} is not one line of UTF-8 text`);
  }
  return password;
}

/** Each password as text without the blanks at its end, and then exactly as its file has it. */
export function readPasswords(names: readonly string[]): Passphrase[] {
  return names.flatMap((name) => {
    const bytes = readPassword(name);
    const trimmed = decodeText(normalizeEncoding(bytes)).trimEnd();
    const withoutLineEnd = bytes.subarray(0, bytes.findLastIndex((octet) => octet !== 10 && octet !== 13) + 1);
    const raw = withoutLineEnd.length < bytes.length ? [withoutLineEnd, bytes] : [bytes];
    return [trimmed, ...raw.filter((variant) => decodeUtf8(variant) !== trimmed)];
  });
}

export function readSessionKey(name: string): SessionKey {
  const match = /^(\d{1,3}):((?:[0-9a-f]{2})+)$/i.exec(decodeText(normalizeEncoding(readInput(name))).trim());
  if (!match) throw new Failure("badData", `${name} is not a session key such as 9:FCA4…`);
  return { cipher: Number(match[1]), key: fromHex(match[2]) };
}

export function formatSessionKey({ cipher, key }: SessionKey): string {
  return `${cipher}:${toHex(key)}\n`;
}
