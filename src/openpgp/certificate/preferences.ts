import type { AeadSuite, SubpacketName, SubpacketValues } from "../signature/subpacket-types.ts";
import type { Subpackets } from "../signature/subpackets.ts";

/** What a key's holder can read, best first. A list that the key does not state is absent. */
export interface Preferences {
  readonly ciphers?: readonly number[];
  readonly aeadSuites?: readonly AeadSuite[];
  readonly hashes?: readonly number[];
  readonly compression?: readonly number[];
  /** A set of `Feature` bits. */
  readonly features?: number;
  readonly keyServer?: string;
}

const SUBPACKET_OF = {
  ciphers: "preferredCiphers",
  aeadSuites: "preferredAeadSuites",
  hashes: "preferredHashes",
  compression: "preferredCompression",
  features: "features",
  keyServer: "preferredKeyServer",
} as const;

const NAMES = Object.keys(SUBPACKET_OF) as (keyof Preferences)[];

/** The value in the first of the areas that has one. */
export function firstStated<Name extends SubpacketName>(
  areas: readonly Subpackets[],
  name: Name,
): SubpacketValues[Name] | undefined {
  return areas.find((area) => area.has(name))?.get(name);
}

export function readPreferences(areas: readonly Subpackets[]): Preferences {
  const stated: Partial<Record<keyof Preferences, unknown>> = {};
  for (const name of NAMES) {
    const value = firstStated(areas, SUBPACKET_OF[name]);
    if (value !== undefined) stated[name] = value;
  }
  return stated as Preferences;
}

/** Changes those that `preferences` names, and keeps the others. */
export function writePreferences(area: Subpackets, preferences: Preferences): Subpackets {
  const named = NAMES.filter((name) => name in preferences);
  return named.reduce((changed, name) => changed.set(SUBPACKET_OF[name], preferences[name]), area);
}
