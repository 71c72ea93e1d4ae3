import { generateKey } from "../../../src/openpgp/key/generate.ts";
import type { KeySummary } from "../../../src/protocol/model/keys.ts";
import type { OwnKeysApi } from "../../../src/protocol/requests/own-keys.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { changeKeyring, KEYRING_PROTECTION } from "../../keyring/store.ts";
import { summarize } from "../../keyring/trust.ts";
import { cacheUnlocked } from "../../vault/unlocked.ts";
import { userIdOf } from "./edits.ts";

export async function createKey(
  { passphrase, kind, ...person }: Input<OwnKeysApi["key.create"]>,
  cancel?: AbortSignal,
): Promise<KeySummary> {
  const key = await generateKey({ userIds: [userIdOf(person)], profile: kind });
  const secret = await key.lock(passphrase, KEYRING_PROTECTION);
  await changeKeyring(async () => ({ put: [secret] }), cancel);
  await cacheUnlocked([key]);
  return summarize(await key.certificate.at());
}
