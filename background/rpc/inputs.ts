/** The shapes of the requests that content scripts and frames may send. */
import * as v from "valibot";
import type { FrameToken } from "../../src/protocol/model/frames.ts";
import type { MailFile, Position } from "../../src/protocol/requests/read.ts";
import type { WorkerApi } from "../../src/protocol/requests/worker.ts";
import type { Input } from "../../src/protocol/rpc/channel.ts";
import {
  addressHeaders,
  count,
  flag,
  maybeText,
  nothing,
  object,
  rawMessageRef,
  type Schema,
  text,
  texts,
} from "../platform/schemas.ts";
import type { PageRequest } from "./access.ts";

const token = v.optional(object<FrameToken>({ frameId: count, secret: text }));
const mailSource = { token, file: v.optional(object<MailFile>({ name: text, data: maybeText, url: maybeText })) };
const draftFile = { id: text, name: text, type: text };
const draft = { text, subject: text, audience: v.optional(texts) };

export function tokenIn(input: unknown): FrameToken | undefined {
  const { success, output } = v.safeParse(v.object({ token }), input);
  return success ? output.token : undefined;
}

export const INPUTS: { readonly [Name in PageRequest]: Schema<Input<WorkerApi[Name]>> } = {
  "content.hello": nothing,
  "content.examine": rawMessageRef,
  "content.hasDraft": object({ id: maybeText }),
  "content.sent": object({ secret: text }),

  "mail.read": object({ ...mailSource, line: text, position: v.optional(object<Position>({ index: count, count })) }),
  "mail.canFetch": object({ token, url: text }),
  "mail.askPassphrase": object({ token, keys: v.optional(texts) }),
  "mail.askPassword": object(mailSource),
  "mail.openWithGnupg": object(mailSource),
  "mail.lookUp": object({ token, id: text }),
  "mail.import": object({ ...mailSource, fingerprint: text, data: maybeText }),

  "composer.sender": object({ token }),
  "composer.start": object({ token, draft: maybeText, shown: maybeText, clicked: flag }),
  "composer.save": object({
    token,
    draft: text,
    letter: v.object({ ...draft, files: v.array(v.object({ ...draftFile, data: maybeText })) }),
    recipients: texts,
    parked: v.optional(flag),
  }),
  "composer.setSendsKey": object({ token, sendsKey: flag }),
  "composer.import": object({ token, address: text, file: v.object({ name: text, data: text }) }),
  "composer.prepare": object({ token, text }),
  "composer.seal": object({
    token,
    action: v.picklist(["encrypt", "sign", "invite"]),
    draft: text,
    letter: v.object({ ...draft, files: v.array(v.object({ ...draftFile, data: text })) }),
    envelope: v.object(addressHeaders),
    addressees: v.array(v.object({ field: v.picklist(["to", "cc", "bcc"]), address: text, fingerprint: maybeText })),
    signer: text,
    withKey: flag,
    handedOver: texts,
  }),
  "composer.openManager": object({ token }),
  "draft.recipients": object({ token, addresses: texts }),
  "discovery.find": object({ token, address: text, clicked: flag }),
};
