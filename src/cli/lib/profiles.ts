/** Profiles: sections 6.4 and 7.12 of the Stateless OpenPGP CLI, which allow four for each subcommand. */
import type { KeyProfile } from "../../openpgp/key/key-profiles.ts";
import type { RecipientOptions } from "../../openpgp/message/encrypt.ts";
import { Failure } from "./failure.ts";

export interface Profile<T> {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly description: string;
  readonly value: T;
}

export const KEY_PROFILES: readonly Profile<KeyProfile>[] = [
  {
    name: "compatible",
    aliases: ["default", "compatibility"],
    value: "compatible",
    description: "version 4, Ed25519 and Curve25519, which every GnuPG in use reads",
  },
  { name: "rfc9580", aliases: ["performance"], value: "rfc9580", description: "version 6, Ed25519 and X25519" },
  {
    name: "post-quantum",
    aliases: ["rfc9980", "security"],
    value: "post-quantum",
    description: "version 6, ML-DSA-65+Ed25519 and ML-KEM-768+X25519",
  },
  { name: "rfc4880", aliases: [], value: "rsa3072", description: "version 4, RSA 3072" },
];

export const ENCRYPTION_PROFILES: readonly Profile<RecipientOptions["format"]>[] = [
  {
    name: "compatible",
    aliases: ["default", "compatibility"],
    value: undefined,
    description: "SEIPD version 2 if every certificate announces it, and otherwise version 1",
  },
  {
    name: "rfc9580",
    aliases: ["security", "performance"],
    value: "seipd2",
    description: "the same, but version 2 with Argon2 for passwords alone",
  },
  { name: "rfc4880", aliases: [], value: "seipd1", description: "always SEIPD version 1" },
];

export function chooseProfile<T>(profiles: readonly Profile<T>[], wanted = "default"): T {
  const profile = profiles.find(({ name, aliases }) => name === wanted || aliases.includes(wanted));
  if (profile) return profile.value;
  throw new Failure(
    "unsupportedProfile",
    `There is no profile "${wanted}": choose from ${profiles.map(({ name }) => name).join(", ")}`,
  );
}
