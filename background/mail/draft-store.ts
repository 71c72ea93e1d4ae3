/** Saved drafts. The format is stored, and docs/architecture.md describes it. Only ciphertext and addresses are kept. */
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { storageProblem } from "../platform/database.ts";
import { announce } from "./mail-events.ts";

/** The JSON that a record's `content` decrypts to. */
export interface StoredDraft {
  readonly text: string;
  readonly html?: string;
  readonly subject: string;
  /** What stood in the site's own field, which encrypting overwrites. */
  readonly siteSubject?: string;
  readonly files: readonly {
    readonly id: string;
    readonly name: string;
    readonly type: string;
    readonly contentId?: string;
  }[];
  readonly audience?: readonly string[];
  readonly siteText?: string;
}

export interface DraftRecord {
  readonly id: string;
  readonly origin: string;
  /** The site's own name for the draft. */
  readonly siteId?: string;
  /** The composer that last had it open. */
  readonly seat: { readonly tabId: number; readonly frameId: number; readonly secret: string };
  readonly saved: number;
  /** As the page showed them, and the addresses that the user gave for names. */
  readonly recipients: readonly string[];
  /** `parked` waits for a mail to its recipients. `sealed` is in the site's hands, and goes once it is sent. */
  readonly state: "open" | "parked" | "sealed";
  /** Digests of the mail that it answers, and of the armor that it was last put into the page as. */
  readonly answers?: string;
  readonly inserted?: string;
  /** Its recipients were sent an invitation in its place. */
  readonly invited?: boolean;
  /** An OpenPGP message to the user's key. */
  readonly content: Uint8Array;
}

/** A draft with its files by id, apart from the browser that it was written in. */
export interface WholeDraft {
  readonly record: Omit<DraftRecord, "seat">;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

interface Schema extends DBSchema {
  drafts: { key: string; value: DraftRecord };
  /** An OpenPGP message for each attachment, by the ids of its draft and of itself. */
  files: { key: [string, string]; value: Uint8Array };
}

/** A connection lasts for one use, so that none is ever stale. */
async function using<T>(work: (db: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  try {
    const db = await openDB<Schema>("sealwax-drafts", 1, {
      upgrade(fresh) {
        fresh.createObjectStore("drafts", { keyPath: "id" });
        fresh.createObjectStore("files");
      },
    });
    return await work(db).finally(() => db.close());
  } catch (error) {
    throw storageProblem(error);
  }
}

const filesOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

export const draftRecords = (): Promise<DraftRecord[]> => using((db) => db.getAll("drafts"));

/** As of one moment. */
export function wholeDrafts(): Promise<WholeDraft[]> {
  return using(async (db) => {
    const transaction = db.transaction(["drafts", "files"]);
    const store = transaction.objectStore("files");
    const drafts: WholeDraft[] = [];
    for (const { seat: _, ...record } of await transaction.objectStore("drafts").getAll()) {
      const files = new Map<string, Uint8Array>();
      for (let at = await store.openCursor(filesOf(record.id)); at; at = await at.continue())
        files.set(at.key[1], at.value);
      drafts.push({ record, files });
    }
    return drafts;
  });
}

/** One transaction, which fails if one of the ids is taken. No composer has had these open. */
export async function addDrafts(drafts: readonly WholeDraft[]): Promise<void> {
  if (drafts.length === 0) return;
  await using(async (db) => {
    const transaction = db.transaction(["drafts", "files"], "readwrite", { durability: "strict" });
    const write = async (): Promise<void> => {
      for (const { record, files } of drafts) {
        await transaction.objectStore("drafts").add({ ...record, seat: { tabId: -1, frameId: 0, secret: "" } });
        for (const [id, content] of files) await transaction.objectStore("files").put(content, [record.id, id]);
      }
    };
    await Promise.all([write(), transaction.done]);
  });
}

/** The newest first. */
export async function draftsOf(origin: string): Promise<DraftRecord[]> {
  const all = await draftRecords();
  return all.filter((record) => record.origin === origin).sort((a, b) => b.saved - a.saved);
}

export function storedFile(draft: string, file: string): Promise<Uint8Array | undefined> {
  return using((db) => db.get("files", [draft, file]));
}

/** One transaction. `files` lists all of the draft's files, with the content of those that are new. Gives those that it lacks. */
export function putDraft(record: DraftRecord, files: ReadonlyMap<string, Uint8Array | undefined>): Promise<string[]> {
  return using(async (db) => {
    const transaction = db.transaction(["drafts", "files"], "readwrite", { durability: "strict" });
    const store = transaction.objectStore("files");
    const write = async (): Promise<string[]> => {
      const present = await store.getAllKeys(filesOf(record.id));
      const stale = present.filter(([, id]) => !files.has(id));
      const before = await transaction.objectStore("drafts").get(record.id);
      await Promise.all([
        transaction.objectStore("drafts").put({ ...before, ...record }),
        ...stale.map((key) => store.delete(key)),
        ...[...files].map(([id, content]) => content && store.put(content, [record.id, id])),
      ]);
      return [...files].flatMap(([id, content]) => (content || present.some((key) => key[1] === id) ? [] : id));
    };
    return (await Promise.all([write(), transaction.done]))[0];
  });
}

export function amendDraft(
  id: string,
  changes: Partial<Pick<DraftRecord, "seat" | "state" | "siteId" | "inserted" | "invited">>,
): Promise<void> {
  return using(async (db) => {
    const { store, done } = db.transaction("drafts", "readwrite");
    await Promise.all([store.get(id).then((record) => record && store.put({ ...record, ...changes })), done]);
  });
}

export function deleteDraft(id: string): Promise<void> {
  announce({ type: "dropped", draft: id });
  return using(async (db) => {
    const transaction = db.transaction(["drafts", "files"], "readwrite");
    await Promise.all([
      transaction.objectStore("drafts").delete(id),
      transaction.objectStore("files").delete(filesOf(id)),
      transaction.done,
    ]);
  });
}
