/** Carries a click on "Encrypt" or "Confirm" through: it waits for keys and for the passphrase, and then asks the worker. */
import { useEffect, useRef, useState } from "preact/hooks";
import { addressHeadersKey } from "../../../src/protocol/model/compose.ts";
import { awaits, newAttempt } from "../../../src/protocol/model/composing.ts";
import type { Draft } from "../../../src/protocol/model/draft.ts";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import { type OutgoingFile, outgoingFiles } from "../../../src/protocol/model/outgoing-files.ts";
import type { ProtectRequest } from "../../../src/protocol/requests/compose.ts";
import type { OwnKey } from "../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { ExtensionError, type ProblemData } from "../../../src/protocol/rpc/errors.ts";
import { needsUnlock } from "../../features/recipients/signer.tsx";
import type { Recipients } from "../../features/recipients/use-recipients.ts";
import { useAction } from "../../lib/hooks.ts";
import { inviteesAmong } from "./invitees.ts";
import { sizeRefusal } from "./size-limit.ts";
import type { ComposeWindow } from "./use-compose-window.ts";
import { type DraftState, isEmpty } from "./use-draft.ts";

export interface Manner {
  /** Those without a key get a shared password. */
  readonly byPassword?: boolean;
  /** The site's Send is worked afterwards. */
  readonly sends?: boolean;
}

interface PendingAction extends Manner {
  readonly action: ProtectRequest["action"];
  readonly attempt: number;
  /** The `addressHeadersKey` of what the user saw. */
  readonly headers: string;
  /** The draft at the click. What is typed while a passphrase is awaited gets protected, but not sent unasked. */
  readonly clicked?: Draft;
}

export interface Protecting {
  readonly stage?: "keys" | "unlock" | "working";
  readonly problem?: ProblemData;
  /** The recipients as they stood when the mail was last protected. */
  readonly sealedFor: Recipients["rows"];
  start(action: PendingAction["action"], manner?: Manner): void;
  /** Gives up the attempt that is under way, and forgets the problem with the last one. */
  cancel(): void;
}

interface Inputs {
  readonly token: FrameToken;
  readonly page: ComposeWindow;
  readonly draftState: Pick<DraftState, "draft" | "keep">;
  readonly recipients: Recipients;
  readonly key: OwnKey;
  readonly withKey: boolean;
  readonly hidesNames: boolean;
}

const isSame = (one: Draft, other?: Draft): boolean => one.id === other?.id && one.version === other.version;

function refusalOf(pending: PendingAction, draft: Draft, { page, recipients }: Inputs): ExtensionError | undefined {
  if (pending.headers !== addressHeadersKey(page.state)) return new ExtensionError("recipients-changed");
  if (pending.action !== "invite" && isEmpty(draft)) return new ExtensionError("empty-draft");
  const tooLarge = pending.action !== "invite" && sizeRefusal(draft, pending.action === "encrypt", page.state);
  if (tooLarge) return tooLarge;
  if (pending.action !== "encrypt") return undefined;
  if (!recipients.isWhole) return new ExtensionError("no-recipient");
  return recipients.isSettled && recipients.lacking.length > 0 && !pending.byPassword
    ? new ExtensionError("keyless")
    : undefined;
}

function stageOf({ action }: PendingAction, { recipients, key }: Inputs): Protecting["stage"] {
  if (action === "encrypt" && !recipients.isSettled) return "keys";
  return needsUnlock(key) ? "unlock" : "working";
}

/** A file that was protected in the same way need not be given to the site again. No two passwords count as the same. */
function protectionOfFiles({ action, byPassword }: PendingAction, { recipients, key }: Inputs): string {
  const readers = byPassword ? crypto.randomUUID() : action === "encrypt" && recipients.resolved;
  return JSON.stringify([action, key.fingerprint, readers]);
}

export function useProtecting(inputs: Inputs): Protecting {
  const { token, page, draftState, recipients, key, withKey, hidesNames } = inputs;
  const [{ state, composing }, { draft }] = [page, draftState];
  const work = useAction();
  const [pending, setPending] = useState<PendingAction>();
  const [handed, setHanded] = useState<{ protection: string; ids: readonly string[] }>();
  const [sealedFor, setSealedFor] = useState<Recipients["rows"]>([]);
  const last = useRef<{ attempt: number; version?: number; abort?(): void }>({ attempt: 0 }).current;
  const shown = useRef(draft);
  shown.current = draft;
  const refusal = pending && draft && refusalOf(pending, draft, inputs);
  const stage = pending && !refusal ? stageOf(pending, inputs) : undefined;

  async function protect(pending: PendingAction, draft: Draft, signal: AbortSignal): Promise<void> {
    const [{ action, attempt }, { from, to, cc, bcc, files: inPage }] = [pending, state];
    const protection = protectionOfFiles(pending, inputs);
    const handling = { isEncrypted: action === "encrypt", hidesNames, takesFiles: !!state.maxBytes };
    const files = action === "invite" ? [] : outgoingFiles(draft, handling);
    const isStillThere = ({ id, namesInPage }: OutgoingFile): boolean =>
      handed?.protection === protection &&
      handed.ids.includes(id) &&
      !namesInPage.some((one) => inPage.missing.includes(one));
    const handedOver = files.filter(isStillThere).map(({ id }) => id);
    last.version = draft.version;
    setSealedFor(recipients.rows);
    await draftState.keep();
    const [headers, signer] = [{ from, to, cc, bcc }, key.fingerprint];
    const request = { action, attempt, draft, headers, recipients: recipients.resolved, signer, withKey, handedOver };
    await ask("composer.protect", { token, ...request, hidesNames }, signal);
    setHanded({ protection, ids: files.map(({ id }) => id) });
    if (!isSame(draft, shown.current)) throw new ExtensionError("draft-changed");
    page.post({ type: "approve", attempt, sends: !!pending.sends && isSame(draft, pending.clicked) });
  }

  const isAwaited = !!pending && awaits(composing, pending.attempt);
  useEffect(() => {
    if (!pending || !draft || !isAwaited || stage === "keys") return;
    if (stage === "unlock") return void work.run(() => ask("mail.askPassphrase", { token, keys: [key.fingerprint] }));
    setPending(undefined);
    const controller = new AbortController();
    last.abort = () => controller.abort();
    work.run(() =>
      (refusal ? Promise.reject(refusal) : protect(pending, draft, controller.signal)).catch((error) => {
        page.post({ type: "fail", attempt: pending.attempt });
        if (!controller.signal.aborted) throw error;
      }),
    );
  }, [pending, isAwaited, stage]);

  // A file that was still being read can join the draft after the mail is approved.
  const isOutdated = "protection" in composing && !work.busy && (last.version ?? draft?.version) !== draft?.version;
  useEffect(() => {
    if (!isOutdated) return;
    page.post({ type: "edit" });
    work.run(() => Promise.reject(new ExtensionError("draft-changed")));
  }, [isOutdated]);

  return {
    stage: stage ?? (work.busy || awaits(composing, last.attempt) ? "working" : undefined),
    problem: work.problem,
    sealedFor,
    start(action, manner) {
      const attempt = newAttempt();
      last.attempt = attempt;
      draftState.keep();
      page.post({
        type: "protect",
        attempt,
        invitees: action === "invite" ? inviteesAmong(state, recipients) : undefined,
      });
      setPending({ action, attempt, ...manner, clicked: draft, headers: addressHeadersKey(state) });
    },
    cancel() {
      page.post({ type: "fail", attempt: last.attempt });
      last.abort?.();
      setPending(undefined);
      if (work.problem) work.run(async () => {});
    },
  };
}
