/**
 * Every peer has the same few operations, and throws if one fails:
 *
 * - `generate(cell)` gives a new secret key, under `PASSWORD` where the peer can protect one.
 * - `encrypt(data, { key, password }, cell)` encrypts to either or both, and signs if there is a key.
 * - `decrypt(message, { key, password })` gives the data. With a key, it requires a good signature by that key.
 * - `sign(data, key, mode, cell)` gives a detached signature, or an inline or a cleartext message.
 * - `verify(signed, key, mode, data)` requires a good signature, and gives the data of a message.
 * - `close()`.
 *
 * A `cell` is the peer's entry in the table, and a `key` is what `loadKey` gives.
 */
import { SecretKey } from "../../../src/index.ts";

export const PASSWORD = "pässword";
export const USER_ID = "Throwaway <throwaway@example.org>";

export async function loadKey(secret) {
  const [locked] = await SecretKey.parseAll(secret);
  const { certificate, fingerprint } = locked;
  return { secret, locked, certificate, fingerprint, unlocked: await locked.unlock(PASSWORD) };
}

export function demand(pattern, report) {
  if (!pattern.test(report)) throw new Error(`The peer did not say ${pattern}:\n${report}`);
}
