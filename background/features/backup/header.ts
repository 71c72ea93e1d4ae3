/** The JSON at the head of a backup, which says what the armored blocks after it are. */
import * as v from "valibot";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import type { Snapshot } from "../../keyring/store.ts";
import type { WholeDraft } from "../../mail/draft-store.ts";

const FORMAT = "sealwax-backup";
const VERSION = 2;

const time = v.pipe(v.number(), v.finite());
const texts = v.pipe(v.array(v.string()), v.readonly());
const maybeText = v.optional(v.string());

const HEADER = v.object({
  format: v.literal(FORMAT),
  version: v.number(),
  keys: v.array(
    v.object({
      added: time,
      claimed: v.record(v.string(), time),
      assigned: v.optional(v.object({ addresses: texts, only: v.boolean() })),
    }),
  ),
  /** Version 1 has none. */
  drafts: v.optional(
    v.array(
      v.object({
        id: v.string(),
        origin: v.string(),
        siteId: maybeText,
        saved: time,
        recipients: texts,
        state: v.picklist(["open", "parked", "sealed"]),
        answers: maybeText,
        inserted: maybeText,
        invited: v.optional(v.boolean()),
        files: texts,
      }),
    ),
    [],
  ),
  settings: v.custom<Snapshot["settings"]>((value) => value?.constructor === Object),
});

export type Header = v.InferOutput<typeof HEADER>;

export function toHeader({ keys, drafts = [], settings }: Snapshot & { drafts?: readonly WholeDraft[] }): Header {
  return {
    format: FORMAT,
    version: VERSION,
    keys: keys.map(({ added, claimed, assigned }) => ({ added, claimed, assigned })),
    drafts: drafts.map(({ record: { content: _, ...facts }, files }) => ({ ...facts, files: [...files.keys()] })),
    settings,
  };
}

export function parseHeader(text: string): Header {
  let header: Partial<Header> | undefined;
  try {
    header = JSON.parse(text);
  } catch {
    throw new ExtensionError("not-a-backup");
  }
  if (header?.format !== FORMAT) throw new ExtensionError("not-a-backup");
  if (Number(header.version) > VERSION) throw new ExtensionError("newer-backup");
  const result = v.safeParse(HEADER, header);
  if (!result.success) throw new ExtensionError("damaged-backup", v.getDotPath(result.issues[0]) ?? undefined);
  return result.output;
}
