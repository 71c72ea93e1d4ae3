import type { WritingApi } from "../../src/protocol/api/writing.ts";
import type { Handlers } from "../handlers.ts";
import { findRecipients, reviewDraft, sealDraft, undoDraft } from "./site-draft.ts";

export const writing: Handlers<WritingApi> = {
  "draft.review": reviewDraft,
  "draft.recipients": findRecipients,
  "draft.seal": sealDraft,
  "draft.undo": undoDraft,
};
