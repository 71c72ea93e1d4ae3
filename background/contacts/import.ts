/** Importing keys: what it would change, and then the change. A file never replaces anything; it is merged. */
import { equal } from "../../src/openpgp/bytes.ts";
import { type Certificate, mergeCopies } from "../../src/openpgp/certificate/certificate.ts";
import { SealwaxError } from "../../src/openpgp/errors.ts";
import { readKeys, SecretKey } from "../../src/openpgp/key/secret-key.ts";
import { printable } from "../../src/openpgp/printable.ts";
import type { ImportPlan, KeyChange, KeySummary } from "../../src/protocol/keys.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { bytesOf, changeKeyring, findKey, KEYRING_PROTECTION, keysWith, type StoredKey } from "../keyring.ts";
import { keysFor, summarize, viewOf } from "../trust.ts";
import { rankOf } from "./addresses.ts";

export interface KeyFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

interface Incoming {
  readonly certificates: Certificate[];
  readonly secrets: SecretKey[];
  readonly problems: string[];
}

async function read(files: readonly KeyFile[]): Promise<Incoming> {
  const incoming: Incoming = { certificates: [], secrets: [], problems: [] };
  const revocations = [];
  for (const { name, bytes } of files) {
    const reasons = new Set<string>();
    try {
      const contents = await readKeys(bytes, {
        onProblem: ({ part, fingerprint, error }) =>
          part !== "signature" && reasons.add(fingerprint ? `${error.message} (key ${fingerprint})` : error.message),
      });
      incoming.certificates.push(...contents.certificates.filter(({ primaryKey }) => !primaryKey.unusable));
      incoming.secrets.push(...contents.secretKeys);
      revocations.push(...contents.revocations.map((revocation) => ({ name, revocation })));
    } catch (error) {
      if (!(error instanceof SealwaxError)) throw error;
      reasons.add(error.message);
    }
    incoming.problems.push(...[...reasons].map((reason) => printable(`${name}: ${reason}`)));
  }
  for (const { name, revocation } of revocations) {
    const known = (await keysWith("ids", revocation.issuers.all)).map(({ certificate }) => certificate);
    const target = [...incoming.certificates, ...known].find((certificate) => certificate.isTargetOf(revocation));
    if (target) incoming.certificates.push(target.merge(revocation));
    else
      incoming.problems.push(
        printable(`${name}: It revokes the key ${revocation.issuer}, which is not in the keyring`),
      );
  }
  return { ...incoming, certificates: mergeCopies(incoming.certificates) };
}

const isUnprotected = ({ secrets }: SecretKey): boolean => secrets.some(({ state }) => state === "unprotected");
const held = (key: SecretKey | undefined): string[] =>
  key?.secrets
    .filter(({ state }) => state === "locked" || state === "unprotected")
    .map(({ fingerprint }) => fingerprint) ?? [];

/** Those of a key's new addresses that another key has, and whether this one would then be chosen before it. */
async function contest(
  { fingerprint, canEncrypt }: KeySummary,
  addresses: readonly string[],
  own: boolean,
): Promise<Pick<KeyChange, "contested" | "takesOver">> {
  const contested: string[] = [];
  let takesOver = false;
  for (const address of addresses) {
    const holder = (await keysFor(address)).find((entry) => entry.fingerprint !== fingerprint);
    if (!holder) continue;
    contested.push(address);
    takesOver ||= rankOf({ canEncrypt, verified: own }) > rankOf(holder);
  }
  return { contested, takesOver };
}

async function describeChange(
  stored: StoredKey | undefined,
  result: Certificate | SecretKey,
  secret: SecretKey | undefined,
): Promise<KeyChange> {
  const view = await viewOf(result instanceof SecretKey ? result.certificate : result);
  const after = summarize(view);
  const oldView = stored && (await viewOf(stored.certificate));
  const before = oldView && summarize(oldView);
  const same = stored && equal(bytesOf(stored.secret ?? stored.certificate), bytesOf(result));
  const tests = {
    revoked: after.status === "revoked" && before?.status !== "revoked",
    expiry: after.expires !== before?.expires,
    addresses: after.addresses.toSorted().join() !== before?.addresses.toSorted().join(),
    subkeys: view.subkeys.map(({ status }) => status).join() !== oldView?.subkeys.map(({ status }) => status).join(),
    secret: !!secret,
  };
  const news = Object.keys(tests).filter((name) => tests[name as keyof typeof tests]) as KeyChange["news"];
  return {
    ...after,
    change: !stored ? "new" : same ? "unchanged" : "updated",
    secret: !!secret,
    unprotected: !!secret && isUnprotected(secret),
    news: !stored || same ? [] : news.length > 0 ? news : ["signatures"],
    ...(await contest(
      after,
      after.addresses.filter((address) => !before?.addresses.includes(address)),
      result instanceof SecretKey,
    )),
  };
}

type Protect = (key: SecretKey) => Promise<SecretKey>;

async function plan(
  files: readonly KeyFile[],
  protect: Protect,
): Promise<ImportPlan & { put: (Certificate | SecretKey)[] }> {
  const { certificates, secrets, problems } = await read(files);
  const changes: KeyChange[] = [];
  const put: (Certificate | SecretKey)[] = [];
  for (const given of certificates) {
    const stored = await findKey(given.fingerprint);
    const certificate = stored?.certificate.merge(given) ?? given;
    const copies = secrets.filter(({ fingerprint }) => fingerprint === given.fingerprint);
    const offered = copies.length > 0 ? copies.reduce((all, copy) => all.merge(copy)) : undefined;
    // A secret that the keyring holds is not taken again: it would bring its old passphrase back.
    const adds =
      offered && (!stored?.secret || held(offered).some((fingerprint) => !held(stored.secret).includes(fingerprint)));
    const secret = adds ? await protect(offered) : undefined;
    const result =
      (secret ? (stored?.secret?.merge(secret) ?? secret) : stored?.secret)?.merge(certificate) ?? certificate;
    const change = await describeChange(stored, result, secret);
    changes.push(change);
    if (change.change !== "unchanged") put.push(result);
  }
  return { changes, problems, put };
}

export async function planImport(files: readonly KeyFile[]): Promise<ImportPlan> {
  const { changes, problems } = await plan(files, async (key) => key);
  return { changes, problems };
}

/** `passphrase` is for the secret keys that have none: the keyring never holds one in the clear. */
export async function runImport(files: readonly KeyFile[], passphrase?: string): Promise<ImportPlan> {
  const protect: Protect = async (key) => {
    if (!isUnprotected(key)) return key;
    if (!passphrase) throw new Problem("passphrase-needed");
    return (await key.unlock()).lock(passphrase, KEYRING_PROTECTION);
  };
  const { changes, problems } = await changeKeyring(() => plan(files, protect));
  return { changes, problems };
}
