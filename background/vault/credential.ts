import type { Credential } from "../../src/protocol/requests/own-keys.ts";

/** A key has one lock, which is its passphrase. Each kind of credential has its way to that. */
export async function passphraseFrom(credential: Credential): Promise<string> {
  switch (credential.kind) {
    case "passphrase":
      return credential.passphrase;
  }
}
