/** What is unlocked. It lives in `storage.session`, so it outlasts the worker, stays off the disk, and ends with the browser. */
import browser from "webextension-polyfill";
import { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import { type Base64, fromBase64, toBase64 } from "../../src/protocol/rpc/base64.ts";
import { CHANGED, LOCKING } from "../../src/protocol/rpc/events.ts";
import { ownKeys } from "../keyring/store.ts";
import { exclusively } from "../platform/database.ts";
import { notifyChanged } from "../platform/events.ts";
import { defineSetting } from "../platform/settings.ts";

export const LOCK_ALARM = "lock";
export const lockMinutes = defineSetting("lockMinutes", 60);

interface Session {
  readonly locksAt?: number;
  /** The milliseconds from when the deadline was set until `locksAt`. */
  readonly granted?: number;
  /** Secret keys without their protection, by fingerprint. */
  readonly keys: Readonly<Record<string, Base64>>;
  /** What opens one message again, by its hash: the session key that its password gave, or what GnuPG's key `by` gave. */
  readonly messageKeys: Readonly<Record<string, { readonly key: Base64 } & ({ cipher: number } | { by: string })>>;
}

const LOCKED: Session = { keys: {}, messageKeys: {} };
const loaded = new Map<string, { text: Base64; stored: SecretKey; key: Promise<UnlockedKey> }>();

/** A clock that was set right by less than this does not count as having gone back. */
const CLOCK_TOLERANCE = 60_000;

/** What outlasts locking: which keys were just found, the limits on look-ups, and a site that waits for its permission. */
const KEPT = /^(found |look-ups$|wanted site$)/;

async function storedSession(): Promise<Session> {
  return ((await browser.storage.session.get("session")) as { session?: Session }).session ?? LOCKED;
}

/** With more time left than was granted, the clock has gone back, and how long the keys have been open is not known. */
function isOver({ locksAt, granted = 0 }: Session): boolean {
  const left = (locksAt ?? 0) - Date.now();
  return locksAt !== undefined && (left <= 0 || left > granted + CLOCK_TOLERANCE);
}

/** The alarm can come late, as after sleep, and follows the clock. So the deadline is checked at every use too. */
export async function currentSession(): Promise<Session> {
  const session = await storedSession();
  if (!isOver(session)) return session;
  // Or the session would count again once the clock has caught up. The caller may hold the session, so it does not wait.
  exclusively("session", async () => isOver(await storedSession()) && clear()).then(
    (isCleared) => isCleared && [LOCKING, CHANGED].map((what) => notifyChanged(what)),
  );
  return LOCKED;
}

/** When Sealwax locks, if anything is unlocked. */
export async function openUntil(): Promise<number | undefined> {
  const { keys, messageKeys, locksAt } = await currentSession();
  return Object.keys({ ...keys, ...messageKeys }).length > 0 ? locksAt : undefined;
}

/** All else that is stored came of being unlocked, or waits for the user, who has just left. */
async function clear(): Promise<true> {
  loaded.clear();
  const names = Object.keys(await browser.storage.session.get());
  await browser.storage.session.remove(names.filter((name) => !KEPT.test(name)));
  await browser.alarms.clear(LOCK_ALARM);
  return true;
}

export async function lock(): Promise<void> {
  notifyChanged(LOCKING);
  await exclusively("session", clear);
  notifyChanged();
}

/** `restart` starts the time until locking anew. */
async function change(restart: boolean, next: (session: Session) => Partial<Session>): Promise<void> {
  await exclusively("session", async () => {
    const before = await currentSession();
    const session = { ...before, ...next(before) };
    if (restart) {
      session.granted = (await lockMinutes.get()) * 60_000;
      session.locksAt = Date.now() + session.granted;
    }
    await browser.storage.session.set({ session });
    if (restart) await browser.alarms.create(LOCK_ALARM, { when: session.locksAt });
  });
  notifyChanged();
}

/** Another passphrase may have opened other parts of the same key before. */
async function withOpenParts(key: UnlockedKey): Promise<Base64> {
  const known = (await unlockedKeys()).find(({ fingerprint }) => fingerprint === key.fingerprint);
  return toBase64((await (known?.merge(key) ?? key).lock(null)).exportSecret());
}

export async function cacheUnlocked(keys: readonly UnlockedKey[]): Promise<void> {
  const entries = await Promise.all(keys.map(async (key) => [key.fingerprint, await withOpenParts(key)]));
  await change(true, (session) => ({ keys: { ...session.keys, ...Object.fromEntries(entries) } }));
}

/** Gives an unlocked key its new secrets. A locked one stays locked. */
export async function updateCached(key: UnlockedKey): Promise<void> {
  const text = await withOpenParts(key);
  await change(false, ({ keys }) => ({ keys: key.fingerprint in keys ? { ...keys, [key.fingerprint]: text } : keys }));
}

export function cacheMessageKeys(messageKeys: Session["messageKeys"]): Promise<void> {
  return currentSession().then(({ locksAt }) =>
    change(!locksAt, (session) => ({ messageKeys: { ...session.messageKeys, ...messageKeys } })),
  );
}

export function evict(fingerprint: string): Promise<void> {
  loaded.clear();
  return change(false, ({ keys: { [fingerprint]: _, ...keys } }) => ({ keys }));
}

/** Applies a new lock time to what is unlocked now. */
export async function restartTimer(): Promise<void> {
  if ((await currentSession()).locksAt) await change(true, () => ({}));
}

function load(stored: SecretKey, text: Base64): Promise<UnlockedKey> {
  const known = loaded.get(stored.fingerprint);
  if (known?.text === text && known.stored === stored) return known.key;
  const key = SecretKey.parseAll(fromBase64(text)).then(([open]) => stored.merge(open).unlock());
  loaded.set(stored.fingerprint, { text, stored, key });
  return key;
}

/** Each as the keyring has it now: a revocation that came since the unlocking counts, and a new secret is still locked. */
export async function unlockedKeys(): Promise<UnlockedKey[]> {
  const [{ keys }, own] = await Promise.all([currentSession(), ownKeys()]);
  const open = own.filter(({ secret }) => secret.fingerprint in keys);
  return Promise.all(open.map(({ secret }) => load(secret, keys[secret.fingerprint])));
}

/** The unlocked keys whose use asks the user for nothing. Work that a page can set off uses only these. */
export const quietKeys = unlockedKeys;

/** Holds a value for a Sealwax window that is about to open, and returns its id. */
export async function putPending(value: unknown): Promise<string> {
  const id = crypto.randomUUID();
  await browser.storage.session.set({ [`stash ${id}`]: value });
  return id;
}

export async function getPending<T>(id: string): Promise<T | undefined> {
  return (await browser.storage.session.get(`stash ${id}`))[`stash ${id}`] as T | undefined;
}

export function dropPending(id: string): Promise<void> {
  return browser.storage.session.remove(`stash ${id}`);
}
