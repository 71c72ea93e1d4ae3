/** Turns a composer's letter into what the site sends. */

import { t } from "../../../src/i18n/i18n.ts";
import { hasAddress } from "../../../src/mail/address.ts";
import { writeMime } from "../../../src/mail/build-mime.ts";
import { utf8 } from "../../../src/openpgp/bytes.ts";
import type { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import { type EncryptOptions, encrypt } from "../../../src/openpgp/message/encrypt.ts";
import { sign } from "../../../src/openpgp/message/sign.ts";
import {
  type ComposeState,
  mimePlaceholder,
  OUTER_SUBJECT,
  type OutgoingPayload,
} from "../../../src/protocol/model/compose.ts";
import type { DraftFile } from "../../../src/protocol/model/draft.ts";
import type { NamedFile } from "../../../src/protocol/model/keys.ts";
import { commonAudience } from "../../../src/protocol/model/reply-guard.ts";
import type { ProtectRequest, ResolvedRecipient } from "../../../src/protocol/requests/compose.ts";
import { fromBase64, toBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { summarize } from "../../keyring/trust.ts";
import { decryptWith } from "../../mail/decrypt.ts";
import type { ComposerContext } from "../../platform/caller.ts";
import { askContentScript } from "../../platform/tabs.ts";
import { confirmInWindow } from "./confirm-window.ts";
import { amendDraft } from "./draft-store.ts";
import { audiencesOfWindow } from "./drafts.ts";
import { encryptingTo } from "./recipients.ts";
import { signingKey, textToSign } from "./signing.ts";

type Content = Omit<OutgoingPayload, "envelope">;

const newFiles = ({ letter, handedOver }: ProtectRequest): DraftFile[] =>
  letter.files.filter(({ id }) => !handedOver.includes(id));

const addressesOf = (addressees: readonly ResolvedRecipient[]): string[] => addressees.map(({ address }) => address);

/** Asks in a window for a shared password, and before quoted or restored text reaches anyone new. Gives the password. */
async function confirm(
  { action, draft, letter, addressees }: ProtectRequest,
  key: UnlockedKey,
  desk: ComposerContext,
  signal: AbortSignal,
): Promise<string | undefined> {
  const { subject, text, files } = letter;
  const keys = { decrypt: (message: Uint8Array) => decryptWith(message, [key]) };
  const audience = commonAudience(
    letter.audience,
    ...(action === "invite" ? [] : await audiencesOfWindow(draft, desk, keys)),
  );
  const encrypted = action === "encrypt";
  const trusted = [...(audience ?? []), ...summarize(await key.certificate.at()).addresses];
  const addresses = addressesOf(addressees);
  const strangers = audience ? addresses.filter((address) => !hasAddress(trusted, address)) : [];
  const keyless = encrypted ? addressesOf(addressees.filter(({ fingerprint }) => !fingerprint)) : [];
  // Text that is only signed reaches the provider too.
  if (strangers.length + keyless.length === 0 && (encrypted || !audience)) return undefined;
  const host = new URL(desk.state.origin).host;
  return confirmInWindow(
    { host, subject, text, files: files.map(({ name }) => name), encrypted, addresses, strangers, keyless },
    signal,
  );
}

async function encryptInline(request: ProtectRequest, key: UnlockedKey, options: EncryptOptions): Promise<Content> {
  const { letter, withKey } = request;
  const text = withKey ? `${letter.text.trimEnd()}\n\n${key.certificate.armor()}` : letter.text;
  const files: NamedFile[] = [];
  for (const { name, data } of newFiles(request))
    files.push({
      name: `${name}.pgp`,
      data: toBase64(await encrypt(fromBase64(data), { ...options, armor: false, filename: shortened(name) })),
    });
  const armor = await encrypt(text, { ...options, text: true, armor: true });
  return { sealed: "encrypted", text: armor, files, keptFiles: request.handedOver.length };
}

/** A literal packet has 255 bytes for the name. */
const shortened = (name: string): string => (utf8(name).length > 255 ? [...name].slice(-60).join("") : name);

async function encryptMime(
  { letter, addressees, withKey, envelope }: ProtectRequest,
  key: UnlockedKey,
  options: EncryptOptions,
  state: ComposeState,
): Promise<Content> {
  const { certificate } = key;
  const attachments = letter.files.map(({ name, type, data }) => ({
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
  const [to, cc] = ["to", "cc"].map((name) => addressesOf(addressees.filter(({ field }) => field === name)));
  const subject = letter.subject || state.subject.replace(OUTER_SUBJECT, "");
  const entity = writeMime({ from: envelope.from, to, cc, subject, date: new Date(), text: letter.text, attachments });
  const mime = await encrypt(entity, { ...options, armor: true });
  return { sealed: "encrypted", text: mimePlaceholder(), subject: OUTER_SUBJECT, mime, files: [] };
}

/** Each file goes as it is, with a signature beside it. An invitation's key stands apart, where any program finds it. */
async function signOnly(request: ProtectRequest, key: UnlockedKey, state: ComposeState): Promise<Content> {
  const { action, letter } = request;
  const text = await sign(textToSign(letter.text, state), { signWith: [key], mode: "cleartext" });
  if (action === "invite") {
    const subject = state.subject ? undefined : letter.subject;
    return { sealed: "invitation", text: `${text}\n${key.certificate.armor()}`, subject, files: [] };
  }
  const files: NamedFile[] = [];
  for (const { name, data } of newFiles(request))
    files.push(
      { name, data },
      { name: `${name}.sig`, data: toBase64(await sign(fromBase64(data), { signWith: [key] })) },
    );
  return { sealed: "signed", text, subject: letter.subject, files, keptFiles: 2 * request.handedOver.length };
}

export async function signAndEncrypt(
  request: ProtectRequest,
  desk: ComposerContext,
  signal: AbortSignal,
): Promise<void> {
  const { ref: seat, state } = desk;
  const { action, addressees, envelope, draft } = request;
  if (action === "encrypt" && addressees.length === 0)
    throw new ExtensionError("bad-argument", t("The mail has no recipient"));
  if (action === "encrypt" && state.mime && state.siteFiles > 0) throw new ExtensionError("site-files");
  const key = await signingKey(request.signer);
  const password = await confirm(request, key, desk, signal);
  let content: Content;
  if (action === "encrypt") {
    const options = {
      ...(await encryptingTo(addressees, key.certificate)),
      passwords: password ? [password] : [],
      signWith: [key],
    };
    content = await (state.mime ? encryptMime(request, key, options, state) : encryptInline(request, key, options));
  } else content = await signOnly(request, key, state);
  await askContentScript(seat, "insert", { ...content, envelope, secret: seat.secret });
  // After an invitation, the draft waits for the answer.
  await amendDraft(draft, { seat, state: action === "invite" ? "parked" : "sealed" });
}
