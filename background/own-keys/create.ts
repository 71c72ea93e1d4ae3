import browser from "webextension-polyfill";
import { generateKey } from "../../src/openpgp/key/generate.ts";
import type { OwnKeysApi } from "../../src/protocol/api/own-keys.ts";
import type { Input } from "../../src/protocol/channel.ts";
import type { KeySummary } from "../../src/protocol/keys.ts";
import { changeKeyring, KEYRING_PROTECTION } from "../keyring.ts";
import { remember } from "../session.ts";
import { summarize } from "../trust.ts";
import { userIdOf } from "./edits.ts";

/** A Firefox that never keeps history runs the worker as a private page, whose database ends with the browser. */
export async function willLast(): Promise<boolean> {
  if (browser.extension.inIncognitoContext) return false;
  // Chromium's worker cannot ask, and need not: there `unlimitedStorage` alone rules out eviction.
  return navigator.storage.persist?.().catch(() => false) ?? true;
}

export async function createKey({ passphrase, kind, ...person }: Input<OwnKeysApi["key.create"]>): Promise<KeySummary> {
  const key = await generateKey({ userIds: [userIdOf(person)], profile: kind });
  const secret = await key.lock(passphrase, KEYRING_PROTECTION);
  await changeKeyring(async () => ({ put: [secret] }));
  await remember([key]);
  return summarize(await key.certificate.at());
}
