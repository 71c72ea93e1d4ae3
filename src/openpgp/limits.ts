import { SealwaxError } from "./errors.ts";

/** Bounds on what one input may cost. Each lies above what people really send. */
export interface Limits {
  /** Bytes that come out of decompression, over all layers of a message. */
  readonly decompressedBytes: number;
  /** Layers of compression and encryption inside one another. */
  readonly nesting: number;
  /** Session-key packets in one message. */
  readonly sessionKeyPackets: number;
  /** Password packets tried in one message, each at the cost of a key derivation. */
  readonly passwordPackets: number;
  /** Signatures on one message. */
  readonly signatures: number;
  /** Bytes of memory that one Argon2 derivation may ask for. */
  readonly argon2Bytes: number;
  /** Argon2's memory in bytes times its passes. */
  readonly argon2Work: number;
}

export const defaultLimits: Limits = Object.freeze({
  decompressedBytes: 2 ** 31,
  nesting: 8,
  sessionKeyPackets: 2048,
  passwordPackets: 16,
  signatures: 64,
  argon2Bytes: 2 ** 31,
  argon2Work: 2 ** 33,
});

export function withDefaultLimits(limits: Partial<Limits> | undefined): Limits {
  return { ...defaultLimits, ...limits };
}

export function checkLimit(limits: Limits, name: keyof Limits, value: number): void {
  if (value > limits[name]) throw new SealwaxError("limit", `The input exceeds the limit ${name} (${limits[name]})`);
}
