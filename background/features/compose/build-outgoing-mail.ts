/** Turns a draft into what the site sends. */

import { t } from "../../../src/i18n/i18n.ts";
import { htmlDocument, type OutgoingMail, writeMime } from "../../../src/mail/build-inner-mime.ts";
import { withQuoteBlocks } from "../../../src/mail/html-quotes.ts";
import type { Attachment } from "../../../src/mail/part.ts";
import { withSubjectLine } from "../../../src/mail/partitioned.ts";
import { utf8 } from "../../../src/openpgp/bytes.ts";
import type { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import { type EncryptOptions, encrypt } from "../../../src/openpgp/message/encrypt.ts";
import { sign } from "../../../src/openpgp/message/sign.ts";
import {
  type ComposeState,
  mimePlaceholder,
  OUTER_SUBJECT,
  type OutgoingPayload,
  privateSubject,
} from "../../../src/protocol/model/compose.ts";
import type { Draft } from "../../../src/protocol/model/draft.ts";
import { invitation } from "../../../src/protocol/model/invitation.ts";
import type { NamedFile } from "../../../src/protocol/model/keys.ts";
import { FORMATS, type MailFormat } from "../../../src/protocol/model/mail-format.ts";
import { isInText, nameInMail, type OutgoingFile, outgoingFiles } from "../../../src/protocol/model/outgoing-files.ts";
import type { ProtectRequest, ResolvedRecipient } from "../../../src/protocol/requests/compose.ts";
import { fromBase64, toBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import type { ComposerContext } from "../../platform/caller.ts";
import { askContentScript } from "../../platform/tabs.ts";
import { announceDraft } from "./announce-protected.ts";
import { noteInserted } from "./draft-identity.ts";
import { latestOf } from "./open-drafts.ts";
import { encryptingTo } from "./recipients.ts";
import { confirm } from "./reply-guard.ts";
import { signingKey, textToSign } from "./signing.ts";

type Content = Omit<OutgoingPayload, "headers">;

/** The files that the site has yet to get, and the names of those that it holds. */
function filesFor(
  { action, draft, handedOver, hidesNames }: ProtectRequest,
  { maxBytes }: ComposeState,
): { added: OutgoingFile[]; keptFiles: string[] } {
  const all = outgoingFiles(draft, { isEncrypted: action === "encrypt", hidesNames, takesFiles: !!maxBytes });
  return {
    added: all.filter(({ id }) => !handedOver.includes(id)),
    keptFiles: all.flatMap(({ id, namesInPage }) => (handedOver.includes(id) ? namesInPage : [])),
  };
}

/** The formatted text holds its pictures, so that one signature covers both and any browser shows the file whole. */
function contentOf({ data }: OutgoingFile, { html = "", files }: Draft): Uint8Array {
  if (data !== undefined) return fromBase64(data);
  const whole = html.replace(/ src="cid:([^"]*)"/g, (source, id) => {
    const picture = files.find(({ contentId }) => contentId === id);
    return picture ? ` src="data:${picture.type};base64,${picture.data}"` : source;
  });
  return utf8(htmlDocument(withQuoteBlocks(whole)));
}

const addressesOf = (recipients: readonly ResolvedRecipient[]): string[] => recipients.map(({ address }) => address);

async function encryptInline(
  request: ProtectRequest,
  key: UnlockedKey,
  options: EncryptOptions,
  state: ComposeState,
): Promise<Content> {
  const { draft, withKey } = request;
  const words = withKey ? `${draft.text.trimEnd()}\n\n${key.certificate.armor()}` : draft.text;
  const text = withSubjectLine(privateSubject(draft.subject, state.subject), words);
  const { added, keptFiles } = filesFor(request, state);
  const files: NamedFile[] = [];
  for (const file of added) {
    const data = await encrypt(contentOf(file, draft), { ...options, armor: false, filename: shortened(file.name) });
    files.push({ name: file.namesInPage[0], data: toBase64(data) });
  }
  const armor = await encrypt(text, { ...options, text: true, armor: true });
  return { protection: "encrypted", text: armor, subject: OUTER_SUBJECT, files, keptFiles };
}

/** A literal packet has 255 bytes for the name. */
const shortened = (name: string): string => (utf8(name).length > 255 ? [...name].slice(-60).join("") : name);

