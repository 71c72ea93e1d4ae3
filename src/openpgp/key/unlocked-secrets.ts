/** What an unlocked key holds, and the way to it from the stored secrets and back. */
import type { Certificate } from "../certificate/certificate.ts";
import { type Derive, type DerivedKeys, deriver } from "../crypto/deriver.ts";
import type { KeyOperations } from "../crypto/public-key/scheme.ts";
import { type Passphrase, type S2kChoice, spellings } from "../crypto/s2k.ts";
import { SealwaxError, unsupported } from "../errors.ts";
import { Tag } from "../ids.ts";
import type { Limits } from "../limits.ts";
import { createSecretKey, type SecretKeyPacket } from "../packet/secret-key.ts";
import {
  clearValues,
  derivationsFor,
  loadSecret,
  mayBeUnprotected,
  openSecret,
  secretLocker,
  unprotected,
} from "./protection.ts";
import type { StoredSecrets } from "./stored-secrets.ts";

export interface KeyPart extends KeyOperations {
  /** The secret values as a packet encodes them. Absent for a key that lives outside the engine. */
  readonly values?: Uint8Array;
}

export interface HeldSecrets {
  /** By fingerprint. */
  readonly parts: ReadonlyMap<string, KeyPart>;
  /** Stubs, secrets that did not open, and secrets that opened but are of no use here. */
  readonly rest: StoredSecrets;
}

export const heldSecretsOf = (parts: Iterable<readonly [string, KeyPart]>): HeldSecrets => ({
  parts: new Map(parts),
  rest: { packets: [], opaque: [] },
});

export const isLocked = ({ secret }: SecretKeyPacket): boolean => secret.state === "locked";

/** One stored packet on its way to being opened. */
interface Trial {
  packet: SecretKeyPacket;
  fault?: SealwaxError;
}

/** Gives nothing if the passphrase is wrong or the secret of no use, and notes in `trial` what it found. */
async function open(trial: Trial, derive?: Derive): Promise<KeyPart | undefined> {
  const { tag, key, secret } = trial.packet;
  try {
    const values = await openSecret(trial.packet, derive);
    if (!values) return undefined;
    // Opened, it goes under the next passphrase even if it is of no use. A two-octet sum can also fit by chance.
    if (secret.state === "locked" && secret.check !== "sum") trial.packet = unprotected(tag, key, values);
    return { ...(await loadSecret(key, values)), values };
  } catch (error) {
    if (!(error instanceof SealwaxError)) throw error;
    trial.fault = error;
    return undefined;
  }
}

/** Why nothing opened. A damaged copy, which anyone can add, does not hide that the passphrase is wrong. */
function failure(trials: readonly Trial[], fingerprint: string, wasTried: boolean): SealwaxError | undefined {
  if (trials.some(({ packet, fault }) => isLocked(packet) && !fault)) {
    const problem = wasTried ? "The passphrase is wrong for" : "A passphrase is needed for";
    return new SealwaxError("wrong-passphrase", `${problem} the key ${fingerprint}`);
  }
  const faults = trials.map(({ packet: { secret }, fault }) => (secret.state === "unreadable" ? secret.reason : fault));
  return faults.find(Boolean);
}

export async function unlockSecrets(
  fingerprint: string,
  { packets, opaque }: StoredSecrets,
  passphrases: readonly Passphrase[],
  limits: Limits,
  derived: DerivedKeys = [],
): Promise<HeldSecrets> {
  const parts = new Map<string, KeyPart>();
  const trials = packets.map((packet): Trial => ({ packet }));
  const pending = (): Trial[] => trials.filter(({ packet }) => !parts.has(packet.key.fingerprint));
  const tryAll = async (passphrase?: Uint8Array, known?: DerivedKeys[number]): Promise<void> => {
    const tried = pending().filter(({ packet }) => isLocked(packet) === !!passphrase);
    const expected = tried.flatMap(({ packet }) => derivationsFor(packet));
    const derive = passphrase && deriver(passphrase, limits, expected, known);
    const opened = await Promise.all(tried.map((trial) => open(trial, derive)));
    for (const [i, part] of opened.entries()) if (part) parts.set(tried[i].packet.key.fingerprint, part);
  };
  await tryAll();
  const [free, locked] = [parts.size, pending().filter(({ packet }) => isLocked(packet))];
  for (const [i, spelling] of passphrases.flatMap(spellings).entries()) {
    derived[i] ??= new Map();
    await tryAll(spelling, derived[i]);
  }

  const wasTried = passphrases.length > 0;
  const triedInVain =
    wasTried && locked.length > 0 && parts.size === free && locked.every((one) => isLocked(one.packet));
  const error = (parts.size === 0 || triedInVain) && failure(pending(), fingerprint, wasTried);
  if (error) throw error;
  return { parts, rest: { packets: pending().map(({ packet }) => packet), opaque } };
}

/** Every secret that lies open goes under `passphrase`, whether or not the engine can use it. */
export async function lockSecrets(
  { keys, primaryKey }: Certificate,
  { parts, rest }: HeldSecrets,
  passphrase: Uint8Array | null,
  s2k: S2kChoice,
): Promise<StoredSecrets> {
  if (passphrase && rest.opaque.some(([{ tag, body }]) => tag === Tag.secretSubkey && mayBeUnprotected(body))) {
    throw unsupported("Setting a passphrase on a subkey of an unknown algorithm");
  }
  const lock = secretLocker(passphrase, s2k);
  const held = keys.flatMap((key) => {
    const part = parts.get(key.fingerprint);
    const tag = key === primaryKey ? Tag.secretKey : Tag.secretSubkey;
    if (part?.values) return lock(tag, key, part.values);
    // Other programs know a secret key by its first packet.
    return part || key === primaryKey ? createSecretKey(tag, key, { state: "stub" }) : [];
  });
  const others = rest.packets.map((packet) => {
    const values = passphrase && clearValues(packet);
    return values ? lock(packet.tag, packet.key, values) : packet;
  });
  return { packets: await Promise.all([...held, ...others]), opaque: rest.opaque };
}

export function mergeSecrets(...both: readonly HeldSecrets[]): HeldSecrets {
  // A secret that the engine holds goes last, so that it wins over an outside key and is not lost in locking.
  const entries = both
    .flatMap(({ parts }) => [...parts])
    .sort(([, a], [, b]) => Number(!!a.values) - Number(!!b.values));
  const parts = new Map(entries);
  const packets = both.flatMap(({ rest }) => rest.packets).filter(({ key }) => !parts.get(key.fingerprint)?.values);
  return { parts, rest: { packets, opaque: both.flatMap(({ rest }) => rest.opaque) } };
}

export function withoutSecret({ parts, rest }: HeldSecrets, fingerprint: string): HeldSecrets {
  return {
    parts: new Map([...parts].filter(([held]) => held !== fingerprint)),
    rest: { ...rest, packets: rest.packets.filter(({ key }) => key.fingerprint !== fingerprint) },
  };
}
