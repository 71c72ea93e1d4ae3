/**
 * Lets one run of Argon2 open all the keys that share a passphrase. Each key has its own salt, and so its own derived
 * key. These are stored together, sealed so that any one of them opens the rest. That is no weaker than the keys' records:
 * a guess still costs one record's S2K, and whoever has guessed right has the passphrase of them all.
 */
import { concat, randomBytes, toHex, utf8 } from "../../src/openpgp/bytes.ts";
import type { DerivedKeys } from "../../src/openpgp/crypto/deriver.ts";
import { digest } from "../../src/openpgp/crypto/hash.ts";
import { Hash } from "../../src/openpgp/ids.ts";
import type { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import { type Base64, fromBase64, toBase64 } from "../../src/protocol/rpc/base64.ts";
import { ownKeys } from "../keyring/store.ts";
import { defineSetting } from "../platform/settings.ts";
import { keyFor, seal, unseal } from "./sealed.ts";

/** What one passphrase has derived. Keys are named by the hash of their record, so a changed one is simply unknown. */
interface Group {
  /** For each key that the passphrase opens, the group's key under that key's derived key. */
  readonly wrapped: Readonly<Record<string, Base64>>;
  /** `Contents`, as JSON under the group's key. */
  readonly sealed: Base64;
}

type Contents = Record<string, { opens: boolean; derived: [id: string, key: Base64][][] }>;

const groups = defineSetting<readonly Group[]>("derivedKeys", []);

const nameOf = async (secret: SecretKey): Promise<string> => toHex(await digest(Hash.sha256, [secret.exportSecret()]));

/** The keys derived from one passphrase, for each of the user's keys that it has been tried on. */
export class Derivations {
  readonly #passphrase: Uint8Array;
  readonly #known = new Map<string, { opens: boolean; derived: DerivedKeys }>();
  /** The groups that have been opened, each with the keys that it knew. */
  readonly #loaded = new Map<Base64, string[]>();

  constructor(passphrase: string) {
    this.#passphrase = utf8(passphrase);
  }

  async #entry(secret: SecretKey) {
    const name = await nameOf(secret);
    const entry = this.#known.get(name) ?? { opens: false, derived: [] };
    this.#known.set(name, entry);
    return { name, entry };
  }

  /** For `SecretKey.unlockKnowing`, which takes what is there and adds what it derives. */
  async of(secret: SecretKey): Promise<DerivedKeys> {
    return (await this.#entry(secret)).entry.derived;
  }

  /** The passphrase is part of it, since the same record can open with several spellings of that. */
  async #wrappingKey([asTyped]: DerivedKeys): Promise<Uint8Array> {
    return keyFor("derived keys", concat([...(await Promise.all(asTyped.values())), this.#passphrase]));
  }

  /** The passphrase has opened all of this key. That brings in what is stored with it. */
  async noteOpened(secret: SecretKey): Promise<void> {
    const { name, entry } = await this.#entry(secret);
    // With nothing derived, a guess could be tested against the group at no cost.
    if (entry.opens || !entry.derived[0]?.size) return;
    entry.opens = true;
    const wrappingKey = await this.#wrappingKey(entry.derived);
    for (const { wrapped, sealed } of await groups.get()) {
      const key = wrapped[name] && (await unseal(wrappingKey, wrapped[name]));
      const json = key && (await unseal(key, sealed));
      if (json) this.#take(sealed, JSON.parse(new TextDecoder().decode(json)));
    }
  }

  #take(group: Base64, contents: Contents): void {
    this.#loaded.set(group, Object.keys(contents));
    for (const [name, { opens, derived }] of Object.entries(contents)) {
      const maps = derived.map((keys) => new Map(keys.map(([id, key]) => [id, Promise.resolve(fromBase64(key))])));
      this.#known.set(name, { opens, derived: maps });
    }
  }

  /** Stores what is new, and drops what belongs to no key any more. */
  async store(): Promise<void> {
    const present = await Promise.all((await ownKeys()).map(({ secret }) => nameOf(secret)));
    const known = [...this.#known].filter(([name]) => present.includes(name));
    const [loaded, ...others] = this.#loaded.values();
    const isStored = others.length === 0 && known.every(([name]) => loaded?.includes(name));
    if (isStored || known.length < 2 || !known.some(([, { opens }]) => opens)) return;
    const groupKey = randomBytes(32);
    const contents: Contents = {};
    const wrapped: Record<string, Base64> = {};
    for (const [name, { opens, derived }] of known) {
      // A key whose derivation has failed, as for want of memory, is left for the next time.
      const settled = await Promise.all(derived.map(toEntries)).catch(() => undefined);
      if (settled) contents[name] = { opens, derived: settled };
      if (settled && opens) wrapped[name] = await seal(await this.#wrappingKey(derived), groupKey);
    }
    const group = { wrapped, sealed: await seal(groupKey, utf8(JSON.stringify(contents))) };
    const isNeeded = (one: Group): boolean =>
      !this.#loaded.has(one.sealed) && present.some((name) => name in one.wrapped && !(name in wrapped));
    await groups.change((all) => [...all.filter(isNeeded), group]);
  }
}

function toEntries(keys: DerivedKeys[number]): Promise<[string, Base64][]> {
  return Promise.all([...keys].map(async ([id, key]): Promise<[string, Base64]> => [id, toBase64(await key)]));
}
