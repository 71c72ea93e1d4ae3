/** The copy of a draft that a site keeps, when it asks for one through the page API. */
import { writeMime } from "../../../src/mail/build-inner-mime.ts";
import { encrypt } from "../../../src/openpgp/message/encrypt.ts";
import { commonAudience } from "../../../src/protocol/model/audience.ts";
import { recipientsOf } from "../../../src/protocol/model/compose.ts";
import type { ComposeApi } from "../../../src/protocol/requests/compose.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { amendDraft } from "../../mail/draft-store.ts";
import type { ComposerContext } from "../../platform/caller.ts";
import { availableKeys } from "../../vault/available-keys.ts";
import { bodyOfDraft } from "./build-outgoing-mail.ts";
import { markOfArmor } from "./draft-identity.ts";
import { signDraft } from "./draft-signature.ts";
import { draftEncryptionKeys } from "./drafts.ts";
import { latestOf } from "./open-drafts.ts";

/**
 * No prompt comes up. If no key is at hand to sign, the copy is known again by its digest, and the draft that Sealwax
 * has saved comes back in its place. It names no recipient in a header, which a quote of it would take for its audience.
 */
export async function draftForSite(
  { draft }: Input<ComposeApi["composer.draftForSite"]>,
  { state }: ComposerContext,
): Promise<string> {
  if (!state.calls?.draft) throw new ExtensionError("forbidden");
  const audience = commonAudience(draft.audience, (await latestOf(draft.id))?.audience) ?? recipientsOf(state);
  const entity = writeMime({ ...bodyOfDraft(draft), to: [], cc: [], subject: draft.subject, date: new Date() });
  let content: Uint8Array | undefined;
  for (const key of await availableKeys({ interactive: false }))
    content ??= await signDraft(entity, audience, key).catch(() => undefined);
  content ??= await signDraft(entity, audience);
  const armor = await encrypt(content, { ...(await draftEncryptionKeys()), armor: true });
  const isLatest = ((await latestOf(draft.id))?.version ?? 0) <= draft.version;
  await amendDraft(draft.id, { inserted: await markOfArmor(armor), ...(isLatest && { state: "sealed" }) });
  return armor;
}
