/** The shapes of the requests that content scripts and frames may send. */

import * as v from "valibot";
import type { Draft } from "../../src/protocol/model/draft.ts";
import type { FrameToken } from "../../src/protocol/model/frames.ts";
import { type MailFile, ON_DEMAND_PARTS, type Position } from "../../src/protocol/requests/read.ts";
import type { WorkerApi } from "../../src/protocol/requests/worker.ts";
import type { Input } from "../../src/protocol/rpc/channel.ts";
import { copiedFile, mailCopy } from "../features/preview/schemas.ts";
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
const mailFile = object<MailFile>({ name: text, data: maybeText, url: maybeText, kept: maybeText });
const mailSource = { token, file: v.optional(mailFile) };
const draftFile = { id: text, name: text, type: text, contentId: maybeText };
const draft = <File>(file: Schema<File>): Schema<Draft<File>> =>
  object({
    id: text,
    version: count,
    recipients: texts,
    subject: text,
    text,
    html: maybeText,
    files: v.array(file),
    audience: v.optional(texts),
    siteText: maybeText,
    answers: maybeText,
  });

export function tokenIn(input: unknown): FrameToken | undefined {
  const { success, output } = v.safeParse(v.object({ token }), input);
  return success ? output.token : undefined;
}

export const INPUTS: { readonly [Name in PageRequest]: Schema<Input<WorkerApi[Name]>> } = {
  "content.hello": nothing,
  "content.load": object({ part: v.picklist(ON_DEMAND_PARTS) }),
  "content.examine": rawMessageRef,
  "content.watchDownloads": nothing,
  "content.keepDownload": object({ mailId: text, file: mailFile }),
  "content.hasDraft": object({ id: maybeText, recipients: v.optional(texts) }),
  "content.habit": nothing,
  "content.sent": object({ secret: maybeText, armor: maybeText }),
  "pageApi.start": nothing,
  "pageApi.keysFor": object({ addresses: texts }),
  "pageApi.hasOwnKey": object({ name: text }),
  "pageApi.ownPublicKey": object({ address: text }),
  "pageApi.planImport": object({ armor: text }),
  "pageApi.openSettings": nothing,

  "mail.read": object({
    ...mailSource,
    channel: text,
    position: v.optional(object<Position>({ index: count, count })),
  }),
  "mail.session": object({ token }),
  "mail.canFetch": object({ token, url: text }),
  "mail.askPassphrase": object({ token, keys: v.optional(texts) }),
  "mail.askPassword": object(mailSource),
  "mail.openWithGnupg": object(mailSource),
  "mail.lookUp": object({ token, id: text }),
  "mail.import": object({ ...mailSource, fingerprint: text, data: maybeText, address: maybeText }),
  "preview.file": object({ token, file: copiedFile }),
  "preview.print": object({ token, ...mailCopy }),
  "save.mail": object({ token, ...mailCopy }),
  "save.files": object({ token, subject: maybeText, files: v.array(copiedFile) }),
  "downloads.list": object({ token }),
  "downloads.original": object({ token, id: text }),

  "lock.noteActivity": object({ token }),

  "composer.sender": object({ token }),
  "composer.start": object({ token, open: maybeText, shown: maybeText, clicked: flag }),
  "composer.save": object({
    token,
    draft: draft(v.object({ ...draftFile, data: maybeText })),
    as: v.picklist(["open", "parked", "discarded"]),
  }),
  "composer.draftForSite": object({ token, draft: draft(v.object({ ...draftFile, data: text })) }),
  "composer.setSendsKey": object({ token, sendsKey: flag }),
  "composer.setHidesNames": object({ token, hidesNames: flag }),
  "composer.import": object({ token, address: text, file: v.object({ name: text, data: text }) }),
  "composer.removeCopies": object({ token, copies: v.object({ names: texts, isPgpMime: flag }) }),
  "composer.prepare": object({ token, text }),
  "composer.protect": object({
    token,
    action: v.picklist(["encrypt", "sign", "invite"]),
    attempt: count,
    draft: draft(v.object({ ...draftFile, data: text })),
    headers: v.object(addressHeaders),
    recipients: v.array(
      v.object({
        field: v.picklist(["to", "cc", "bcc"]),
        address: text,
        fingerprint: maybeText,
        alsoTo: v.optional(texts),
      }),
    ),
    signer: text,
    withKey: flag,
    hidesNames: v.optional(flag),
    handedOver: texts,
  }),
  "composer.openManager": object({ token }),
  "draft.recipients": object({ token, addresses: texts }),
  "draft.complete": object({ token, typed: text }),
  "draft.chooseKeys": object({ token, target: text }),
  "discovery.find": object({ token, address: text, clicked: flag }),
};
