import type { Credential } from "../../src/protocol/requests/own-keys.ts";
import { unwrapAll } from "./passkeys.ts";
import { wantedKeys } from "./wanted.ts";

/** A key has one lock, which is its passphrase. Each kind of credential has its way to that. The likeliest comes first. */
export async function passphrasesFrom(credential: Credential): Promise<string[]> {
  switch (credential.kind) {
    case "passphrase":
      return [credential.passphrase];
    case "passkey": {
      const [all, [wanted]] = await Promise.all([unwrapAll(credential.id, credential.prfOutput), wantedKeys()]);
      return all
        .toSorted((a, b) => Number(b.keys.includes(wanted)) - Number(a.keys.includes(wanted)))
        .map(({ passphrase }) => passphrase);
    }
  }
}
