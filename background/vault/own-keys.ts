/** The user's keys, as the UI is told of them. */
import { ENCRYPT_FLAGS, KeyFlag } from "../../src/openpgp/ids.ts";
import { printable } from "../../src/openpgp/printable.ts";
import type { KeyParts, Overview, OwnKey } from "../../src/protocol/requests/own-keys.ts";
import { endOf, needsRenewal } from "../keyring/expiry.ts";
import { backedUp, revocationSaved, stepsDone } from "../keyring/onboarding.ts";
import { mayBeSplit } from "../keyring/one-passphrase.ts";
import { lockedSecrets } from "../keyring/protection.ts";
import { ownKeys, requireKey } from "../keyring/store.ts";
import { namesOf, summarize, viewOf } from "../keyring/trust.ts";
import { personalMark } from "../platform/personal-mark.ts";
import { defineSetting } from "../platform/settings.ts";
import { gnupgLinks } from "./gnupg-links.ts";
import { openUntil, unlockedKeys } from "./unlocked.ts";

export const defaultKey = defineSetting<string | undefined>("defaultKey", undefined);

/** The default first: the chosen key, or else the oldest, unless that no longer works and another does. */
export async function describeOwnKeys(): Promise<OwnKey[]> {
  const [own, unlocked, links, chosen, saved, revocable] = await Promise.all([
    ownKeys(),
    unlockedKeys(),
    gnupgLinks.get(),
    defaultKey.get(),
    backedUp.get(),
    revocationSaved.get(),
  ]);
  const views = await Promise.all(own.map(({ certificate }) => viewOf(certificate)));
  const keys = own.map(({ secret }, i): OwnKey => {
    const { fingerprint } = secret;
    const open = unlocked.find((key) => key.fingerprint === fingerprint);
    const held = lockedSecrets(secret);
    const canEdit = open?.operationsOf(fingerprint).signer || links[fingerprint]?.includes(fingerprint);
    return {
      ...summarize(views[i]),
      unlocked: open?.stillLocked.length === 0,
      elsewhere: !secret.isProtected,
      linked: fingerprint in links,
      primary: canEdit ? "ready" : held.includes(fingerprint) ? "locked" : "elsewhere",
      endsAt: endOf(views[i]),
      needsRenewal: needsRenewal(views[i], views),
      needsBackup: held.some((part) => !saved.includes(part)),
      hasRevocationCertificate: revocable.includes(fingerprint),
      split: mayBeSplit(secret) || !!open?.stillLocked.length,
    };
  });
  const rank = ({ status, fingerprint }: OwnKey): number =>
    2 * Number(status === "valid") + Number(fingerprint === chosen);
  return keys.sort((a, b) => rank(b) - rank(a));
}

export async function overview(): Promise<Overview> {
  const steps = await stepsDone();
  const [keys, locksAt, mark] = await Promise.all([describeOwnKeys(), openUntil(), personalMark()]);
  return { keys, locksAt, mark, stepsDone: steps };
}

export async function keyParts({ fingerprint }: { fingerprint: string }): Promise<KeyParts> {
  const view = await viewOf((await requireKey(fingerprint)).certificate);
  const ended = view.userIds.filter(({ status }) => status === "revoked" || status === "expired");
  return {
    userIds: [...namesOf(view), ...ended].map(({ value, status }) => ({
      value,
      shown: printable(value),
      valid: status === "valid",
    })),
    subkeys: view.subkeys
      .filter(({ chain }) => chain)
      .map(({ key, flags, status }) => ({
        fingerprint: key.fingerprint,
        use: flags & ENCRYPT_FLAGS ? "encrypt" : flags & KeyFlag.sign ? "sign" : "other",
        created: Number(key.created),
        inUse: status === "valid",
      })),
  };
}
