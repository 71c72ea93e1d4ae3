/** The keys of a mail's recipients. */
import { hasAddress } from "../../../src/mail/address.ts";
import { Certificate } from "../../../src/openpgp/certificate/certificate.ts";
import type { RecipientOptions } from "../../../src/openpgp/message/encrypt.ts";
import type { ComposeApi, Recipient, ResolvedRecipient } from "../../../src/protocol/requests/compose.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { isJustFound } from "../../keyring/just-found.ts";
import { keysHeldBy } from "../../keyring/key-holders.ts";
import { keyRuleFor } from "../../keyring/key-rules.ts";
import { certificatesWith, requireKey } from "../../keyring/store.ts";
import { keysFor, summarize } from "../../keyring/trust.ts";
import { importOrReview } from "../../mail/import-key.ts";
import { hasKeyAhead } from "./clock.ts";

async function describe(address: string): Promise<Recipient> {
  const rule = await keyRuleFor(address);
  if (rule) {
    const [first = [], ...others] = await Promise.all(rule.keys.map(({ fingerprint }) => keysHeldBy(fingerprint)));
    return { address, keys: [], rule, holds: first.filter((own) => others.every((held) => held.includes(own))) };
  }
  const entries = await keysFor(address.toLowerCase());
  const keys = await Promise.all(
    entries.map(async (entry) => ({ ...entry, justFound: await isJustFound(entry.fingerprint) })),
  );
  const isAhead = !keys.some(({ canEncrypt }) => canEncrypt) && (await hasKeyAhead(address.toLowerCase()));
  return { address, keys, isAhead, holds: await keysHeldBy(keys[0]?.fingerprint) };
}

export function findRecipients({ addresses }: Input<ComposeApi["draft.recipients"]>): Promise<Recipient[]> {
  return Promise.all(addresses.map(describe));
}

/** The sender is always a recipient, or the copy under Sent could not be read. Those in Bcc are not named. */
export async function encryptingTo(
  recipients: readonly ResolvedRecipient[],
  sender: Certificate,
): Promise<RecipientOptions> {
  const keysOf = (some: readonly ResolvedRecipient[]): Set<string> =>
    new Set(some.flatMap(({ fingerprint, alsoTo = [] }) => (fingerprint ? [fingerprint, ...alsoTo] : [])));
  const open = keysOf(recipients.filter(({ field }) => field !== "bcc"));
  const blind = [...keysOf(recipients)].filter((fingerprint) => !open.has(fingerprint));
  const [named, hidden] = await Promise.all(
    [[...open], blind].map((some) => Promise.all(some.map(async (one) => (await requireKey(one)).certificate))),
  );
  const to = [...named, sender];
  const views = await Promise.all([...to, ...hidden].map((certificate) => certificate.at()));
  return { to, hidden, known: await certificatesWith(views.flatMap(({ designatedRevokers }) => designatedRevokers)) };
}

/** Takes from a file the public key that carries a recipient's address, and nothing else. */
export async function importKeyFor({ address, file }: Input<ComposeApi["composer.import"]>): Promise<void> {
  const views = await Promise.all((await Certificate.parseAll(fromBase64(file.data))).map((one) => one.at()));
  const theirs = views.filter((view) => hasAddress(summarize(view).addresses, address));
  const { certificate } = theirs.find((view) => view.usableKeys().length > 0) ?? theirs[0] ?? {};
  if (!certificate) throw new ExtensionError("not-their-key");
  await importOrReview(certificate.toBytes());
}
