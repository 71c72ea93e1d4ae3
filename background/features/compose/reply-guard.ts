/** A reply must not decrypt someone else's mail for its sender: quoted or restored text reaches anyone new only after a confirmation. */
import { hasAddress } from "../../../src/mail/address.ts";
import type { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import { commonAudience } from "../../../src/protocol/model/audience.ts";
import type { Draft } from "../../../src/protocol/model/draft.ts";
import { summarize } from "../../keyring/trust.ts";
import { decryptWith } from "../../mail/decrypt.ts";
import type { ComposerContext } from "../../platform/caller.ts";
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
