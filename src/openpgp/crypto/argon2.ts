/** Argon2id (RFC 9106): by hash-wasm where that can, and else by @noble. */
import { argon2idAsync } from "@noble/hashes/argon2.js";
import { argon2id } from "hash-wasm";
import { SealwaxError } from "../errors.ts";
import { platform } from "../platform.ts";
import { isWasmForbidden } from "./wasm/assembler.ts";

interface Argon2Parameters {
  readonly salt: Uint8Array;
  readonly passes: number;
  readonly parallelism: number;
  readonly memoryExponent: number;
}

async function derive(password: Uint8Array, parameters: Argon2Parameters, length: number): Promise<Uint8Array> {
  const { salt, passes, parallelism } = parameters;
  const kibibytes = 2 ** parameters.memoryExponent;
  // hash-wasm refuses an empty password, which OpenPGP allows.
  if (platform.webAssembly && password.length > 0) {
    try {
      const cost = { iterations: passes, parallelism, memorySize: kibibytes };
      return await argon2id({ password, salt, ...cost, hashLength: length, outputType: "binary" });
    } catch (error) {
      // A RangeError means too little memory. Its module can never have the 2 GiB of RFC 9580's samples.
      if (!(error instanceof RangeError || isWasmForbidden())) throw error;
    }
  }
  const options = { t: passes, p: parallelism, m: kibibytes, dkLen: length, maxmem: 2 ** 32 - 1 };
  return argon2idAsync(password, salt, options).catch((cause) => {
    throw new SealwaxError("limit", `There is not enough memory for Argon2 with ${kibibytes} KiB`, { cause });
  });
}

let previous: Promise<unknown> = Promise.resolve();

/** One derivation at a time, since the limit on memory is for each, and several would hold theirs together. */
export function deriveArgon2(password: Uint8Array, parameters: Argon2Parameters, length: number): Promise<Uint8Array> {
  const key = previous.then(() => derive(password, parameters, length));
  // The queue must not keep the key.
  previous = key.then(
    () => {},
    () => {},
  );
  return key;
}
