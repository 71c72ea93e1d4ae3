/** The shape that every public-key algorithm takes. */

/**
 * How a run of values lies in a packet: a multiprecision integer, a value behind a one-octet length, or a value of
 * fixed length. `octets` is a curve's value in the form of an integer.
 */
export type Layout = readonly ("mpi" | "octets" | "sized" | number)[];
export type Fields = readonly Uint8Array[];

/** Makes signatures with one key. The engine hashes, and frames the result. */
export interface Signer {
  /**
   * Signs a finished digest; `hash` is the OpenPGP id of its algorithm. Returns the algorithm's raw signature: the
   * integer for RSA, `r ‖ s` at equal widths for DSA and ECDSA, and the native octets for the others. Throws if the
   * key cannot be reached.
   */
  sign(digest: Uint8Array, hash: number): Promise<Uint8Array>;
}

/** Does the private half of opening a session key with one key. The engine unpads, derives and unwraps. */
export interface Decryptor {
  /**
   * For the curves, takes the sender's ephemeral key (native octets, or a SEC1 point) and returns the shared secret.
   * For RSA, takes the ciphertext and returns the still padded block; for ElGamal the same, from `c1 ‖ c2` at equal
   * widths. For ML-KEM with a curve, takes both ciphertexts and returns both shares, the curve's first. Returns
   * `null` if the input is not for this key, and throws if the key cannot be reached.
   */
  decrypt(ciphertext: Uint8Array): Promise<Uint8Array | null>;
}

export interface KeyOperations {
  readonly signer?: Signer;
  readonly decryptor?: Decryptor;
}

export interface KeyPair {
  readonly publicFields: Fields;
  readonly secretFields: Fields;
}

export interface Recipient {
  readonly version: number;
  readonly fields: Fields;
  readonly fingerprint: string;
}

/** `cipher` travels with the key in version 3 session-key packets only. */
export interface KeyPayload {
  readonly cipher?: number;
  readonly key: Uint8Array;
}

export interface Scheme {
  readonly publicLayout: Layout;
  readonly secretLayout: Layout;
  /** The key versions that may use the algorithm, where not all may. */
  readonly versions?: readonly number[];
  /** Throws if the key is of a kind that cannot be used. */
  describe(fields: Fields, version: number): { name: string; bits?: number };
  /** Gives `undefined` if the secret does not belong to the public key, as when an attacker has replaced that. */
  load(pair: KeyPair): Promise<KeyOperations | undefined>;
  readonly signing?: {
    readonly layout: Layout;
    /** The shortest digest that a signature may be over, in octets. */
    minDigestLength(fields: Fields): number;
    verify(fields: Fields, digest: Uint8Array, signature: Fields, hash: number): Promise<boolean>;
    /** A faster way to a "yes", where the platform checks whole messages only. After a "no", `verify` decides. */
    confirm?(fields: Fields, message: readonly Uint8Array[], signature: Fields, hash: number): Promise<boolean>;
  };
  readonly encryption?: {
    readonly layout: Layout;
    wrap(recipient: Recipient, payload: KeyPayload): Promise<Fields>;
    /** Gives `undefined` for every kind of failure alike. */
    unwrap(recipient: Recipient, by: Decryptor, wrapped: Fields, withCipher: boolean): Promise<KeyPayload | undefined>;
  };
}

/** The libraries throw on values that are off the curve or out of range. To the engine, that is a plain "no". */
export async function orElse<T, F>(operation: () => T | Promise<T>, fallback: F): Promise<T | F> {
  try {
    return await operation();
  } catch {
    return fallback;
  }
}
