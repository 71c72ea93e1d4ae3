/** What is unlocked. It lives in `storage.session`, so it outlasts the worker, stays off the disk, and ends with the browser. */
import browser from "webextension-polyfill";
import { SecretKey } from "../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../src/openpgp/key/unlocked-key.ts";
import { type Base64, fromBase64, toBase64 } from "../src/protocol/base64.ts";
import { LOCKING } from "../src/protocol/requests.ts";
import { exclusively } from "./database.ts";
import { ownKeys } from "./keyring.ts";
import { notifyChanged } from "./notify.ts";
import { defineSetting } from "./settings/store.ts";

export const LOCK_ALARM = "lock";
export const lockMinutes = defineSetting("lockMinutes", 60);

interface Session {
  readonly locksAt?: number;
  /** Secret keys without their protection, by fingerprint. */
  readonly keys: Readonly<Record<string, Base64>>;
  /** The session keys of messages whose password was typed, by the message's hash. */
  readonly messageKeys: Readonly<Record<string, { readonly cipher: number; readonly key: Base64 }>>;
}

const LOCKED: Session = { keys: {}, messageKeys: {} };
const loaded = new Map<Base64, Promise<UnlockedKey>>();

/** The alarm can come late, as after sleep, so the deadline is checked at every use too. */
export async function currentSession(): Promise<Session> {
  const { session = LOCKED } = (await browser.storage.session.get("session")) as { session?: Session };
  return session.locksAt !== undefined && session.locksAt <= Date.now() ? LOCKED : session;
}

export async function lock(): Promise<void> {
  notifyChanged(LOCKING);
  await exclusively("session", async () => {
    loaded.clear();
    // All that is stored there came of being unlocked, or waits for the user, who has just left.
    await browser.storage.session.clear();
    await browser.alarms.clear(LOCK_ALARM);
  });
  notifyChanged();
}

/** `restart` starts the time until locking anew. */
async function change(restart: boolean, next: (session: Session) => Partial<Session>): Promise<void> {
  await exclusively("session", async () => {
    const before = await currentSession();
    const session = { ...before, ...next(before) };
    if (restart) session.locksAt = Date.now() + (await lockMinutes.get()) * 60_000;
    await browser.storage.session.set({ session });
    if (restart) await browser.alarms.create(LOCK_ALARM, { when: session.locksAt });
  });
  notifyChanged();
}

export async function remember(keys: readonly UnlockedKey[]): Promise<void> {
  // Another passphrase may have opened other parts of the same key before.
  const known = await unlockedKeys();
  const entries = await Promise.all(
    keys.map(async (key) => {
      const whole = known.find(({ fingerprint }) => fingerprint === key.fingerprint)?.merge(key) ?? key;
      return [key.fingerprint, toBase64((await whole.lock(null)).exportSecret())];
    }),
  );
  await change(true, (session) => ({ keys: { ...session.keys, ...Object.fromEntries(entries) } }));
}

export function rememberMessageKeys(messageKeys: Session["messageKeys"]): Promise<void> {
  return currentSession().then(({ locksAt }) =>
    change(!locksAt, (session) => ({ messageKeys: { ...session.messageKeys, ...messageKeys } })),
  );
}

export function forget(fingerprint: string): Promise<void> {
  loaded.clear();
  return change(false, ({ keys: { [fingerprint]: _, ...keys } }) => ({ keys }));
}

/** Applies a new lock time to what is unlocked now. */
export async function restartTimer(): Promise<void> {
  if ((await currentSession()).locksAt) await change(true, () => ({}));
}

/** Each with its certificate as the keyring has it now, so that a revocation imported since the unlocking counts. */
export async function unlockedKeys(): Promise<UnlockedKey[]> {
  const [{ keys }, own] = await Promise.all([currentSession(), ownKeys()]);
  const unlocked = own.flatMap(({ certificate }) => {
    const text = keys[certificate.fingerprint];
    if (!text) return [];
    const key = loaded.get(text) ?? SecretKey.parseAll(fromBase64(text)).then(([secret]) => secret.unlock());
    loaded.set(text, key);
    return key.then((one) => one.merge(certificate));
  });
  return Promise.all(unlocked);
}

/** The unlocked keys whose use asks the user for nothing. Work that a page can set off uses only these. */
export const quietKeys = unlockedKeys;

/** Holds a value for a Sealwax window that is about to open, and returns its id. */
export async function stash(value: unknown): Promise<string> {
  const id = crypto.randomUUID();
  await browser.storage.session.set({ [`stash ${id}`]: value });
  return id;
}

export async function fromStash<T>(id: string): Promise<T | undefined> {
  return (await browser.storage.session.get(`stash ${id}`))[`stash ${id}`] as T | undefined;
}

export function dropStash(id: string): Promise<void> {
  return browser.storage.session.remove(`stash ${id}`);
}
