import { generateKey } from "../../src/openpgp/key/generate.ts";
import type { OwnKeysApi } from "../../src/protocol/api/own-keys.ts";
import type { Input } from "../../src/protocol/channel.ts";
import type { KeySummary } from "../../src/protocol/keys.ts";
import { changeKeyring, KEYRING_PROTECTION } from "../keyring.ts";
import { remember } from "../session.ts";
import { summarize } from "../trust.ts";
import { userIdOf } from "./edits.ts";

export async function createKey(
  { passphrase, kind, ...person }: Input<OwnKeysApi["key.create"]>,
  cancel?: AbortSignal,
): Promise<KeySummary> {
  const key = await generateKey({ userIds: [userIdOf(person)], profile: kind });
  const secret = await key.lock(passphrase, KEYRING_PROTECTION);
  await changeKeyring(async () => ({ put: [secret] }), cancel);
  await remember([key]);
  return summarize(await key.certificate.at());
}
