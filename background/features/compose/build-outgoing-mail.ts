/** Turns a draft into what the site sends. */

import { t } from "../../../src/i18n/i18n.ts";
import { writeMime } from "../../../src/mail/build-inner-mime.ts";
import { utf8 } from "../../../src/openpgp/bytes.ts";
import type { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import { type EncryptOptions, encrypt } from "../../../src/openpgp/message/encrypt.ts";
import { sign } from "../../../src/openpgp/message/sign.ts";
import {
  type ComposeState,
  mimePlaceholder,
  namesInPage,
  OUTER_SUBJECT,
  type OutgoingPayload,
} from "../../../src/protocol/model/compose.ts";
import type { DraftFile } from "../../../src/protocol/model/draft.ts";
import { invitation } from "../../../src/protocol/model/invitation.ts";
import type { NamedFile } from "../../../src/protocol/model/keys.ts";
import { FORMATS, type MailFormat } from "../../../src/protocol/model/mail-format.ts";
import type { ProtectRequest, ResolvedRecipient } from "../../../src/protocol/requests/compose.ts";
import { fromBase64, toBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import type { ComposerContext } from "../../platform/caller.ts";
import { askContentScript } from "../../platform/tabs.ts";
import { amendDraft } from "./draft-store.ts";
import { latestOf } from "./open-drafts.ts";
import { encryptingTo } from "./recipients.ts";
import { confirm } from "./reply-guard.ts";
import { signingKey, textToSign } from "./signing.ts";

type Content = Omit<OutgoingPayload, "headers">;

const newFiles = ({ draft, handedOver }: ProtectRequest): DraftFile[] =>
  draft.files.filter(({ id }) => !handedOver.includes(id));

const keptNames = ({ action, draft, handedOver }: ProtectRequest): string[] =>
  draft.files.flatMap(({ id, name }) => (handedOver.includes(id) ? namesInPage(name, action === "encrypt") : []));

const addressesOf = (recipients: readonly ResolvedRecipient[]): string[] => recipients.map(({ address }) => address);

async function encryptInline(request: ProtectRequest, key: UnlockedKey, options: EncryptOptions): Promise<Content> {
  const { draft, withKey } = request;
  const text = withKey ? `${draft.text.trimEnd()}\n\n${key.certificate.armor()}` : draft.text;
  const files: NamedFile[] = [];
  for (const { name, data } of newFiles(request))
    files.push({
      name: `${name}.pgp`,
      data: toBase64(await encrypt(fromBase64(data), { ...options, armor: false, filename: shortened(name) })),
    });
  const armor = await encrypt(text, { ...options, text: true, armor: true });
  return { protection: "encrypted", text: armor, files, keptFiles: keptNames(request) };
}

/** A literal packet has 255 bytes for the name. */
const shortened = (name: string): string => (utf8(name).length > 255 ? [...name].slice(-60).join("") : name);

async function encryptMime(
  { draft, recipients, withKey, headers }: ProtectRequest,
  key: UnlockedKey,
  options: EncryptOptions,
  state: ComposeState,
): Promise<Content> {
  const { certificate } = key;
  const attachments = draft.files.map(({ name, type, data }) => ({
    name,
    type,
    data: fromBase64(data) as Uint8Array,
  }));
  if (withKey)
    attachments.push({
      name: `OpenPGP_0x${certificate.keyId}.asc`,
      type: "application/pgp-keys",
      data: utf8(certificate.armor()),
    });
  const [to, cc] = ["to", "cc"].map((name) => addressesOf(recipients.filter(({ field }) => field === name)));
  const subject = draft.subject || state.subject.replace(OUTER_SUBJECT, "");
  const entity = writeMime({ from: headers.from, to, cc, subject, date: new Date(), text: draft.text, attachments });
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
  return { protection: "invitation", text, subject: state.subject ? undefined : content.subject, files: [] };
}

/** Each file goes as it is, with a signature beside it. */
async function signOnly(request: ProtectRequest, key: UnlockedKey, state: ComposeState): Promise<Content> {
  const { draft } = request;
  const text = await signText(draft.text, key, state);
  const files: NamedFile[] = [];
  for (const { name, data } of newFiles(request))
    files.push(
      { name, data },
      { name: `${name}.sig`, data: toBase64(await sign(fromBase64(data), { signWith: [key] })) },
    );
  return { protection: "signed", text, subject: draft.subject, files, keptFiles: keptNames(request) };
}

async function protect(request: ProtectRequest, composer: ComposerContext, signal: AbortSignal): Promise<Content> {
  const [{ action, recipients }, { state }] = [request, composer];
  if (action === "encrypt" && recipients.length === 0)
    throw new ExtensionError("bad-argument", t("The mail has no recipient"));
  if (action === "encrypt" && FORMATS[state.format].replacesBody && state.siteFiles)
    throw new ExtensionError("site-files");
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
  const [{ action, attempt, headers, draft }, { ref }] = [request, composer];
  const content = await protect(request, composer, signal);
  // A file that was attached or removed meanwhile would be missing from the mail, or still be in it.
  if (((await latestOf(draft.id))?.version ?? 0) > draft.version) throw new ExtensionError("draft-changed");
  await askContentScript(ref, "insert", { ...content, headers, attempt, secret: ref.secret });
  // After an invitation, the draft waits for the answer.
  await amendDraft(draft.id, { seat: ref, state: action === "invite" ? "parked" : "sealed" });
}
