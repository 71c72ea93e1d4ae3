/** Saving and restoring everything: keys, contacts, trust and settings. */
import { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import type { Backup, OwnKeysApi, Restored } from "../../src/protocol/api/own-keys.ts";
import { fromBase64 } from "../../src/protocol/base64.ts";
import type { Input } from "../../src/protocol/channel.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { bytesOf, restoreKeyring, snapshot } from "../keyring.ts";
import { lockedSecrets, openWith, portable } from "../own-keys/protection.ts";
import { restartTimer } from "../session.ts";
import { isAllowed, originOf, registerSites, startInOpenTabs } from "../sites.ts";
import { readBackup, writeBackup } from "./format.ts";

/**
 * The passphrase has to open one of the user's keys, so that a slip in typing cannot make a file that never opens.
 * Keys under another passphrase go in as they are stored.
 */
export async function makeBackup({ passphrase }: Input<OwnKeysApi["backup.make"]>): Promise<Backup> {
  if (!passphrase) throw new Problem("wrong-passphrase");
  const { keys, settings } = await snapshot();
  const own = keys.filter((key) => key.own);
  const stored = await Promise.all(own.map(async ({ bytes }) => (await SecretKey.parseAll(bytes))[0]));
  const converted = new Map<unknown, Uint8Array>();
  for (const [secret, key] of await openWith(stored, passphrase))
    converted.set(own[stored.indexOf(secret)], bytesOf(await portable(secret, key, passphrase)));
  const secrets = stored.flatMap(lockedSecrets);
  const contents = {
    keys: keys.map((key) => ({ ...key, bytes: converted.get(key) ?? key.bytes })),
    // Whoever restores from this file has a backup of just these.
    settings: { ...settings, backedUp: secrets },
  };
  return { text: await writeBackup(contents, passphrase), secrets };
}

export async function restoreBackup({ file, passphrase }: Input<OwnKeysApi["backup.restore"]>): Promise<Restored> {
  const { keys, settings } = await readBackup(fromBase64(file.data), passphrase);
  const origins = [settings.sites].flat().filter((site): site is string => originOf(String(site)) === site && !!site);
  const allowed = await Promise.all(origins.map(isAllowed));
  await restoreKeyring({ keys, settings: { ...settings, sites: origins.filter((_, i) => allowed[i]) } });
  await restartTimer();
  if (allowed.includes(true))
    await registerSites().then(() => startInOpenTabs((url) => origins.includes(originOf(url) ?? "")));
  const own = keys.filter((key) => key.own).length;
  return { own, contacts: keys.length - own, sites: origins.filter((_, i) => !allowed[i]) };
}
