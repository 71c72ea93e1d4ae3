/** Bounds on what one input may cost, each above what people really send. docs/security.md has the same table. */
import { SealwaxError } from "./errors.ts";

const [MiB, GiB] = [2 ** 20, 2 ** 30];

export interface Limit {
  readonly max: number;
  /** What is counted. */
  readonly of: string;
  /** A lower bound for the browser, where an input arrives unasked. */
  readonly inExtension?: number;
  /** No caller can change it. */
  readonly fixed?: true;
}

export const LIMITS = {
  decompressedBytes: { max: 2 * GiB, inExtension: 256 * MiB, of: "bytes that come out of a message's compression" },
  nesting: { max: 8, of: "layers of compression and encryption in a message" },
  sessionKeyPackets: { max: 2048, of: "recipients and passwords of a message" },
  keyTries: { max: 512, of: "tries of a secret key on a message" },
  passwordPackets: { max: 16, of: "password packets that a password is tried on" },
  signatures: { max: 64, of: "signatures on a message" },
  packetBytes: { max: MiB, of: "bytes in a signature or session-key packet of a message" },
  ignoredPackets: { max: 1024, of: "marker, padding and unknown packets in a layer" },
  argon2Bytes: { max: 2 * GiB, inExtension: GiB, of: "bytes of memory for Argon2" },
  argon2Work: { max: 8 * GiB, of: "bytes of memory times passes, over all of Argon2's runs for a password" },
  keyBits: { max: 16384, fixed: true, of: "bits in an RSA, DSA or ElGamal key" },
  keyFilePackets: { max: 500_000, fixed: true, of: "packets in a file of keys" },
  certificateChecks: { max: 4096, fixed: true, of: "signatures checked on a certificate" },
  mimeNesting: { max: 24, fixed: true, of: "levels of nesting in a mail: MIME, armor and encryption" },
  mimeParts: { max: 2000, fixed: true, of: "parts of a mail" },
  mimeHeaderBytes: { max: MiB, fixed: true, of: "bytes in the headers of a part" },
  protectedParts: { max: 64, fixed: true, of: "encrypted or signed parts of a mail" },
  // The content script may not load the engine, and has this one as BLOCKS_PER_PAGE in src/mail/blocks.ts.
  blocksPerPage: { max: 100, fixed: true, of: "blocks opened on a page" },
} as const satisfies Record<string, Limit>;

type LimitName = keyof typeof LIMITS;
export type FixedLimit = {
  [Name in LimitName]: (typeof LIMITS)[Name] extends { fixed: true } ? Name : never;
}[LimitName];

/** The limits that a caller can change: see docs/security.md. */
export type Limits = { readonly [Name in Exclude<LimitName, FixedLimit>]: number };

function column(pick: (limit: Limit) => number): Limits {
  const open = Object.entries<Limit>(LIMITS).filter(([, { fixed }]) => !fixed);
  return Object.freeze(Object.fromEntries(open.map(([name, limit]) => [name, pick(limit)]))) as Limits;
}

/** What `decrypt`, `verify` and `unlock` allow. Their option `limits` replaces single values. */
export const defaultLimits: Limits = column(({ max }) => max);
export const extensionLimits: Limits = column(({ max, inExtension = max }) => inExtension);

export function withDefaultLimits(limits: Partial<Limits> | undefined): Limits {
  const given = Object.entries(limits ?? {}).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    // Nothing compares as larger than NaN, so it would switch the limit off.
    if (!(value >= 0)) throw new SealwaxError("bad-argument", `The limit ${name} cannot be ${value}`);
  }
  return { ...defaultLimits, ...Object.fromEntries(given) };
}

/** A limit in words, to follow "exceeds". */
export function describeLimit(name: LimitName, max: number = LIMITS[name].max): string {
  return `the limit ${name} (${max} ${LIMITS[name].of})`;
}

function check(name: LimitName, max: number, value: number): void {
  if (value > max) throw new SealwaxError("limit", `The input exceeds ${describeLimit(name, max)}`);
}

export function checkLimit(limits: Limits, name: keyof Limits, value: number): void {
  check(name, limits[name], value);
}

export function checkFixedLimit(name: FixedLimit, value: number): void {
  check(name, LIMITS[name].max, value);
}

/** Adds up what it is called with, and throws as soon as the sum crosses the limit. */
export type Meter = (amount?: number) => void;

export function meter(name: FixedLimit): Meter;
export function meter(name: keyof Limits, limits: Limits): Meter;
export function meter(name: LimitName, limits?: Partial<Record<LimitName, number>>): Meter {
  const max = limits?.[name] ?? LIMITS[name].max;
  let sum = 0;
  return (amount = 1) => {
    sum += amount;
    check(name, max, sum);
  };
}

export const isOverLimit = (error: unknown): boolean => error instanceof SealwaxError && error.code === "limit";
