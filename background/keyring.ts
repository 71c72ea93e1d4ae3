/** The user's keys and contacts. Each change is one transaction. */
import { Certificate } from "../src/openpgp/certificate/certificate.ts";
import { SecretKey } from "../src/openpgp/key/secret-key.ts";
import { Problem } from "../src/protocol/problem.ts";
import { database, exclusively, type KeyRecord, storageProblem } from "./database.ts";
import { notifyChanged } from "./notify.ts";

export const KEYRING_PROTECTION = { s2k: "argon2" } as const;

export interface StoredKey {
  readonly certificate: Certificate;
  readonly secret?: SecretKey;
  readonly added: number;
  readonly claimed: KeyRecord["claimed"];
}

export type OwnStoredKey = StoredKey & { readonly secret: SecretKey };

/** Parsed keys remember which of their signatures hold. Only this worker writes the keyring, so none goes stale. */
const parsed = new Map<string, Promise<StoredKey>>();

async function parse({ bytes, own, added, claimed }: KeyRecord): Promise<StoredKey> {
  if (!own) return { certificate: (await Certificate.parseAll(bytes))[0], added, claimed };
  const [secret] = await SecretKey.parseAll(bytes);
  return { certificate: secret.certificate, secret, added, claimed };
}

/** The oldest first. */
async function load(records: readonly KeyRecord[]): Promise<StoredKey[]> {
  const keys = records.map((record) => {
    const key = parsed.get(record.fingerprint) ?? parse(record);
    parsed.set(record.fingerprint, key);
    return key;
  });
  return (await Promise.all(keys)).sort((a, b) => a.added - b.added);
}

export async function allKeys(): Promise<StoredKey[]> {
  return load(await (await database()).getAll("keys"));
}

export async function ownKeys(): Promise<OwnStoredKey[]> {
  return (await load(await (await database()).getAllFromIndex("keys", "own", 1))) as OwnStoredKey[];
}

export async function findKey(fingerprint: string): Promise<StoredKey | undefined> {
  const record = await (await database()).get("keys", fingerprint);
  return record && (await load([record]))[0];
}

export async function requireKey(fingerprint: string): Promise<StoredKey> {
  return (
    (await findKey(fingerprint)) ?? Promise.reject(new Problem("bad-argument", "That key is no longer in the keyring"))
  );
}

/** The keys that claim one of these fingerprints, key IDs or addresses. A claim proves nothing until the key is judged. */
export async function keysWith(index: "ids" | "addresses", values: readonly string[]): Promise<StoredKey[]> {
  const db = await database();
  const records = (await Promise.all(values.map((value) => db.getAllFromIndex("keys", index, value)))).flat();
  return [...new Set(await load(records))];
}

export async function certificatesWith(ids: readonly string[]): Promise<Certificate[]> {
  return (await keysWith("ids", ids)).map(({ certificate }) => certificate);
}

export function bytesOf(key: Certificate | SecretKey): Uint8Array {
  return key instanceof SecretKey ? key.exportSecret({ keepLocal: true }) : key.toBytes({ keepLocal: true });
}

export interface KeyringChange {
  readonly put?: readonly (Certificate | SecretKey)[];
  readonly remove?: readonly string[];
}

async function write({ put = [], remove = [] }: KeyringChange): Promise<void> {
  const now = Date.now();
  const keys = await Promise.all(
    put.map(async (key): Promise<StoredKey> => {
      const [certificate, secret] = key instanceof SecretKey ? [key.certificate, key] : [key];
      const [before, { validUserIds }] = await Promise.all([findKey(key.fingerprint), certificate.at()]);
      const claims = Object.fromEntries(validUserIds.flatMap(({ address }) => (address ? [[address, now]] : [])));
      return { certificate, secret, added: before?.added ?? now, claimed: { ...claims, ...before?.claimed } };
    }),
  );
  const records = keys.map(
    ({ certificate, secret, added, claimed }): KeyRecord => ({
      fingerprint: certificate.fingerprint,
      bytes: bytesOf(secret ?? certificate),
      own: secret ? 1 : 0,
      ids: certificate.keys.flatMap(({ fingerprint, keyId }) => [fingerprint, keyId]),
      addresses: certificate.userIds.flatMap(({ address }) => address ?? []),
      added,
      claimed,
    }),
  );
  // "strict" waits for the disk: this may be the only copy of a key.
  const { store, done } = (await database()).transaction("keys", "readwrite", { durability: "strict" });
  const writes = [
    ...records.map((record) => store.put(record)),
    ...remove.map((fingerprint) => store.delete(fingerprint)),
  ];
  await Promise.all([...writes, done]).catch((error) => Promise.reject(storageProblem(error)));
  for (const key of keys) parsed.set(key.certificate.fingerprint, Promise.resolve(key));
  for (const fingerprint of remove) parsed.delete(fingerprint);
}

/** `decide` reads the keyring and says what to change, with no other change in between. All of it is written, or none. */
export async function changeKeyring<T extends KeyringChange>(decide: () => Promise<T>): Promise<T> {
  const change = await exclusively("keys", async () => {
    const decided = await decide();
    await write(decided);
    return decided;
  });
  notifyChanged();
  return change;
}
