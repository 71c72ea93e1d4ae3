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
  /** Bytes in one signature or session-key packet of a message. */
  readonly packetBytes: number;
  /** Marker, padding and unknown packets in one layer of a message. */
  readonly ignoredPackets: number;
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
  packetBytes: 2 ** 20,
  ignoredPackets: 1024,
  argon2Bytes: 2 ** 31,
  argon2Work: 2 ** 33,
});

export function withDefaultLimits(limits: Partial<Limits> | undefined): Limits {
  const given = Object.entries(limits ?? {}).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    // Nothing compares as larger than NaN, so it would switch the limit off.
    if (!(value >= 0)) throw new SealwaxError("bad-argument", `The limit ${name} cannot be ${value}`);
  }
  return { ...defaultLimits, ...Object.fromEntries(given) };
}

export function checkLimit(limits: Limits, name: keyof Limits, value: number): void {
  if (value > limits[name]) throw new SealwaxError("limit", `The input exceeds the limit ${name} (${limits[name]})`);
}
