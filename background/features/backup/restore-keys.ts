/** Merging a backup's keys into the keyring. Nothing that is there is lost or replaced. */
import { Certificate } from "../../../src/openpgp/certificate/certificate.ts";
import { SecretKey } from "../../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import type { KeySummary, PassphraseAnswers } from "../../../src/protocol/model/keys.ts";
import type { RestoreQuestion } from "../../../src/protocol/requests/backup.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { joinAssigned } from "../../keyring/assigned.ts";
import { passphraseNeed, withArrivingSecrets } from "../../keyring/one-passphrase.ts";
import { lockedSecrets } from "../../keyring/protection.ts";
import { findKey, merged, type Snapshot, toRecord } from "../../keyring/store.ts";
import { summarize } from "../../keyring/summary.ts";
import { inBatches } from "../../platform/batches.ts";
import type { KeyRecord } from "../../platform/database.ts";
import type { Progress } from "./progress.ts";

type Saved = Snapshot["keys"][number];

export type SavedOwnKey = Saved & { readonly key: SecretKey };

export async function parseOwnKey(saved: Saved): Promise<SavedOwnKey> {
  const [key] = await SecretKey.parseAll(saved.bytes);
  if (key.secrets.some(({ state }) => state === "unprotected")) throw new ExtensionError("passphrase-needed");
  return { ...saved, key };
}

interface OwnKeysOutcome {
  readonly put: (Certificate | SecretKey)[];
  /** The secrets that come in under the passphrase that they have in the file, which is thus a backup of them. */
  readonly backedUp: string[];
  /** The keys that gain a secret. */
  readonly extended: UnlockedKey[];
  readonly skipped: KeySummary[];
  readonly asking: RestoreQuestion["asking"][number][];
}

/** The file's own passphrase is tried for a key that the user has not been asked about. */
export async function mergeOwnKeys(
  saved: readonly SavedOwnKey[],
  passphrase: string,
  answers: PassphraseAnswers,
): Promise<OwnKeysOutcome> {
  const outcome: OwnKeysOutcome = { put: [], backedUp: [], extended: [], skipped: [], asking: [] };
  for (const { key: offered } of saved) {
    const stored = await findKey(offered.fingerprint);
    const [asks, answer] = [passphraseNeed(stored?.secret, offered), answers[offered.fingerprint]];
    const summary = summarize(await offered.certificate.at());
    if (!stored?.secret?.isProtected) outcome.backedUp.push(...lockedSecrets(offered));
    if (!asks || answer === "skip") {
      outcome.put.push(merged(stored, offered));
      if (asks) outcome.skipped.push(summary);
      continue;
    }
    try {
      const passphrases = { present: answer?.present ?? passphrase, other: answer?.other || passphrase };
      const { key, secret } = await withArrivingSecrets(stored?.secret, offered, passphrases);
      outcome.put.push(secret);
      outcome.extended.push(key);
    } catch (error) {
      if (answer || !(error instanceof ExtensionError && error.code.endsWith("-passphrase"))) throw error;
      outcome.asking.push({ ...summary, asks });
    }
  }
  return outcome;
}

/** A parsed key takes many times the memory of its bytes, so each is let go as soon as it has its record. */
export function mergeContacts(saved: readonly Saved[], progress: Progress): Promise<KeyRecord[]> {
  const now = Date.now();
  async function mergeContact(one: Saved): Promise<KeyRecord> {
    const [certificate] = await Certificate.parseAll(one.bytes);
    const stored = await findKey(certificate.fingerprint);
    const assigned = stored ? joinAssigned(stored.assigned, one.assigned) : one.assigned;
    return toRecord(merged(stored, certificate), now, stored ? [stored, one] : [one], assigned);
  }
  return inBatches(saved, mergeContact, (done) => progress(done / saved.length));
}
