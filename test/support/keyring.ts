/** The worker's keyring, for tests that have mocked the browser with worker.ts. */
import browser from "webextension-polyfill";
import { runImport } from "../../background/keyring/import.ts";
import { changeKeyring } from "../../background/keyring/store.ts";
import { atomically } from "../../background/platform/database.ts";
import { cacheUnlocked } from "../../background/vault/unlocked.ts";
import { makeKey, QUICK } from "../certificates/make.ts";

export const asKeyFiles = (...contents) =>
  contents.map((content, i) => ({ name: `file ${i + 1}`, bytes: new Uint8Array(Buffer.from(content)) }));

export const know = (...contents) => runImport(asKeyFiles(...contents)).then(({ outcome }) => outcome);

export async function emptyKeyring() {
  await atomically((all) => Promise.all([all.objectStore("keys").clear(), all.objectStore("settings").clear()]));
  await browser.storage.session.clear();
  await browser.storage.managed.clear();
}

/** Stores a key of the user's own, under the passphrase "secret", and unlocks it. */
export async function ownKey(options) {
  const key = await makeKey(options);
  const secret = await key.lock("secret", QUICK);
  await changeKeyring(async () => ({ put: [secret] }));
  await cacheUnlocked([key]);
  return key;
}
