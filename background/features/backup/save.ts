/** Saving everything: keys, contacts, trust, settings and drafts. */

import { decodeOctets } from "../../../src/openpgp/bytes.ts";
import { SecretKey } from "../../../src/openpgp/key/secret-key.ts";
import type { BackupApi } from "../../../src/protocol/requests/backup.ts";
import type { Input, Output } from "../../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { gnupgCompatible } from "../../keyring/gnupg-compatible.ts";
import { openWith } from "../../keyring/protection.ts";
import { bytesOf, snapshot } from "../../keyring/store.ts";
import { wholeDrafts } from "../../mail/draft-store.ts";
import type { Caller } from "../../platform/caller.ts";
import { writeBackup } from "./format.ts";
import { progressTo } from "./progress.ts";
import { settingsTreated } from "./settings.ts";

/**
 * The passphrase has to open one of the user's keys, so that a slip in typing cannot make a file that never opens.
 * Keys that neither it nor one of `others` opens go in as they are stored.
 */
export async function makeBackup(
  { passphrase, others = [] }: Input<BackupApi["backup.make"]>,
  caller: Caller,
): Promise<Output<BackupApi["backup.make"]>> {
  if (!passphrase) throw new ExtensionError("wrong-passphrase");
  const { keys, settings } = await snapshot();
  const own = keys.filter((key) => key.own);
  const stored = await Promise.all(own.map(async ({ bytes }) => (await SecretKey.parseAll(bytes))[0]));
  const opened = new Map(
    [...(await openWith(stored, passphrase))].map(([secret, key]) => [secret, { key, passphrase }]),
  );
  for (const other of others) {
    const locked = stored.filter((secret) => secret.isProtected && !opened.has(secret));
    for (const [secret, key] of await openWith(locked, other)) opened.set(secret, { key, passphrase: other });
  }
  const parts: Awaited<ReturnType<typeof gnupgCompatible>>[] = [];
  for (const secret of stored) parts.push(await gnupgCompatible(secret, opened.get(secret)));
  const secrets = parts.flatMap((part) => part.secrets);
  const saved = [
    ...own.map((key, i) => ({ ...key, bytes: bytesOf(parts[i].secret) })),
    ...keys.filter((key) => !key.own),
  ];
  const contents = {
    keys: saved,
    // Whoever restores from this file has a backup of just these.
    settings: { ...settingsTreated(settings, "added", "choices", "preference", "consent"), backedUp: secrets },
    drafts: await wholeDrafts(),
  };
  for await (const lines of await writeBackup(contents, passphrase, progressTo(caller))) {
    caller.signal.throwIfAborted();
    caller.tell({ text: decodeOctets(lines) });
  }
  return { secrets, notForGnupg: parts.flatMap((part) => part.notForGnupg) };
}
