/** A reply must not decrypt someone else's mail for its sender: quoted or restored text reaches anyone new only after a confirmation. */
import { hasAddress } from "../../../src/mail/address.ts";
import type { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import { commonAudience } from "../../../src/protocol/model/audience.ts";
import type { Draft } from "../../../src/protocol/model/draft.ts";
import type { ProtectRequest } from "../../../src/protocol/requests/compose.ts";
import { summarize } from "../../keyring/trust.ts";
import { decryptWith } from "../../mail/decrypt.ts";
import type { ComposerContext } from "../../platform/caller.ts";
import { confirmInWindow } from "./confirm-window.ts";
import { audiencesOfWindow } from "./drafts.ts";
import { latestOf } from "./open-drafts.ts";

/** Those of `addresses` that the draft was not meant for. Gives nothing for a draft that may go to anybody. */
export async function strangersAmong(
  addresses: readonly string[],
  draft: Draft,
  key: UnlockedKey,
  composer: ComposerContext,
): Promise<string[] | undefined> {
  const ofWindow = await audiencesOfWindow(draft.id, composer, { decrypt: (message) => decryptWith(message, [key]) });
  const audience = commonAudience(draft.audience, (await latestOf(draft.id))?.audience, ...ofWindow);
  const own = summarize(await key.certificate.at()).addresses;
  return audience && addresses.filter((address) => !hasAddress([...audience, ...own], address));
}

/** Asks in a window for a shared password, and before the draft reaches anyone new. Gives the password. */
export async function confirm(
  { action, draft, recipients }: ProtectRequest,
  key: UnlockedKey,
  composer: ComposerContext,
  signal: AbortSignal,
): Promise<string | undefined> {
  const encrypted = action === "encrypt";
  const addresses = recipients.map(({ address }) => address);
  const strangers = await strangersAmong(addresses, draft, key, composer);
  const keyless = encrypted ? recipients.flatMap(({ address, fingerprint }) => (fingerprint ? [] : address)) : [];
  // Text that is only signed reaches the provider too.
  if (keyless.length === 0 && (!strangers || (encrypted && strangers.length === 0))) return undefined;
  const [{ subject, text, files }, { host }] = [draft, new URL(composer.state.origin)];
  return confirmInWindow(
    {
      host,
      subject,
      text,
      files: files.map(({ name }) => name),
      encrypted,
      addresses,
      strangers: strangers ?? [],
      keyless,
    },
    signal,
  );
}
