/** Makes gpg-agent the engine's signer and decryptor. */
import type { KeyOperations } from "../../src/openpgp/crypto/public-key/scheme.ts";
import { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import type { PublicKey } from "../../src/openpgp/packet/public-key.ts";
import { fromBase64, toBase64 } from "../../src/protocol/rpc/base64.ts";
import { ownKeys } from "../keyring/store.ts";
import { askHost } from "./gnupg-host.ts";
import { gnupgLinks } from "./gnupg-links.ts";

function operationsOf({ body }: PublicKey, ask: typeof askHost): KeyOperations {
  const key = toBase64(body);
  return {
    signer: { sign: async (digest, hash) => fromBase64(await ask("sign", { key, digest: toBase64(digest), hash })) },
    decryptor: {
      async decrypt(ciphertext) {
        const output = await ask("unwrap", { key, ciphertext: toBase64(ciphertext) });
        return output === null ? null : fromBase64(output);
      },
    },
  };
}

/** One request at a time, and none after a failure: whoever cancels a PIN prompt is not asked again for the same click. */
function untilFailure(): typeof askHost {
  let previous: Promise<unknown> = Promise.resolve();
  return (name, input) => {
    const answer = previous.then(() => askHost(name, input));
    previous = answer;
    return answer;
  };
}

/** `unlocked`, with the keys that gpg-agent holds. */
export async function withGnupgKeys(unlocked: readonly UnlockedKey[]): Promise<UnlockedKey[]> {
  const [own, links] = await Promise.all([ownKeys(), gnupgLinks.get()]);
  const ask = untilFailure();
  return own.flatMap(({ certificate }) => {
    const software = unlocked.find(({ fingerprint }) => fingerprint === certificate.fingerprint);
    const held = certificate.keys.filter(({ fingerprint }) => links[certificate.fingerprint]?.includes(fingerprint));
    if (held.length === 0) return software ?? [];
    const operations = held.map((key) => [key.fingerprint, operationsOf(key, ask)]);
    const linked = UnlockedKey.from(certificate, Object.fromEntries(operations));
    return software?.merge(linked) ?? linked;
  });
}
