/** Checks what a page hands to the API. An option that is `null` or an empty string counts as absent, as callers mean it. */
import { findBlocks } from "../../src/mail/blocks.ts";
import { QUESTIONS_AN_HOUR } from "../../src/protocol/model/page-api.ts";
import { addressOf } from "../webmails/addresses.ts";
import { ApiError, MAX_CALL } from "./messages.ts";

const MAX_ADDRESS = 320;
const MAX_HEADER = 2000;
const MAX_SELECTOR = 1000;
const MAX_TEXT = 1 << 20;
/** In KiB. */
const DEFAULT_QUOTA = 20_480;

const mismatch = (name: string, kind: string): ApiError => new ApiError("TYPE_MISMATCH", `${name} must be ${kind}`);
const isAbsent = (value: unknown): boolean => (value ?? "") === "";

function text(name: string, value: unknown, max = MAX_TEXT): string {
  if (typeof value !== "string") throw mismatch(name, "a string");
  if (value.length > max) throw new ApiError("LIMIT_EXCEEDED", `${name} has more than ${max} characters`);
  return value;
}

export const address = (value: unknown): string => text("An address", value, MAX_ADDRESS);

/** Roundcube adds `null` if the sender has no key. */
export function addresses(value: unknown): string[] {
  if (!Array.isArray(value)) throw mismatch("The addresses", "an array");
  if (value.length > QUESTIONS_AN_HOUR)
    throw new ApiError("LIMIT_EXCEEDED", `There are more than ${QUESTIONS_AN_HOUR} addresses`);
  return [...new Set(value.filter((one) => !isAbsent(one)).map(address))];
}

function fields(value: unknown): Record<string, unknown> {
  if (isAbsent(value)) return {};
  if (typeof value !== "object" || Array.isArray(value)) throw mismatch("The options", "an object");
  return Object.fromEntries(Object.entries(value as object).filter(([, one]) => !isAbsent(one)));
}

function flag(name: string, value: unknown): boolean {
  if (typeof value !== "boolean") throw mismatch(name, "a boolean");
  return value;
}

export function container(value: unknown): HTMLElement {
  const selector = text("The selector", value, MAX_SELECTOR);
  let found: Element | null = null;
  try {
    found = document.querySelector(selector);
  } catch {}
  if (!(found instanceof HTMLElement)) throw new ApiError("INVALID_OPTIONS", "The selector names no element");
  return found;
}

/** A text that holds an encrypted message, and perhaps more around it. */
export function message(name: string, value: unknown): string {
  const armor = text(name, value, MAX_CALL);
  if (!/BEGIN\sPGP\sMESSAGE/.test(armor)) throw new ApiError("WRONG_ARMORED_TYPE", `${name} holds no PGP message`);
  return armor;
}

export function publicKey(value: unknown): string {
  const armor = text("The key", value);
  const [block, ...others] = findBlocks(armor);
  if (block?.kind !== "key" || others.length > 0)
    throw new ApiError("WRONG_ARMORED_TYPE", "The key must be one PGP public key block");
  return armor.slice(block.start, block.end);
}

export function keyName(value: unknown): string {
  const { fingerprint, email } = typeof value === "string" ? { fingerprint: value, email: "" } : fields(value);
  if (!fingerprint && !email) throw new ApiError("INVALID_OPTIONS", "A fingerprint or an email is needed");
  return address(fingerprint || email);
}

/** Roundcube gives the whole header, with the name. */
export function sender(options: unknown): string | undefined {
  const { senderAddress } = fields(options);
  return senderAddress === undefined
    ? undefined
    : addressOf(text("senderAddress", senderAddress, MAX_HEADER)).toLowerCase();
}

export interface EditorOptions {
  /** In bytes, of the text and the files before they are encoded. */
  readonly quota: number;
  readonly armoredDraft?: string;
  readonly predefinedText: string;
  readonly quotedMail?: string;
  readonly quotedMailIndent: boolean;
  readonly quotedMailHeader: string;
  readonly keepAttachments: boolean;
}

export function editorOptions(value: unknown): EditorOptions {
  const { quota = DEFAULT_QUOTA, armoredDraft, quotedMail, ...given } = fields(value);
  if (typeof quota !== "number") throw mismatch("quota", "a number");
  if (quota <= 0) throw new ApiError("INVALID_OPTIONS", "quota must be above 0");
  if (armoredDraft && (quotedMail || given.predefinedText))
    throw new ApiError("INVALID_OPTIONS", "armoredDraft cannot go with quotedMail or predefinedText");
  // The composer signs every mail, and says so.
  flag("signMsg", given.signMsg ?? false);
  return {
    quota: Math.min(quota * 1024, MAX_CALL),
    armoredDraft: armoredDraft === undefined ? undefined : message("armoredDraft", armoredDraft),
    predefinedText: text("predefinedText", given.predefinedText ?? ""),
    quotedMail: quotedMail === undefined ? undefined : message("quotedMail", quotedMail),
    quotedMailIndent: flag("quotedMailIndent", given.quotedMailIndent ?? true),
    quotedMailHeader: text("quotedMailHeader", given.quotedMailHeader ?? ""),
    keepAttachments: flag("keepAttachments", given.keepAttachments ?? false),
  };
}
