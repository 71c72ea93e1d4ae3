/** Remembering mail that is opened or sent. While the index is closed, it waits on the disk, encrypted. */
import type { OpenedMail } from "../../../src/mail/part.ts";
import type { FrameContent } from "../../../src/protocol/model/frames.ts";
import type { SearchState } from "../../../src/protocol/requests/search.ts";
import { toProblemData } from "../../../src/protocol/rpc/errors.ts";
import type { MailEvent } from "../../mail/mail-events.ts";
import type { Opened } from "../../mail/open-source.ts";
import { broadcast } from "../../platform/events.ts";
import { sessionValue } from "../../platform/session-storage.ts";
import { access, type Open } from "./access.ts";
import { armorOf, type Entry, entryOf, isOpenedProtection } from "./entry.ts";
import { decryptorOf, encryptToIndex } from "./index-keys.ts";
import { inTurn, reading, storedKeys, writing } from "./store.ts";

/** Milliseconds that a reader has to itself, and that a mail waits for its source. */
const [HEAD_START, PATIENCE] = [300, 5000];
/** Days after which a mail that was protected is no longer expected to be sent. */
const UNSENT_DAYS = 30;

export const missed = sessionValue<SearchState["missed"]>("missed by search", "keep");

const after = (ms: number): Promise<undefined> => new Promise((resolve) => setTimeout(resolve, ms));

/** Moves what has been waiting into the index. */
export async function catchUp({ index, secrets }: Open): Promise<void> {
  const keys = await reading((db) => db.getAllKeys("waiting"));
  if (keys.length === 0) return;
  const decrypt = await decryptorOf(secrets);
  while (keys.length > 0) {
    const some = keys.splice(0, 50);
    const range = IDBKeyRange.bound(some[0], some.at(-1));
    const entries: Entry[] = [];
    for (const message of await reading((db) => db.getAll("waiting", range))) {
      const entry = await decrypt<Entry>(message);
      if (entry) entries.push(entry);
      else await noteMissed(new Error("A waiting mail is damaged"));
    }
    await index.put(entries, (transaction) => transaction.objectStore("waiting").delete(range));
  }
  await index.pack();
}

async function noteMissed(error: unknown): Promise<void> {
  await missed.change((before) => ({ count: (before?.count ?? 0) + 1, problem: toProblemData(error) }));
  broadcast("search");
}

async function store(entry: Entry): Promise<void> {
  const now = await access();
  if (now.state === "off") return;
  if (now.state === "open") {
    await catchUp(now);
    await now.index.put([entry]);
    broadcast("search");
    // The mail is stored whether or not this succeeds, and the next one tries again.
    return now.index.pack().catch(console.error);
  }
  const message = await encryptToIndex(now.keys, entry);
  await writing((transaction) => transaction.objectStore("waiting").add(message));
}

/** A reader shows one block or the files, and the source has the rest and the headers. It counts if it is that mail's. */
async function wholeOf(shown: Opened): Promise<OpenedMail | undefined> {
  const whole = await Promise.race([shown.whole?.().catch(() => undefined), after(PATIENCE)]);
  const armors = whole?.parts.filter(isOpenedProtection).map(armorOf);
  return shown.parts.filter(isOpenedProtection).every((part) => armors?.includes(armorOf(part))) ? whole : undefined;
}

async function rememberOpened(opened: Opened, frame: FrameContent | undefined): Promise<void> {
  const mails: Opened[] = (opened.mails ?? [opened]).filter(({ parts }) => parts.some(isOpenedProtection));
  if (mails.length === 0) return;
  await after(HEAD_START);
  if (!(await storedKeys())) return;
  for (const shown of mails) {
    const whole = await wholeOf(shown);
    const partial = !whole && frame?.kind === "block" && (shown.partial ?? frame.partial);
    const entry = await entryOf(whole ?? shown, { ...frame, partial });
    await inTurn(() => store(entry));
  }
}

async function holdUntilSent(draft: string, mail: OpenedMail, origin: string): Promise<void> {
  const keys = await storedKeys();
  if (!keys) return;
  const message = await encryptToIndex(keys, await entryOf(mail, { origin }));
  const day = Math.floor(Date.now() / 86_400_000);
  await writing(async (transaction) => {
    const unsent = transaction.objectStore("unsent");
    for await (const held of unsent) if (held.value.day < day - UNSENT_DAYS) await held.delete();
    await unsent.put({ message, day }, draft);
  });
}

async function release(draft: string, isSent: boolean): Promise<void> {
  const held = (await storedKeys()) && (await reading((db) => db.get("unsent", draft)));
  if (!held) return;
  await writing(async (transaction) => {
    if (isSent) await transaction.objectStore("waiting").add(held.message);
    await transaction.objectStore("unsent").delete(draft);
  });
  // Whoever asks next makes the index catch up.
  if (isSent) broadcast("search");
}

function handle(event: MailEvent): Promise<void> {
  if (event.type === "opened") return rememberOpened(event.mail, event.frame);
  if (event.type === "protected") return inTurn(() => holdUntilSent(event.draft, event.mail, event.origin));
  return inTurn(() => release(event.draft, event.type === "sent"));
}

export function remember(event: MailEvent): Promise<void> {
  return handle(event).catch(event.type === "dropped" ? console.error : noteMissed);
}
