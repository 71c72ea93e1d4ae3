/** What the worker holds of each draft that a composer has open. The text is not among it: that is only ever stored encrypted. */
import { commonAudience } from "../../../src/protocol/model/audience.ts";
import type { Draft } from "../../../src/protocol/model/draft.ts";
import { type SessionValue, sessionValue } from "../../platform/session-storage.ts";

type Held = Pick<Draft, "version" | "audience">;

/** A composer stays open while Sealwax is locked. */
const held = (id: string): SessionValue<Held> => sessionValue(`draft ${id}`, "keep");

/** Makes this the draft's latest version. Its audience only ever narrows, whatever a composer sends. */
export async function acceptVersion<D extends Held & Pick<Draft, "id">>(draft: D): Promise<D> {
  const { audience } = await held(draft.id).change((before) => ({
    version: draft.version,
    audience: commonAudience(before?.audience, draft.audience),
  }));
  return { ...draft, audience };
}

export const latestOf = (id: string): Promise<Held | undefined> => held(id).get();

export const closeDraft = (id: string): Promise<void> => held(id).remove();
