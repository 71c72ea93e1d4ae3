/** Answers what a page asks of the composer through the page API, other than the mail itself, which takes a click. */
import { useEffect } from "preact/hooks";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import type { CallAnswer } from "../../../src/protocol/model/page-api.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import type { ProblemData } from "../../../src/protocol/rpc/errors.ts";
import { useAction } from "../../lib/hooks.ts";
import { sizeRefusal } from "./size-limit.ts";
import type { ComposeWindow } from "./use-compose-window.ts";
import type { DraftState } from "./use-draft.ts";

export function endCall(
  page: ComposeWindow,
  call: number | undefined,
  outcome: Extract<CallAnswer, { outcome: string }>["outcome"],
): void {
  if (call) page.post({ type: "answer", call, outcome });
}

/** `problem` is that of the last attempt to encrypt. Gives what has kept the last call from its result. */
export function usePageCalls(
  token: FrameToken,
  page: ComposeWindow,
  { draft, blockedBy, lacksBlock, flush }: DraftState,
  problem?: ProblemData,
): ProblemData | undefined {
  const { state } = page;
  const { mail: mailCall, draft: draftCall, hasDraft } = state.calls ?? {};
  const action = useAction();

  async function checkSize(call: number): Promise<void> {
    const refusal = draft && sizeRefusal(draft, true, state);
    if (!refusal) return;
    endCall(page, call, "too-large");
    throw refusal;
  }

  async function giveDraft(call: number): Promise<void> {
    // A draft of the site's that has not opened must not be overwritten, and the page is not told why it has not.
    if (hasDraft && draft?.version === 0) return endCall(page, call, "unchanged");
    if (!draft || (hasDraft && (blockedBy || lacksBlock))) return endCall(page, call, "no-key");
    await checkSize(call);
    try {
      // The page may remove the editor at once, and Sealwax's own copy is the one that comes back.
      await flush();
      page.post({ type: "answer", call, armor: await ask("composer.draftForSite", { token, draft }) });
    } catch (error) {
      endCall(page, call, "no-key");
      throw error;
    }
  }

  useEffect(() => void (draft && draftCall && action.run(() => giveDraft(draftCall))), [draftCall, !!draft]);
  useEffect(() => void (draft && mailCall && action.run(() => checkSize(mailCall))), [mailCall, !!draft]);
  useEffect(() => {
    if (problem?.code === "not-confirmed") endCall(page, mailCall, "cancelled");
    if (problem?.code === "too-large") endCall(page, mailCall, "too-large");
  }, [problem]);
  return action.problem;
}
