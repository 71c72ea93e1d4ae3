/** Stands one of the agent's keys behind the engine's signer and decryptor. */
import { concat, padStart, stripZeros } from "../../openpgp/bytes.ts";
import type { Certificate } from "../../openpgp/certificate/certificate.ts";
import { NATIVE_PREFIX } from "../../openpgp/crypto/public-key/curve-signatures.ts";
import { padPayload, unpackPayload, unpadPayload } from "../../openpgp/crypto/public-key/payload.ts";
import { type Decryptor, orElse, type Signer } from "../../openpgp/crypto/public-key/scheme.ts";
import { Hash } from "../../openpgp/ids.ts";
import type { PublicKey } from "../../openpgp/packet/public-key.ts";
import type { Agent } from "./agent.ts";
import { GnupgFailure } from "./failure.ts";
import { type AgentKey, agentKeyOf } from "./keygrip.ts";
import { signed, valueIn, writeExpression } from "./s-expression.ts";

const HASH_OF_LENGTH: Readonly<Record<number, number>> = {
  28: Hash.sha224,
  32: Hash.sha256,
  48: Hash.sha384,
  64: Hash.sha512,
};

interface Use extends AgentKey {
  readonly agent: Agent;
  readonly prompt: string;
}

async function sign(use: Use, digest: Uint8Array, hash: number): Promise<Uint8Array> {
  const { agent, grip, prompt, size, isRsa, weierstrass } = use;
  if (!hash || HASH_OF_LENGTH[digest.length] !== hash)
    throw new GnupgFailure("agent-failed", "it is given only SHA-2 digests to sign");
  // ECDSA uses no more of a digest than the curve is long, and some cards refuse more.
  const used = weierstrass ? digest.subarray(0, size) : digest;
  const { data } = await agent.sign(grip, prompt, HASH_OF_LENGTH[used.length], used);
  return concat((isRsa ? ["s"] : ["r", "s"]).map((name) => padStart(stripZeros(valueIn(data, name)), size)));
}

/** Only a session key comes out, under fresh padding, so this is no way to the raw RSA operation. */
async function decryptRsa({ agent, grip, prompt, size }: Use, ciphertext: Uint8Array): Promise<Uint8Array | null> {
  if (stripZeros(ciphertext).length > size) return null;
  const response = await agent.decrypt(grip, prompt, writeExpression(["enc-val", ["rsa", ["a", signed(ciphertext)]]]));
  if (!response) return null;
  const value = valueIn(response.data, "value");
  // A card takes the padding off itself.
  const isBare = response.status.get("PADDING") === "0";
  const [payload] = [true, false].flatMap(
    (withCipher) =>
      (isBare ? unpackPayload(value, withCipher) : unpadPayload(padStart(stripZeros(value), size), withCipher)) ?? [],
  );
  return payload ? padPayload(payload, size) : null;
}

async function agree(use: Use, ephemeral: Uint8Array): Promise<Uint8Array | null> {
  const { agent, grip, prompt, size, weierstrass } = use;
  // A point off the curve can draw the secret out of a card that does not check.
  const point = weierstrass
    ? await orElse(() => weierstrass.Point.fromBytes(ephemeral).toBytes(false), undefined)
    : ephemeral.length === size && concat([NATIVE_PREFIX, ephemeral]);
  const response = point && (await agent.decrypt(grip, prompt, writeExpression(["enc-val", ["ecdh", ["e", point]]])));
  if (!response) return null;
  // The shared point has a prefix, and may have its second coordinate. Some cards give the first one alone.
  const shared = valueIn(response.data, "value");
  return shared.length > size ? shared.slice(1, size + 1) : padStart(shared, size);
}

export function operationsOf(agent: Agent, key: PublicKey): { signer: Signer; decryptor: Decryptor } {
  const agentKey = agentKeyOf(key);
  if (!agentKey) throw new GnupgFailure("not-in-agent", `it is not used for ${key.algorithmName} keys`);
  const to = (purpose: string): Use => ({
    ...agentKey,
    agent,
    prompt: `Sealwax asks to ${purpose} with your ${key.algorithmName} key\n${key.fingerprint}`,
  });
  return {
    signer: { sign: (digest, hash) => sign(to("sign"), digest, hash) },
    decryptor: { decrypt: (ciphertext) => (agentKey.isRsa ? decryptRsa : agree)(to("decrypt"), ciphertext) },
  };
}

/** Those of a certificate's keys that the agent has. */
export async function heldKeys(agent: Agent, { keys }: Certificate): Promise<{ key: PublicKey; onCard: boolean }[]> {
  const held = [];
  for (const key of keys) {
    const grip = agentKeyOf(key)?.grip;
    const place = grip && (await agent.placeOf(grip));
    if (place) held.push({ key, onCard: place === "card" });
  }
  return held;
}
