/** Importing keys: what it would change, and then the change. A file never replaces anything; it is merged. */
import { comparableAddress, hasAddress, isSameAddress } from "../../src/mail/address.ts";
import { equal } from "../../src/openpgp/bytes.ts";
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import type { CertificateView } from "../../src/openpgp/certificate/view.ts";
import { SealwaxError } from "../../src/openpgp/errors.ts";
import { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import { describeLimit } from "../../src/openpgp/limits.ts";
import { printable } from "../../src/openpgp/printable.ts";
import type { ImportPlan, KeyChange, PassphraseAnswers, PassphraseNeed } from "../../src/protocol/model/keys.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { inBatches } from "../platform/batches.ts";
import type { Assigned, KeyRecord } from "../platform/database.ts";
import { speaksOf, withAddress } from "./assigned.ts";
import { type Certifier, certifiers } from "./certifiers.ts";
import { withoutFlood } from "./flood.ts";
import { aboutKey, type KeyFile, readKeyFiles } from "./key-files.ts";
import { soleKeyIn } from "./minimize.ts";
import { arrivingSecrets, passphraseNeed, withArrivingSecrets } from "./one-passphrase.ts";
import { choiceFor, keyChoices, rankOf } from "./rank-keys.ts";
import {
  bytesOf,
  changeKeyring,
  KEYRING_PROTECTION,
  type KeyringChange,
  merged,
  openRecord,
  recordsOf,
  recordsWith,
  type StoredKey,
} from "./store.ts";
import { isVerified, keysFor, summarize, viewOf } from "./trust.ts";

const isOnCard = ({ secrets }: SecretKey): boolean =>
  secrets.some(({ state }) => state === "card") || secrets.every(({ state }) => state === "stub");

/** Those of a key's new addresses that another key has, and whether this one would then be chosen before it. */
async function addressConflicts(
  view: CertificateView,
  addresses: readonly string[],
  own: boolean,
): Promise<Pick<KeyChange, "contested" | "takesOver">> {
  const contested: string[] = [];
  let takesOver = false;
  for (const address of addresses) {
    const holder = (await keysFor(address)).find(({ fingerprint }) => fingerprint !== view.fingerprint);
    if (!holder) continue;
    contested.push(address);
    const userIds = view.validUserIds.filter((userId) => isSameAddress(userId.address, address));
    const rank = rankOf({ ...summarize(view), verified: own || (await isVerified(view, userIds)) });
    takesOver ||= rank > rankOf(holder, choiceFor(await keyChoices.get(), address)?.use === holder.fingerprint);
  }
  return { contested, takesOver };
}

function updatesOf(
  before: CertificateView,
  after: CertificateView,
  secret: boolean,
  hasOtherAddresses: boolean,
): KeyChange["updates"] {
  const differs = (aspect: (view: CertificateView) => unknown): boolean => `${aspect(before)}` !== `${aspect(after)}`;
  const found = [
    after.status === "revoked" && before.status !== "revoked" && "revoked",
    differs(({ expires }) => Number(expires)) && "expiry",
    hasOtherAddresses && "addresses",
    differs(({ subkeys }) => subkeys.map(({ status }) => status).sort()) && "subkeys",
    secret && "secret",
  ] as const;
  const updates = found.filter((item) => item !== false);
  return updates.length > 0 ? updates : ["signatures"];
}

interface Step {
  readonly change: KeyChange;
  readonly result: Certificate | SecretKey;
  readonly assigned?: Assigned;
}

/** `address` is that of an Autocrypt header. A key that is imported in any other way has its user IDs count. */
function assignedAfter(stored: StoredKey | undefined, view: CertificateView, address?: string): Assigned | undefined {
  if (address && (stored?.assigned?.only || !speaksOf(view, address))) return withAddress(stored, address);
  return stored?.assigned && { ...stored.assigned, only: false };
}

/** Gives the key, with the secrets of `offered`, as it is to be stored. Nothing, if the user leaves them out. */
type Protect = (need: PassphraseNeed, offered: SecretKey, stored?: SecretKey) => Promise<SecretKey | undefined>;

/** What is read once for a whole import. */
interface ImportContext {
  readonly records: ReadonlyMap<string, KeyRecord>;
  /** It has each of the incoming addresses that a stored key claims. */
  readonly claimed: ReadonlySet<string>;
  readonly trusted: readonly Certifier[];
  /** By fingerprint, the address that an Autocrypt header gives a key. */
  readonly byHeader: ReadonlyMap<string, string>;
}

async function importContextOf(
  certificates: readonly Certificate[],
  files: readonly KeyFile[],
): Promise<ImportContext> {
  const byHeader = new Map<string, string>();
  for (const { bytes, address } of files) {
    const key = address && bytes && (await soleKeyIn(bytes));
    if (key) byHeader.set(key.fingerprint, address);
  }
  const incoming = certificates.flatMap(({ userIds }) => userIds.flatMap(({ address }) => address ?? []));
  const [records, claimants, trusted] = await Promise.all([
    recordsOf(certificates),
    recordsWith("addresses", [...incoming, ...byHeader.values()]),
    certifiers(),
  ]);
  return {
    records,
    claimed: new Set(claimants.flatMap(({ addresses }) => addresses.map(comparableAddress))),
    trusted,
    byHeader,
  };
}

async function planKey(
  given: Certificate,
  offered: SecretKey | undefined,
  { records, claimed, trusted, byHeader }: ImportContext,
  protect: Protect,
): Promise<Step> {
  const record = records.get(given.fingerprint);
  const stored = record && (await openRecord(record));
  const brings = offered && (!stored?.secret || arrivingSecrets(stored.secret, offered).length > 0);
  const asks = offered && passphraseNeed(stored?.secret, offered);
  const secret = asks ? await protect(asks, offered, stored?.secret) : brings ? offered : undefined;
  // A secret key is the user's own file, and is taken as it is.
  const { certificate, dropped } = secret
    ? { certificate: given, dropped: 0 }
    : withoutFlood(given, stored?.certificate, trusted);
  const result =
    asks && secret
      ? secret.merge(stored?.certificate ?? given).merge(given)
      : merged(stored, secret?.merge(given) ?? certificate);
  const view = await viewOf(result instanceof SecretKey ? result.certificate : result);
  // Nothing that is stored is ever dropped, so forged signatures in such numbers would spoil the key for good.
  if (view.reason?.includes(describeLimit("certificateChecks")) && (stored || !secret))
    throw new SealwaxError("limit", view.reason);
  const before = stored && (await viewOf(stored.certificate));
  const assigned =
    result instanceof SecretKey ? undefined : assignedAfter(stored, view, byHeader.get(given.fingerprint));
  const summary = summarize(view, assigned);
  const known = before ? summarize(before, stored?.assigned).addresses : [];
  const hasOtherAddresses = `${known.toSorted()}` !== `${summary.addresses.toSorted()}`;
  const same = stored && !hasOtherAddresses && equal(bytesOf(stored.secret ?? stored.certificate), bytesOf(result));
  const newAddresses = summary.addresses.filter(
    (address) => claimed.has(comparableAddress(address)) && !hasAddress(known, address),
  );
  const change: KeyChange = {
    ...summary,
    change: !stored ? "new" : same ? "unchanged" : "updated",
    secret: !!secret,
    own: !!stored?.secret,
    asks,
    onCard: !!offered && isOnCard(offered),
    dropped,
    updates: !before || same ? [] : updatesOf(before, view, !!secret, hasOtherAddresses),
    ...(await addressConflicts(view, newAddresses, result instanceof SecretKey)),
  };
  return { change, result, assigned };
}

async function plan(
  files: readonly KeyFile[],
  codes: readonly string[],
  protect: Protect,
): Promise<KeyringChange & { outcome: ImportPlan }> {
  const { certificates, secrets, problems, ...ofFiles } = await readKeyFiles(files, codes);
  const context = await importContextOf(certificates, files);
  const planned = await inBatches(certificates, (given) =>
    planKey(given, secrets.get(given.fingerprint), context, protect).catch((error) => {
      if (!(error instanceof SealwaxError)) throw error;
      problems.push(printable(aboutKey(given.fingerprint, error)));
    }),
  );
  const steps = planned.filter((step) => !!step);
  return {
    outcome: { changes: steps.map(({ change }) => change), problems, ...ofFiles },
    put: steps.flatMap(({ change, result }) => (change.change === "unchanged" ? [] : result)),
    assigned: new Map(steps.map(({ change, assigned }) => [change.fingerprint, assigned])),
  };
}

/** `codes` are for the files that a setup code or a password protects. */
export async function planImport(files: readonly KeyFile[], codes: readonly string[] = []): Promise<ImportPlan> {
  const pretend: Protect = async (need, offered, stored) => {
    // Unlocking shows a damaged secret now, and not only after the user has chosen a passphrase.
    if (need === "new") await offered.unlock();
    return stored?.merge(offered) ?? offered;
  };
  return (await plan(files, codes, pretend)).outcome;
}

/**
 * `passphrase` is for the secret keys that have none: the keyring never holds one in the clear. `extended` are the keys
 * that have gained secrets.
 */
export async function runImport(
  files: readonly KeyFile[],
  passphrase?: string,
  codes: readonly string[] = [],
  answers: PassphraseAnswers = {},
): Promise<{ outcome: ImportPlan; extended: UnlockedKey[] }> {
  const extended: UnlockedKey[] = [];
  const protect: Protect = async (need, offered, stored) => {
    if (need === "new") {
      const unlocked = await offered.unlock();
      if (!passphrase) throw new ExtensionError("passphrase-needed");
      const secret = await unlocked.lock(passphrase, KEYRING_PROTECTION);
      return stored?.merge(secret) ?? secret;
    }
    const answer = answers[offered.fingerprint] ?? { present: "", other: "" };
    if (answer === "skip") return undefined;
    const { key, secret } = await withArrivingSecrets(stored, offered, answer);
    extended.push(key);
    return secret;
  };
  // One at a time, since each takes Argon2's memory.
  const inTurn: Protect = (...input) => navigator.locks.request("protecting", () => protect(...input));
  const { outcome } = await changeKeyring(() => plan(files, codes, inTurn));
  return { outcome, extended };
}
