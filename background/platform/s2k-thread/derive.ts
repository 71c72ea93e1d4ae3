/** Argon2 and the iterated S2K take a third of a second in one piece. In another thread, they hold up no request. */
import browser from "webextension-polyfill";
import { EMPTY } from "../../../src/openpgp/bytes.ts";
import { type Derivation, iterationCount } from "../../../src/openpgp/crypto/s2k.ts";
import { type S2kJob, startThread, type Thread } from "./job.ts";

/** Up to this many bytes are hashed sooner than a thread has started. */
const CHEAP = 4 << 20;
/** The thread ends when it has been idle this long, and with it Argon2's memory and the copy of the passphrase. */
const IDLE_MS = 3000;
const START_TIMEOUT_MS = 5000;

/** What a service worker in Chromium has. */
declare const chrome: {
  offscreen: { createDocument(options: object): Promise<void>; closeDocument(): Promise<void> };
};
declare const clients: {
  matchAll(options: object): Promise<{ url: string; postMessage(message: unknown, transfer: Transferable[]): void }[]>;
};

async function startOffscreen(): Promise<Thread> {
  const { offscreen } = chrome;
  const url = browser.runtime.getURL("offscreen.html");
  const find = async () => (await clients.matchAll({ includeUncontrolled: true })).find((one) => one.url === url);
  // A worker that was stopped may have left the page behind.
  if (!(await find())) await offscreen.createDocument({ url, reasons: ["WORKERS"], justification: "Deriving keys" });
  const page = await find();
  if (!page) throw new Error("The offscreen page did not open");
  return { run: (job, answer) => page.postMessage(job, [answer]), stop: () => offscreen.closeDocument() };
}

let thread: Thread | undefined;
let idle: ReturnType<typeof setTimeout> | undefined;

const inTurn = <T>(work: () => Promise<T>): Promise<T> => navigator.locks.request("s2k thread", work) as Promise<T>;

async function stop(): Promise<void> {
  const stopping = thread;
  thread = undefined;
  await stopping?.stop();
}

function answerTo(job: S2kJob, { run }: Thread): Promise<Uint8Array[] | undefined> {
  const { port1, port2 } = new MessageChannel();
  run(job, port2);
  return new Promise<Uint8Array[] | undefined>((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
  }).finally(() => port1.close());
}

/** Unlocking must not hang on a thread that never starts, so it has to answer an empty job first. */
async function start(): Promise<Thread | undefined> {
  const started = "Worker" in globalThis ? startThread() : await startOffscreen();
  const late = new Promise((resolve) => setTimeout(resolve, START_TIMEOUT_MS));
  if (await Promise.race([answerTo({ batch: [], passphrase: EMPTY }, started), late])) return started;
  await started.stop();
  return undefined;
}

async function run(batch: readonly Derivation[], passphrase: Uint8Array): Promise<Uint8Array[] | undefined> {
  clearTimeout(idle);
  try {
    thread ??= await start();
    // A salt is a view of a whole message, all of which would be copied.
    const copies = batch.map(({ s2k, length }) => ({ s2k: { ...s2k, salt: s2k.salt.slice() }, length }));
    return thread && (await answerTo({ batch: copies, passphrase: passphrase.slice() }, thread));
  } catch (error) {
    console.error(error);
    return undefined;
  } finally {
    idle = setTimeout(() => inTurn(stop).catch(console.error), IDLE_MS);
  }
}

/** For the engine, which does the work itself where this gives nothing. */
export async function deriveInThread(
  batch: readonly Derivation[],
  passphrase: Uint8Array,
): Promise<Uint8Array[] | undefined> {
  const isCheap = batch.every(({ s2k }) => s2k.type !== "argon2" && iterationCount(s2k) <= CHEAP);
  return isCheap ? undefined : inTurn(() => run(batch, passphrase));
}
