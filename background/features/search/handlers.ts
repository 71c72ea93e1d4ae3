import type { SearchApi, SearchInProgress, SearchState } from "../../../src/protocol/requests/search.ts";
import type { Handlers } from "../../platform/caller.ts";
import { broadcast } from "../../platform/events.ts";
import { sessionValue } from "../../platform/session-storage.ts";
import { defineSetting } from "../../platform/settings.ts";
import { openManager } from "../../platform/windows.ts";
import { openUntil } from "../../vault/unlocked.ts";
import { access, close, requireOpen } from "./access.ts";
import { addFiles } from "./add-files.ts";
import { countBySite, find } from "./find.ts";
import { makeKeys, unwrapWithGnupg } from "./index-keys.ts";
import type { MailIndex } from "./mail-index.ts";
import { catchUp, missed } from "./remember.ts";
import { deleteIndex, inTurn, storedKeys, storeKeys } from "./store.ts";

/** The user's last answer, so that a restore can offer the same. It turns nothing on: the index is there, or it is not. */
const lastAnswer = defineSetting<boolean | undefined>("searchAllowed", undefined);
const inProgress = sessionValue<SearchInProgress>("search in progress", "clear");

/** The answer is withheld if Sealwax has locked meanwhile. */
function withIndex<T>(use: (index: MailIndex) => Promise<T>): Promise<T> {
  return inTurn(async () => {
    const open = await requireOpen();
    // With a full disk, what is there can still be found, and forgotten.
    await catchUp(open).catch(console.error);
    const answer = await use(open.index);
    await requireOpen();
    return answer;
  });
}

async function state(): Promise<SearchState> {
  const [now, answer, locksAt] = await Promise.all([access(), lastAnswer.get(), openUntil()]);
  return {
    access: now.state,
    isOffered: now.state === "off" && answer === undefined,
    locksAt,
    missed: await missed.get(),
  };
}

/** A new index has new keys, so nothing that the browser keeps of the old one opens with them. */
async function replaceIndex(isOn: boolean): Promise<void> {
  const keys = isOn && (await makeKeys());
  try {
    await deleteIndex();
    if (keys) await storeKeys(keys);
    await Promise.all([missed.remove(), inProgress.remove()]);
  } finally {
    close();
    broadcast("search");
  }
}

export const search: Handlers<SearchApi> = {
  "search.state": state,
  "search.setOn": ({ on }) =>
    inTurn(async () => {
      if (!(on && (await storedKeys()))) await replaceIndex(on);
      await lastAnswer.change(() => on);
      broadcast("search", ...(on ? (["remembering"] as const) : []));
    }),
  async "search.openWithGnupg"() {
    const keys = await storedKeys();
    if (keys) await unwrapWithGnupg(keys);
  },
  "search.find": (input, { signal }) =>
    withIndex((index) => {
      signal.throwIfAborted();
      return find(index, input);
    }),
  "search.mail": ({ id }) => withIndex(async (index) => (await index.mails([id]))[0]),
  "search.sites": () => withIndex(countBySite),
  "search.forget": (what) =>
    withIndex(async (index) => {
      const rows = "site" in what ? (await index.find([])).rows.filter(({ site }) => site === what.site) : [what];
      await index.forget(rows.map(({ id }) => id));
      broadcast("search");
      await index.pack().catch(console.error);
    }),
  "search.forgetAll": () => inTurn(async () => replaceIndex(!!(await storedKeys()))),
  "search.add": ({ files }, { signal }) => addFiles(files, signal),
  async "search.continueInManager"(input) {
    await inProgress.set(input);
    await openManager("from=popup#mail");
  },
  async "search.takeOver"() {
    const handed = await inProgress.get();
    await inProgress.remove();
    return handed;
  },
};
