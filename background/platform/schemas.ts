/** The shapes of what content scripts hand over. They run in a page's process, so nothing of theirs is taken on trust. */
import * as v from "valibot";
import type { AddressHeaders } from "../../src/protocol/model/compose.ts";
import type { RawMessageRef } from "../../src/protocol/model/mail-source.ts";
import { CHECK_ITEMS, CHECK_NOTES, type Finding } from "../../src/protocol/model/site-check.ts";
import type { ContentScriptApi } from "../../src/protocol/requests/content-script.ts";
import type { Output } from "../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";

export type Schema<T> = v.GenericSchema<unknown, T>;
export type Fields<T> = { readonly [Name in keyof Required<T>]: Schema<T[Name]> };

/** Unknown fields are dropped, so the compiler asks for every known one, also if it is optional. */
export const object = <T>(fields: NoInfer<Fields<T>>): Schema<T> =>
  v.object(fields as v.ObjectEntries) as unknown as Schema<T>;

export function validate<T>(schema: Schema<T>, value: unknown): T {
  const { success, output, issues } = v.safeParse(schema, value, { abortEarly: true });
  if (success) return output;
  // Valibot's own message would repeat the value.
  throw new ExtensionError("bad-argument", `${v.getDotPath(issues[0]) ?? "The input"} is not valid`);
}

export const [text, flag, count] = [v.string(), v.boolean(), v.pipe(v.number(), v.safeInteger(), v.minValue(0))];
export const [texts, maybeText, nothing] = [v.array(text), v.optional(text), v.undefined()];

export const addressHeaders: Fields<AddressHeaders> = { from: maybeText, to: texts, cc: texts, bcc: texts };

const findings = v.array(
  object<Finding>({ item: v.picklist(CHECK_ITEMS), works: flag, note: v.optional(v.picklist(CHECK_NOTES)) }),
);

export const rawMessageRef = object<RawMessageRef>({
  data: maybeText,
  url: maybeText,
  timeoutMs: v.optional(v.number()),
  loaded: v.optional(count),
});

const place = { origin: text, sender: maybeText, link: maybeText, subject: maybeText };

export const ANSWERS: { readonly [Name in keyof ContentScriptApi]: Schema<Output<ContentScriptApi[Name]>> } = {
  source: v.variant("kind", [
    v.object({ ...place, kind: v.picklist(["mail", "crowded"]) }),
    v.object({ ...place, kind: v.literal("download"), mailId: text, hint: v.object({ names: texts, canPress: flag }) }),
    v.object({
      ...place,
      kind: v.literal("block"),
      block: v.picklist(["message", "signed", "key"]),
      text,
      complete: flag,
      quoted: flag,
      partial: flag,
      hasHtml: v.optional(flag),
    }),
  ]),
  raw: rawMessageRef,
  origin: text,
  mounted: texts,
  lastClick: v.number(),
  download: nothing,
  readDraft: object({ ...addressHeaders, text, html: flag, formatted: flag, hiddenQuote: flag }),
  writeDraft: nothing,
  undoDraft: nothing,
  check: object({ findings, byFocus: findings, children: count, isCovered: flag, hasSources: flag }),
  openComposer: nothing,
  composer: object({
    ...addressHeaders,
    origin: text,
    id: maybeText,
    subject: text,
    lacksSubject: v.optional(flag),
    html: flag,
    format: v.picklist(["inline", "pgp-mime"]),
    maxBytes: v.optional(v.number()),
    kind: v.picklist(["new", "reply", "forward"]),
    maxFileBytes: v.optional(v.number()),
    guessed: v.optional(v.object({ hasSend: flag })),
    siteFiles: v.optional(count),
    files: object({ missing: texts, others: texts }),
    calls: v.optional(v.object({ mail: v.optional(count), draft: v.optional(count), isBare: flag, hasDraft: flag })),
  }),
  editorSnapshot: object({
    text,
    markup: v.optional(v.object({ text, signature: maybeText })),
    original: maybeText,
    raw: v.optional(rawMessageRef),
    isSiteDraft: v.optional(flag),
    quoting: v.optional(v.object({ indents: flag, keepsFiles: flag })),
    caught: v.optional(v.object({ mailId: text, cards: texts, isPgpMime: flag })),
    sender: maybeText,
    attached: v.optional(v.array(v.object({ name: text, raw: v.optional(rawMessageRef) }))),
    signature: maybeText,
  }),
  removeCopies: nothing,
  insert: nothing,
};
