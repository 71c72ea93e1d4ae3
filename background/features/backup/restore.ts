/** Merging a backup into the keyring, the settings and the drafts: all of it, or nothing. */
import type { PassphraseAnswers } from "../../../src/protocol/model/keys.ts";
import type { BackupApi, Restored, RestoreQuestion } from "../../../src/protocol/requests/backup.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { changeKeyring } from "../../keyring/store.ts";
import { addDrafts, deleteDraft } from "../../mail/draft-store.ts";
import { bytesOfFile } from "../../mail/fetch-source.ts";
import { inBatches } from "../../platform/batches.ts";
import type { Caller } from "../../platform/caller.ts";
import { isAllowed } from "../../sites/enabled.ts";
import { flagHabits } from "../../sites/habits.ts";
import { originOf } from "../../sites/hosts.ts";
import { registerSites, startInOpenTabs } from "../../sites/registration.ts";
import { updateCached } from "../../vault/unlocked.ts";
import { mergeDrafts } from "./drafts.ts";
import { type Contents, readBackup } from "./format.ts";
import { followPreferences } from "./preferences.ts";
import { type Progress, partOf, progressTo } from "./progress.ts";
import { mergeContacts, mergeOwnKeys, parseOwnKey } from "./restore-keys.ts";
import { mergeSettings, originsIn } from "./restore-settings.ts";

/** Gives those that wait for the browser's permission. */
async function startOnSites(origins: readonly string[]): Promise<string[]> {
  const allowed = await Promise.all(origins.map(isAllowed));
  if (allowed.includes(true))
    await registerSites().then(() => startInOpenTabs((url) => origins.includes(originOf(url) ?? "")));
  return origins.filter((_, i) => !allowed[i]);
}

export async function restoreSnapshot(
  { keys, settings, drafts = [] }: Contents,
  passphrase: string,
  answers: PassphraseAnswers = {},
  progress: Progress = () => {},
  cancel?: AbortSignal,
): Promise<Restored | RestoreQuestion> {
  const contacts = keys.filter((key) => !key.own);
  const own = await inBatches(
    keys.filter((key) => key.own),
    parseOwnKey,
  );
  const times = new Map(own.map((one) => [one.key.fingerprint, one]));
  const added: string[] = [];
  const { asking, done } = await changeKeyring(async () => {
    const { asking, put, backedUp, extended, skipped } = await mergeOwnKeys(own, passphrase, answers);
    if (asking.length > 0) return { asking, put: [] };
    const records = await mergeContacts(contacts, progress);
    const { changes, ...ofSettings } = await mergeSettings(settings, own, backedUp);
    // Drafts have a database of their own. They go first, since what is only added can be taken back.
    const { adding, outdatedDrafts } = await mergeDrafts(drafts);
    await addDrafts(adding);
    added.push(...adding.map(({ record }) => record.id));
    const done = { ...ofSettings, extended, skipped, outdatedDrafts };
    return { asking, put, records, times, settings: changes, done };
  }, cancel).catch(async (error) => {
    await Promise.allSettled(added.map(deleteDraft));
    throw error;
  });
  if (!done) return { asking };
  const { extended, taken, ...outcome } = done;
  for (const key of extended) await updateCached(key);
  await followPreferences(taken);
  if (settings.habits) await flagHabits();
  const sites = await startOnSites(originsIn(settings.sites));
  return { ...outcome, own: own.length, contacts: contacts.length, drafts: drafts.length, sites };
}

export async function restoreBackup(
  { file, passphrase, answers }: Input<BackupApi["backup.restore"]>,
  caller: Caller,
): Promise<Restored | RestoreQuestion> {
  const progress = progressTo(caller);
  const contents = await bytesOfFile(file).then((bytes) => readBackup(bytes, passphrase, partOf(progress, 0, 0.3)));
  return restoreSnapshot(contents, passphrase, answers, partOf(progress, 0.3, 0.95), caller.cancel);
}
