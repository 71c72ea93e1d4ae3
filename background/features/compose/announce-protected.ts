import { UNPROTECTED } from "../../../src/mail/collector.ts";
import type { Part } from "../../../src/mail/part.ts";
import { utf8 } from "../../../src/openpgp/bytes.ts";
import {
  type AddressHeaders,
  type ComposeState,
  privateSubject,
  recipientsOf,
} from "../../../src/protocol/model/compose.ts";
import type { ComposeApi, ProtectRequest } from "../../../src/protocol/requests/compose.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { requireKey } from "../../keyring/store.ts";
import { announce } from "../../mail/mail-events.ts";
import { addressOfTab } from "../../platform/tabs.ts";
import { markOfArmor } from "./draft-identity.ts";

interface Protected {
  readonly draft: string;
  readonly origin: string;
  readonly headers: AddressHeaders;
  readonly signer: string;
  readonly encrypted: boolean;
  readonly subject?: string;
  readonly text: string;
  readonly fileNames: readonly string[];
  readonly armor: string;
}

/** Tells of a mail as a reader would find it. Opening it again instead could take a PIN. */
async function announceProtected(mail: Protected): Promise<void> {
  const { draft, origin, headers, encrypted, subject, text } = mail;
  const { certificate } = await requireKey(mail.signer);
  const sender = headers.from ?? (await certificate.at()).validUserIds[0]?.address;
  const part: Part = {
    ...UNPROTECTED,
    encrypted,
    sender,
    subject,
    signatures: [{ status: "valid", weak: false, signer: certificate }],
    block: utf8(mail.armor),
    bodies: [{ text }],
    attachments: mail.fileNames.map((name) => ({ name, type: "", data: new Uint8Array() })),
  };
  const people = { to: recipientsOf(headers).map((address) => ({ address })) };
  announce({ type: "protected", draft, origin, mail: { sender, people, parts: [part], keys: [], isPgpMime: false } });
}

/** An invitation goes in the place of the draft, which waits. */
export async function announceDraft(request: ProtectRequest, armor: string, state: ComposeState): Promise<void> {
  const { action, draft, headers, signer, recipients } = request;
  if (action === "invite") return;
  // The page may show a recipient by name alone.
  const resolved = { ...headers, to: recipients.map(({ address }) => address), cc: [], bcc: [] };
  await announceProtected({
    draft: draft.id,
    origin: state.origin,
    headers: recipients.length > 0 ? resolved : headers,
    signer,
    encrypted: action === "encrypt",
    subject: privateSubject(draft.subject, state.subject),
    text: draft.text,
    fileNames: draft.files.map(({ name }) => name),
    armor,
  });
}

export async function announceReview(request: Input<ComposeApi["draft.protect"]>, armor: string): Promise<void> {
  const { tabId, review, signer, recipients } = request;
  const [draft, { origin }] = [await markOfArmor(armor), new URL(await addressOfTab(tabId))];
  const content = { encrypted: !!recipients, text: review.prepared, fileNames: [], armor };
  if (draft) await announceProtected({ draft, origin, headers: review, signer, ...content });
}
