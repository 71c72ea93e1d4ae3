/** What a composer opens with: a saved draft, the user's own encrypted draft, a quote, or the site's text. */
import type { Keys } from "../../src/mail/part.ts";
import { bodyOfBlock, bodyOfMail, type OwnBody, quoted, withoutBlocks } from "../../src/mail/reply.ts";
import type { Decrypted } from "../../src/openpgp/message/decrypt.ts";
import type { Letter, Start, WritingApi } from "../../src/protocol/api/writing.ts";
import { toBase64 } from "../../src/protocol/base64.ts";
import type { Input } from "../../src/protocol/channel.ts";
import type { Beginning } from "../../src/protocol/compose.ts";
import { toProblemData } from "../../src/protocol/problem.ts";
import { keysAfterClick } from "../gnupg/keys.ts";
import { certificatesWith, ownKeys } from "../keyring.ts";
import { askPage } from "../pages.ts";
import { decryptWith, keyringKeys } from "../reading/keys.ts";
import { safeFileName } from "../reading/present.ts";
import { rawSource } from "../reading/raw.ts";
import { summarize, viewOf } from "../trust.ts";
import type { Desk } from "./desk.ts";
import { amendDraft } from "./draft-store.ts";
import { fittingDraft, freeDrafts, openDraft } from "./drafts.ts";
import { mimePlaceholder, OUTER_SUBJECT } from "./placeholders.ts";

type Opening = Pick<Start, "letter" | "from">;

/** The head and the signature of a signed block, quoted or not. What is left of it is its text. */
const SIGNED_FRAME = /^.*BEGIN PGP SIGNED.*\n(?:.*\w.*\n)*.*\n|\n.*BEGIN PGP SIGNATURE[\s\S]*/g;

/** The site's text without armor. A decrypted `quote` takes the place of the first encrypted block, or goes at the end. */
function siteText(text: string, quote = ""): string {
  const place = crypto.randomUUID();
  const plain = withoutBlocks(text.replaceAll("\u00a0", " ").replace(mimePlaceholder(), ""), (block, kind) =>
    kind === "signed" ? block.replace(SIGNED_FRAME, "") : kind === "message" ? place : "",
  );
  const [before, ...after] = plain.split(place);
  const whole = (
    after.length > 0 ? before + quote + after.join("") : `${before.replace(/[\s>]+$/, "")}\n${quote}`
  ).replace(/[\s>]+$/, "");
  // A reply starts with room above its quote.
  return whole && (quote || /^>/m.test(whole)) && /^\s*(.*\n)?>/.test(whole) ? `\n\n${whole.trimStart()}` : whole;
}

async function audienceOf({ signers, recipients }: OwnBody): Promise<string[]> {
  const views = await Promise.all(
    (await certificatesWith([...signers, ...recipients.fingerprints])).map((one) => viewOf(one)),
  );
  // A certificate that merely lists one of these as a subkey is somebody else's.
  const named = views.filter(({ fingerprint }) => [...signers, ...recipients.fingerprints].includes(fingerprint));
  return [...recipients.addresses, ...named.flatMap((view) => summarize(view).addresses)];
}

/** A draft that the site has kept encrypted opens again only if it is the user's own. */
async function reopened(body: OwnBody | undefined): Promise<Opening | undefined> {
  const own = await ownKeys();
  if (!body || !own.some(({ certificate }) => body.signers.includes(certificate.fingerprint))) return undefined;
  const files = body.attachments
    .filter(({ type }) => type !== "application/pgp-keys")
    .map(({ name, type, data }) => ({ id: crypto.randomUUID(), name: safeFileName(name), type, data: toBase64(data) }));
  return {
    from: "saved",
    letter: { text: body.text, subject: body.subject ?? "", files, audience: await audienceOf(body) },
  };
}

async function decrypted(
  { text, original, raw, isSiteDraft }: Beginning,
  { state }: Desk,
  keys: Keys,
): Promise<Opening | undefined> {
  const source = raw && (await rawSource(raw, state.origin));
  const whole = source && (await bodyOfMail(source, keys));
  const own = await reopened(isSiteDraft && whole ? whole : await bodyOfBlock(text, keys));
  if (own || isSiteDraft) return own;
  const body = whole || (await bodyOfBlock(original ?? "", keys));
  if (!body) return undefined;
  // The site has put its own "Re:" before the stand-in for the true subject.
  const inner = body.subject ?? "";
  const prefix = state.subject.replace(OUTER_SUBJECT, "").replace(/\.\.\.$/, "");
  const subject =
    !state.mime || !inner || !prefix.trim().endsWith(":") ? "" : inner.startsWith(prefix) ? inner : prefix + inner;
  return {
    from: "quote",
    letter: { text: siteText(text, quoted(body.text)), subject, files: [], audience: await audienceOf(body) },
  };
}

function typed(text: string): Opening {
  const letter: Letter = { text: siteText(text), subject: "", files: [] };
  return { letter, from: letter.text && !/^>/m.test(letter.text) ? "typed" : undefined };
}

/** Keys in GnuPG are used only after a click, so that a page cannot set off PIN prompts. */
async function keysFor(clicked: boolean): Promise<Keys> {
  if (!clicked) return keyringKeys;
  const keys = await keysAfterClick();
  const withCards = (message: Uint8Array, error: unknown): Promise<Decrypted> =>
    toProblemData(error).code === "card-click" ? decryptWith(message, keys) : Promise.reject(error);
  return {
    ...keyringKeys,
    decrypt: (message) => keyringKeys.decrypt(message).catch((error) => withCards(message, error)),
  };
}

export async function start({ draft, clicked }: Input<WritingApi["composer.start"]>, desk: Desk): Promise<Start> {
  const { seat, state } = desk;
  const [drafts, beginning, keys] = await Promise.all([
    freeDrafts(desk),
    askPage(seat, "beginning", seat),
    keysFor(clicked),
  ]);
  const saved = draft ? drafts.find(({ id }) => id === draft) : fittingDraft(drafts, desk);
  const listing = (except?: string): Start["others"] =>
    drafts.filter(({ id }) => id !== except).map(({ id, saved, recipients }) => ({ id, saved, recipients }));
  try {
    if (saved) {
      const letter = await openDraft(saved, keys);
      await amendDraft(saved.id, { seat, siteId: state.id });
      return { draft: saved.id, letter, from: "saved", others: listing(saved.id) };
    }
    const opening = (await decrypted(beginning, desk, keys)) ?? typed(beginning.text);
    return { draft: crypto.randomUUID(), ...opening, others: listing() };
  } catch (error) {
    const { code } = toProblemData(error);
    const shut = code === "locked" || code === "card-click" ? code : undefined;
    // What cannot be opened must not keep the user from writing. Only what they asked for is reported.
    if (clicked && !shut) throw error;
    return { draft: crypto.randomUUID(), ...typed(beginning.text), shut, others: listing() };
  }
}
