/** Carries a click on "Encrypt" or "Confirm" through: it waits for keys and for the passphrase, and then seals. */
import { useEffect, useRef, useState } from "preact/hooks";
import { addressHeadersKey, type ComposeState } from "../../../src/protocol/model/compose.ts";
import type { PrivateDraft } from "../../../src/protocol/model/draft.ts";
import type { FrameToken } from "../../../src/protocol/model/frames.ts";
import type { ProtectRequest } from "../../../src/protocol/requests/compose.ts";
import type { OwnKey } from "../../../src/protocol/requests/own-keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { ExtensionError, type ProblemData } from "../../../src/protocol/rpc/errors.ts";
import { needsUnlock } from "../../features/recipients/signer.tsx";
import type { Recipients } from "../../features/recipients/use-recipients.ts";
import { useAction } from "../../lib/hooks.ts";
import { type DraftState, isEmpty } from "./use-draft.ts";
import type { Page } from "./use-page.ts";

export interface PendingAction {
  readonly action: ProtectRequest["action"];
  /** The envelope that the user saw. */
  readonly envelope: string;
  /** Those without a key get a shared password. */
  readonly byPassword?: boolean;
  /** What is sealed in the place of the letter. */
  readonly letter?: PrivateDraft;
}

export interface Sealing {
  readonly stage?: "keys" | "unlock" | "sealing";
  readonly problem?: ProblemData;
  /** Some of the mail's files were given to the site at an earlier try, and not again. */
  readonly reusesFiles: boolean;
  /** Gives up a click that is still waiting, and forgets the problem with the last one. */
  cancel(): void;
}

interface Desk {
  readonly token: FrameToken;
  readonly page: Page;
  readonly state: ComposeState;
  readonly writing: DraftState;
  readonly recipients: Recipients;
  readonly key: OwnKey;
  readonly withKey: boolean;
}

function objection(wish: PendingAction, letter: PrivateDraft, { state, recipients }: Desk): ExtensionError | undefined {
  if (wish.envelope !== addressHeadersKey(state)) return new ExtensionError("recipients-changed");
  if (isEmpty(letter)) return new ExtensionError("empty-draft");
  if (wish.action !== "encrypt") return undefined;
  if (!recipients.isWhole) return new ExtensionError("no-recipient");
  return recipients.isSettled && recipients.lacking.length > 0 && !wish.byPassword
    ? new ExtensionError("keyless")
    : undefined;
}

function stageOf({ action }: PendingAction, { recipients, key }: Desk): Sealing["stage"] {
  if (action === "encrypt" && !recipients.isSettled) return "keys";
  return needsUnlock(key) ? "unlock" : "sealing";
}

/** A file that was sealed in the same manner need not be given to the site again. No two passwords count as the same. */
function encryptionKeyOfFiles({ action, byPassword }: PendingAction, { recipients, key }: Desk): string {
  const readers = byPassword ? crypto.randomUUID() : action === "encrypt" && recipients.addressees;
  return JSON.stringify([action, key.fingerprint, readers]);
}

export function useProtecting(wish: PendingAction | undefined, onEnd: () => void, desk: Desk): Sealing {
  const { token, page, state, writing, recipients, key, withKey } = desk;
  const work = useAction();
  const [handed, setHanded] = useState<{ manner: string; ids: readonly string[]; isReuse: boolean }>();
  const letterThen = useRef<PrivateDraft | undefined>(undefined);
  const letter = wish?.letter ?? writing.letter;
  const refusal = wish && letter && objection(wish, letter, desk);
  const stage = wish && !refusal ? stageOf(wish, desk) : undefined;

  async function seal(wish: PendingAction, letter: PrivateDraft): Promise<void> {
    const { from, to, cc, bcc, mime, siteFiles } = state;
    const [manner, ids] = [encryptionKeyOfFiles(wish, desk), letter.files.map(({ id }) => id)];
    // A site that sends PGP/MIME also shows whether it has any files.
    const isStillThere = handed?.manner === manner && !(mime && siteFiles === 0);
    const handedOver = ids.filter((id) => isStillThere && handed.ids.includes(id));
    letterThen.current = writing.letter;
    await writing.keep();
    await ask("composer.seal", {
      token,
      action: wish.action,
      draft: writing.draft ?? "",
      letter,
      envelope: { from, to, cc, bcc },
      addressees: recipients.addressees,
      signer: key.fingerprint,
      withKey,
      handedOver,
    });
    setHanded({ manner, ids, isReuse: handedOver.length > 0 });
  }

  useEffect(() => {
    if (!wish || !letter) return;
    if (stage === "unlock") work.run(() => ask("mail.askPassphrase", { token, keys: [key.fingerprint] }));
    else if (stage !== "keys") {
      onEnd();
      work.run(() => (refusal ? Promise.reject(refusal) : seal(wish, letter)));
    }
  }, [wish, stage]);

  // A file that is attached or removed while the work goes on would be missing from the mail, or still be in it.
  const isOutdated = !!state.sealed && !work.busy && (letterThen.current ?? writing.letter) !== writing.letter;
  useEffect(() => {
    if (!isOutdated) return;
    page.wish("withdraw");
    work.run(() => Promise.reject(new ExtensionError("draft-changed")));
  }, [isOutdated]);

  return {
    stage: stage ?? (work.busy ? "sealing" : undefined),
    problem: work.problem,
    reusesFiles: !!handed?.isReuse,
    cancel() {
      onEnd();
      if (work.problem) work.run(async () => {});
    },
  };
}
