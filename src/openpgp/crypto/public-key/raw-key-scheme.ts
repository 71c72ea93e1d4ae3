/** Keys made of one or two parts of fixed length, each secret being plain random octets. */
import { equal, randomBytes } from "../../bytes.ts";
import type { Fields, KeyOperations, KeyPair, Scheme } from "./scheme.ts";

export interface RawKeyPart {
  readonly name: string;
  /** The length of the secret. */
  readonly size: number;
  readonly publicSize: number;
  publicKey(secret: Uint8Array): Promise<Uint8Array>;
}

export type RawKeyScheme = Scheme & { generate(): Promise<KeyPair> };

export function rawKeys(parts: readonly RawKeyPart[], operations: (secrets: Fields) => KeyOperations): RawKeyScheme {
  const publicKeys = (secrets: Fields): Promise<Fields> =>
    Promise.all(parts.map((part, i) => part.publicKey(secrets[i])));
  const name = parts
    .map((part) => part.name)
    .reverse()
    .join("+");
  return {
    publicLayout: parts.map((part) => part.publicSize),
    secretLayout: parts.map((part) => part.size),
    describe: () => ({ name }),
    async generate() {
      const secretFields = parts.map((part) => randomBytes(part.size));
      return { secretFields, publicFields: await publicKeys(secretFields) };
    },
    async load({ publicFields, secretFields }) {
      const matches = (await publicKeys(secretFields)).every((derived, i) => equal(derived, publicFields[i]));
      return matches ? operations(secretFields) : undefined;
    },
  };
}
