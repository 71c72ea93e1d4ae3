/**
 * Caught downloads, kept until locking so that a mail opens again without a click. They would not fit into session storage,
 * so they lie on the disk, encrypted with keys that only session storage has.
 */
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { KeptFile } from "../../src/protocol/model/downloads.ts";
import { type Base64, fromBase64, toBase64 } from "../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { storageProblem } from "../platform/database.ts";
import { sessionValue } from "../platform/session-storage.ts";

/** Beyond these, the oldest files go. */
const KEPT_LIMITS = { files: 500, bytes: 512 << 20 };

export interface MailAddress {
  readonly origin: string;
  readonly mailId: string;
}

interface Entry extends KeptFile {
  /** Hashes, since a page chooses how long a mail's id is. */
  readonly mail: Base64;
  readonly content: Base64;
  readonly size: number;
  readonly key: Base64;
}

interface Schema extends DBSchema {
  files: { key: string; value: ArrayBuffer };
}

const index = sessionValue<Entry[]>("downloads", "clear");
/** Each file has a key of its own, which is used once. */
const CIPHER = { name: "AES-GCM", iv: new Uint8Array(12) };

const aesKey = (key: Base64): Promise<CryptoKey> =>
  crypto.subtle.importKey("raw", fromBase64(key) as BufferSource, CIPHER, false, ["encrypt", "decrypt"]);
const hash = async (bytes: Uint8Array): Promise<Base64> =>
  toBase64(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as BufferSource)));
const hashOfMail = ({ origin, mailId }: MailAddress): Promise<Base64> =>
  hash(new TextEncoder().encode(`${origin} ${mailId}`));

/** One use at a time, so that a new file is not swept away before the index has it. */
function withDatabase<T>(use: (db: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  return navigator.locks.request("downloads", async () => {
    const db = await openDB<Schema>("sealwax-downloads", 1, {
      upgrade: (made) => void made.createObjectStore("files"),
    });
    return use(db).finally(() => db.close());
  }) as Promise<T>;
}

async function sweep(db: IDBPDatabase<Schema>): Promise<void> {
  const wanted = new Set((await index.get())?.map(({ id }) => id));
  for (const id of await db.getAllKeys("files")) if (!wanted.has(id)) await db.delete("files", id);
}

/** Deletes the files whose keys are gone. */
export async function sweepDownloads(): Promise<void> {
  if ((await indexedDB.databases()).some(({ name }) => name === "sealwax-downloads")) await withDatabase(sweep);
}

function withinLimits(entries: Entry[]): Entry[] {
  const kept = entries.slice(-KEPT_LIMITS.files);
  while (kept.reduce((sum, { size }) => sum + size, 0) > KEPT_LIMITS.bytes) kept.shift();
  return kept;
}

/** One download can be seen in several ways. It is kept once, under the last name that any of them gave it. */
export function keepDownload(address: MailAddress, file: Omit<KeptFile, "id">, bytes: Uint8Array): Promise<void> {
  return withDatabase(async (db) => {
    const [mail, content] = await Promise.all([hashOfMail(address), hash(bytes)]);
    const known = (await index.get())?.find((one) => one.mail === mail && one.content === content);
    if (known) {
      const renamed = { ...known, name: file.name || known.name };
      await index.change((entries = []) => entries.map((one) => (one.id === known.id ? renamed : one)));
      return;
    }
    const [id, key] = [crypto.randomUUID(), toBase64(crypto.getRandomValues(new Uint8Array(32)))];
    await db.put("files", await crypto.subtle.encrypt(CIPHER, await aesKey(key), bytes as BufferSource), id);
    const entry = { ...file, id, mail, content, size: bytes.length, key };
    await index.change((entries = []) => withinLimits([...entries, entry]));
    await sweep(db);
  }).catch((error) => Promise.reject(storageProblem(error)));
}

async function entriesOf(address: MailAddress): Promise<Entry[]> {
  const mail = await hashOfMail(address);
  return (await index.get())?.filter((entry) => entry.mail === mail) ?? [];
}

export async function keptFiles(address: MailAddress): Promise<KeptFile[]> {
  return (await entriesOf(address)).map(({ id, name, isMail }) => ({ id, name, isMail }));
}

export async function readKept(address: MailAddress, id: string): Promise<Uint8Array> {
  const entry = (await entriesOf(address)).find((one) => one.id === id);
  const stored = entry && (await withDatabase((db) => db.get("files", id)));
  if (!stored) throw new ExtensionError("download");
  return new Uint8Array(await crypto.subtle.decrypt(CIPHER, await aesKey(entry.key), stored));
}
