/** What is unlocked. It lives in session storage, so it outlasts the worker and not the browser. */
import { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import { type Base64, fromBase64, toBase64 } from "../../src/protocol/rpc/base64.ts";
import { ownKeys } from "../keyring/store.ts";
import { exclusively } from "../platform/database.ts";
import { broadcast } from "../platform/events.ts";
import { clearForLock, sessionValue } from "../platform/session-storage.ts";
import { type Deadline, isOver, isSameMinute, startTimer, stopTimer } from "./lock-timer.ts";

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

let locking = new AbortController();

/** Aborts at the next lock. */
export const untilLock = (): AbortSignal => locking.signal;

async function clear(): Promise<true> {
  loaded.clear();
  await clearForLock();
  await stopTimer();
  return true;
}

export async function lock(): Promise<void> {
  locking.abort();
  locking = new AbortController();
  broadcast("locking");
  await exclusively("session", clear);
  broadcast("vault");
}

/** Where `next` gives nothing, nothing is stored. */
async function change(
  next: (session: Session) => Promise<Partial<Session> | undefined> | Partial<Session>,
): Promise<void> {
  await exclusively("session", async () => {
    const before = await currentSession();
    const changed = await next(before);
    if (changed) await sessionStore.set({ ...before, ...changed });
  });
  broadcast("vault");
}

const toText = async (key: UnlockedKey): Promise<Base64> => toBase64((await key.lock(null)).exportSecret());

/** Another passphrase may have opened other parts of the same key before. */
function withOpenParts(key: UnlockedKey, unlocked: readonly UnlockedKey[]): UnlockedKey {
  return unlocked.find(({ fingerprint }) => fingerprint === key.fingerprint)?.merge(key) ?? key;
}

/** Starts the time until locking anew. A key that was deleted meanwhile is left out, and all are after `signal`. */
export function cacheUnlocked(keys: readonly UnlockedKey[], signal?: AbortSignal): Promise<void> {
  return change(async (session) => {
    if (signal?.aborted) return undefined;
    const [unlocked, own] = await Promise.all([unlockedKeys(), ownKeys()]);
    const texts = { ...session.keys };
    for (const given of keys) {
      const stored = own.find(({ secret }) => secret.fingerprint === given.fingerprint)?.secret;
      if (!stored) continue;
      const key = withOpenParts(given, unlocked);
      const text = await toText(key);
      texts[key.fingerprint] = text;
      // It came from this very record, and need not be read and checked again.
      if (key.certificate === stored.certificate)
        loaded.set(key.fingerprint, { text, stored, key: Promise.resolve(key) });
    }
    return { keys: texts, ...(await startTimer()) };
  });
}

/** Gives an unlocked key its new secrets. A locked one stays locked. */
export async function updateCached(key: UnlockedKey): Promise<void> {
  const text = await toText(withOpenParts(key, await unlockedKeys()));
  await change(({ keys }) => ({ keys: key.fingerprint in keys ? { ...keys, [key.fingerprint]: text } : keys }));
}

export function cacheMessageKeys(messageKeys: Session["messageKeys"]): Promise<void> {
  return change(async (session) => ({
    messageKeys: { ...session.messageKeys, ...messageKeys },
    ...(!session.locksAt && (await startTimer())),
  }));
}

export function evict(fingerprint: string): Promise<void> {
  loaded.clear();
  return change(({ keys: { [fingerprint]: _, ...keys } }) => ({ keys }));
}

/** Counts the time until locking from now, if anything is unlocked. Gives the deadline before and after. */
function moveDeadline(): Promise<[number, number] | undefined> {
  return exclusively("session", async () => {
    const before = await currentSession();
    if (!before.locksAt) return undefined;
    const deadline = await startTimer(before);
    await sessionStore.set({ ...before, ...deadline });
    return [before.locksAt, deadline.locksAt];
  });
}

/** Applies a new lock time to what is unlocked now. Readers have to hear of it, since it may be shorter. */
export async function restartTimer(): Promise<void> {
  if (await moveDeadline()) broadcast("deadline");
}

/** The user has clicked or typed in Sealwax's own UI. Readers learn of it only when their own timers run out. */
export async function noteActivity(): Promise<void> {
  const moved = await moveDeadline();
  if (moved && !isSameMinute(...moved)) broadcast("activity");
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
