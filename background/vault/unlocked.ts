/** What is unlocked. It lives in session storage, so it outlasts the worker and not the browser. */
import { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import { type Base64, fromBase64, toBase64 } from "../../src/protocol/rpc/base64.ts";
import { ownKeys } from "../keyring/store.ts";
import { exclusively } from "../platform/database.ts";
import { broadcast } from "../platform/events.ts";
import { clearForLock, sessionValue } from "../platform/session-storage.ts";
import { type Deadline, isOver, startTimer, stopTimer } from "./lock-timer.ts";

interface Session extends Deadline {
  /** Secret keys without their protection, by fingerprint. */
  readonly keys: Readonly<Record<string, Base64>>;
  /** What opens one message again, by its hash: the session key that its password gave, or what GnuPG's key `by` gave. */
  readonly messageKeys: Readonly<Record<string, { readonly key: Base64 } & ({ cipher: number } | { by: string })>>;
}

const LOCKED: Session = { keys: {}, messageKeys: {} };
const loaded = new Map<string, { text: Base64; stored: SecretKey; key: Promise<UnlockedKey> }>();

const sessionStore = sessionValue<Session>("session", "clear");
const storedSession = async (): Promise<Session> => (await sessionStore.get()) ?? LOCKED;

/** The alarm can come late, as after sleep, and follows the clock. So the deadline is checked at every use too. */
export async function currentSession(): Promise<Session> {
  const session = await storedSession();
  if (!isOver(session)) return session;
  // Or the session would count again once the clock has caught up. The caller may hold the session, so it does not wait.
  exclusively("session", async () => isOver(await storedSession()) && clear()).then(
    (isCleared) => isCleared && broadcast("locking", "vault"),
  );
  return LOCKED;
}

/** When Sealwax locks, if anything is unlocked. */
export async function openUntil(): Promise<number | undefined> {
  const { keys, messageKeys, locksAt } = await currentSession();
  return Object.keys({ ...keys, ...messageKeys }).length > 0 ? locksAt : undefined;
}

async function clear(): Promise<true> {
  loaded.clear();
  await clearForLock();
  await stopTimer();
  return true;
}

export async function lock(): Promise<void> {
  broadcast("locking");
  await exclusively("session", clear);
  broadcast("vault");
}

/** `restart` starts the time until locking anew. Without `next`, that is all, and no open mail is decrypted again. */
async function change(restart: boolean, next?: (session: Session) => Partial<Session>): Promise<void> {
  await exclusively("session", async () => {
    const before = await currentSession();
    await sessionStore.set({ ...before, ...next?.(before), ...(restart && (await startTimer())) });
  });
  broadcast(next ? "vault" : "deadline");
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
  if ((await currentSession()).locksAt) await change(true);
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
