import { SealwaxError } from "../../errors.ts";

/** Most users never meet these ciphers, so their tables are built on first use. */
export function once<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= build();
    return value;
  };
}

/** A key schedule would read a short key's missing octets as zeros, and go on without a sign. */
export function checkKeyLength(cipher: string, key: Uint8Array, ...lengths: number[]): void {
  if (!lengths.includes(key.length)) {
    throw new SealwaxError(
      "bad-argument",
      `${cipher} takes a key of ${lengths.join(" or ")} octets, not ${key.length}`,
    );
  }
}