export function bodyOfDraft({
  text,
  html,
  files: all,
}: Draft): Pick<OutgoingMail, "text" | "html" | "pictures" | "attachments"> {
  const files = all.map(
    ({ name, type, data, contentId }): Attachment => ({
      name: nameInMail(name),
      type,
      data: fromBase64(data),
      contentId,
    }),
  );
  const pictures = files.filter((file) => isInText(file, html));
  return { text, html, pictures, attachments: files.filter((file) => !pictures.includes(file)) };
}

async function encryptMime(
  { draft, recipients, withKey, headers }: ProtectRequest,
  key: UnlockedKey,
  options: EncryptOptions,
  state: ComposeState,
): Promise<Content> {
  const { certificate } = key;
  const body = bodyOfDraft(draft);
  const attachments = [...body.attachments];
  if (withKey)
    attachments.push({
      name: `OpenPGP_0x${certificate.keyId}.asc`,
      type: "application/pgp-keys",
      data: utf8(certificate.armor()),
    });
  const [to, cc] = ["to", "cc"].map((name) => addressesOf(recipients.filter(({ field }) => field === name)));
  const subject = privateSubject(draft.subject, state.subject);
  // A bare list of addresses may hold those in Bcc, so no header repeats it.
  const outerSubject = state.calls?.isBare ? undefined : OUTER_SUBJECT;
  const head = { from: headers.from, to, cc, subject, outerSubject, date: new Date() };
  const entity = writeMime({ ...head, ...body, html: body.html && withQuoteBlocks(body.html), attachments });
  const mime = await encrypt(entity, { ...options, armor: true });
  return { protection: "encrypted", text: mimePlaceholder(), subject: OUTER_SUBJECT, mime, files: [] };
}

const ENCRYPTORS: Record<MailFormat, typeof encryptMime> = { inline: encryptInline, "pgp-mime": encryptMime };

const signText = (text: string, key: UnlockedKey, state: ComposeState): Promise<string> =>
  sign(textToSign(text, state), { signWith: [key], mode: "cleartext" });

/** The key stands apart, where any program finds it. */
async function invite(key: UnlockedKey, state: ComposeState): Promise<Content> {
  const content = invitation(key.fingerprint);
  const text = `${await signText(content.text, key, state)}\n${key.certificate.armor()}`;
  return { protection: "invitation", text, subject: content.subject, files: [] };
}

/** Each file goes as it is, with a signature beside it. */
async function signOnly(request: ProtectRequest, key: UnlockedKey, state: ComposeState): Promise<Content> {
  const { draft } = request;
  const text = await signText(draft.text, key, state);
  const { added, keptFiles } = filesFor(request, state);
  const files: NamedFile[] = [];
  for (const file of added) {
    const [[name, signatureName], data] = [file.namesInPage, contentOf(file, draft)];
    files.push(
      { name, data: toBase64(data) },
      { name: signatureName, data: toBase64(await sign(data, { signWith: [key] })) },
    );
  }
  return { protection: "signed", text, subject: draft.subject, files, keptFiles };
}

async function protect(request: ProtectRequest, composer: ComposerContext, signal: AbortSignal): Promise<Content> {
  const [{ action, recipients }, { state }] = [request, composer];
  if (action === "encrypt" && recipients.length === 0)
    throw new ExtensionError("bad-argument", t("The mail has no recipient"));
  if (action === "encrypt" && FORMATS[state.format].replacesBody && state.siteFiles)
    throw new ExtensionError("site-files");
  if (action !== "encrypt" && state.calls) throw new ExtensionError("forbidden");
  const key = await signingKey(request.signer);
  if (action === "invite") return invite(key, state);
  const password = await confirm(request, key, composer, signal);
  if (action === "sign") return signOnly(request, key, state);
  const options = {
    ...(await encryptingTo(recipients, key.certificate)),
    passwords: password ? [password] : [],
    signWith: [key],
  };
  return ENCRYPTORS[state.format](request, key, options, state);
}

export async function signAndEncrypt(
  request: ProtectRequest,
  composer: ComposerContext,
  signal: AbortSignal,
): Promise<void> {
  const [{ attempt, headers, draft }, { ref }] = [request, composer];
  const content = await protect(request, composer, signal);
  // A file that was attached or removed meanwhile would be missing from the mail, or still be in it.
  if (((await latestOf(draft.id))?.version ?? 0) > draft.version) throw new ExtensionError("draft-changed");
  // A PIN prompt can outlast the composer.
  if (signal.aborted) throw new ExtensionError("cancelled");
  await announceDraft(request, content.mime ?? content.text, composer.state);
  await askContentScript(ref, "insert", { ...content, headers, attempt, secret: ref.secret });
  await noteInserted(request, content.mime ?? content.text, composer);
}
