/** Listing the keys that GnuPG has, and making the chosen ones the user's own. */
import { Certificate } from "../../../src/openpgp/certificate/certificate.ts";
import type { SecretKey } from "../../../src/openpgp/key/secret-key.ts";
import { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import type { GnupgKey } from "../../../src/protocol/requests/own-keys.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { changeKeyring, findKey, merged } from "../../keyring/store.ts";
import { summarize, viewOf } from "../../keyring/trust.ts";
import { askHost } from "../../vault/gnupg-host.ts";
import { gnupgLinks } from "../../vault/gnupg-links.ts";

interface Listed {
  readonly certificate: Certificate;
  readonly held: readonly string[];
  readonly onCard: boolean;
}

async function fromHost(): Promise<Listed[]> {
  const listed = await askHost("list", undefined);
  return Promise.all(
    listed.map(async (key) => ({ ...key, certificate: (await Certificate.parseAll(fromBase64(key.certificate)))[0] })),
  );
}

export async function listGnupgKeys(): Promise<GnupgKey[]> {
  const [listed, links] = await Promise.all([fromHost(), gnupgLinks.get()]);
  return Promise.all(
    listed.map(async ({ certificate, held, onCard }) => ({
      ...summarize(await viewOf(certificate)),
      usable: held.length > 0,
      onCard,
      linked: certificate.fingerprint in links && !!(await findKey(certificate.fingerprint))?.secret,
    })),
  );
}

/** A key of stubs, joined with all that the keyring has on it, its secrets included. */
async function withStubs({ certificate, held }: Listed): Promise<Certificate | SecretKey> {
  const stubs = await UnlockedKey.from(certificate, Object.fromEntries(held.map((id) => [id, {}]))).lock(null);
  return merged(await findKey(certificate.fingerprint), stubs);
}

export async function linkKeys({ fingerprints }: { fingerprints: readonly string[] }): Promise<void> {
  const chosen = (await fromHost()).filter(
    ({ certificate, held }) => fingerprints.includes(certificate.fingerprint) && held.length > 0,
  );
  if (chosen.length < fingerprints.length) throw new ExtensionError("not-in-agent");
  const added = Object.fromEntries(chosen.map(({ certificate, held }) => [certificate.fingerprint, held]));
  await changeKeyring(async () => ({
    put: await Promise.all(chosen.map(withStubs)),
    settings: [gnupgLinks.staged((links) => ({ ...links, ...added }))],
  }));
}
