/** Carries a click on "Encrypt" or "Confirm" through: it waits for keys and for the passphrase, and then seals. */
import { useEffect, useRef, useState } from "preact/hooks";
import type { OwnKey } from "../../src/protocol/api/own-keys.ts";
import type { Letter, SealRequest } from "../../src/protocol/api/writing.ts";
import { type ComposeState, envelopeKey } from "../../src/protocol/compose.ts";
import { Problem, type ProblemData } from "../../src/protocol/problem.ts";
import type { Ticket } from "../../src/protocol/reading.ts";
import { ask } from "../../src/protocol/requests.ts";
import { useAction } from "../shared/hooks.ts";
import { needsUnlock } from "../writing/signer.tsx";
import type { Recipients } from "../writing/use-recipients.ts";
import { isEmpty, type Writing } from "./use-letter.ts";
import type { Page } from "./use-page.ts";

export interface Wish {
  readonly action: SealRequest["action"];
  /** The envelope that the user saw. */
  readonly envelope: string;
  /** Those without a key get a shared password. */
  readonly byPassword?: boolean;
  /** What is sealed in the place of the letter. */
  readonly letter?: Letter;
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
  readonly ticket: Ticket;
  readonly page: Page;
  readonly state: ComposeState;
  readonly writing: Writing;
  readonly recipients: Recipients;
  readonly key: OwnKey;
  readonly withKey: boolean;
}

function objection(wish: Wish, letter: Letter, { state, recipients }: Desk): Problem | undefined {
  if (wish.envelope !== envelopeKey(state)) return new Problem("recipients-changed");
  if (isEmpty(letter)) return new Problem("empty-draft");
  if (wish.action !== "encrypt") return undefined;
  if (!recipients.isWhole) return new Problem("no-recipient");
  return recipients.isSettled && recipients.lacking.length > 0 && !wish.byPassword ? new Problem("keyless") : undefined;
}

function stageOf({ action }: Wish, { recipients, key }: Desk): Sealing["stage"] {
  if (action === "encrypt" && !recipients.isSettled) return "keys";
  return needsUnlock(key) ? "unlock" : "sealing";
}

/** A file that was sealed in the same manner need not be given to the site again. No two passwords count as the same. */
function mannerOf({ action, byPassword }: Wish, { recipients, key }: Desk): string {
  const readers = byPassword ? crypto.randomUUID() : action === "encrypt" && recipients.addressees;
  return JSON.stringify([action, key.fingerprint, readers]);
}

export function useSealing(wish: Wish | undefined, onEnd: () => void, desk: Desk): Sealing {
  const { ticket, page, state, writing, recipients, key, withKey } = desk;
  const work = useAction();
  const [handed, setHanded] = useState<{ manner: string; ids: readonly string[]; isReuse: boolean }>();
  const letterThen = useRef<Letter | undefined>(undefined);
  const letter = wish?.letter ?? writing.letter;
  const refusal = wish && letter && objection(wish, letter, desk);
  const stage = wish && !refusal ? stageOf(wish, desk) : undefined;

  async function seal(wish: Wish, letter: Letter): Promise<void> {
    const { from, to, cc, bcc, mime, siteFiles } = state;
    const [manner, ids] = [mannerOf(wish, desk), letter.files.map(({ id }) => id)];
    // A site that sends PGP/MIME also shows whether it has any files.
    const isStillThere = handed?.manner === manner && !(mime && siteFiles === 0);
    const handedOver = ids.filter((id) => isStillThere && handed.ids.includes(id));
    letterThen.current = writing.letter;
    await writing.keep();
    await ask("composer.seal", {
      ticket,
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
    if (stage === "unlock") work.run(() => ask("mail.askPassphrase", { ticket, keys: [key.fingerprint] }));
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
    work.run(() => Promise.reject(new Problem("draft-changed")));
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
