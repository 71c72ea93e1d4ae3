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
import type { Writing } from "./use-letter.ts";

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
  /** The site still holds files from an earlier try, which do not belong to the mail as it is now. */
  readonly hasStaleFiles: boolean;
}

interface Desk {
  readonly ticket: Ticket;
  readonly state: ComposeState;
  readonly writing: Writing;
  readonly recipients: Recipients;
  readonly key: OwnKey;
  readonly withKey: boolean;
}

function objection(wish: Wish, letter: Letter, { state, recipients }: Desk): Problem | undefined {
  if (wish.envelope !== envelopeKey(state)) return new Problem("recipients-changed");
  if (!letter.text.trim() && letter.files.length === 0) return new Problem("empty-draft");
  if (wish.action !== "encrypt") return undefined;
  if (!recipients.isWhole) return new Problem("no-recipient");
  return recipients.isSettled && recipients.lacking.length > 0 && !wish.byPassword ? new Problem("keyless") : undefined;
}

export function useSealing(wish: Wish | undefined, onEnd: () => void, desk: Desk): Sealing {
  const { ticket, state, writing, recipients, key, withKey } = desk;
  const work = useAction();
  /** For each file that the site has been given, how it was sealed. */
  const handed = useRef<[id: string, manner: string][]>([]);
  const [hasStaleFiles, setHasStaleFiles] = useState(false);
  const letter = wish?.letter ?? writing.letter;
  const refusal = wish && letter && objection(wish, letter, desk);
  const stage =
    !wish || refusal
      ? undefined
      : !recipients.isSettled && wish.action === "encrypt"
        ? "keys"
        : needsUnlock(key)
          ? "unlock"
          : "sealing";

  async function seal({ action, byPassword }: Wish, letter: Letter): Promise<void> {
    const { addressees } = recipients;
    const manner = JSON.stringify([
      action,
      key.fingerprint,
      action === "encrypt" && addressees,
      byPassword && Math.random(),
    ]);
    const isCurrent = ([id, how]: [string, string]): boolean =>
      how === manner && letter.files.some((file) => file.id === id);
    const handedOver = handed.current.filter(isCurrent).map(([id]) => id);
    await writing.flush();
    const { from, to, cc, bcc } = state;
    await ask("composer.seal", {
      ticket,
      action,
      draft: writing.draft ?? "",
      letter,
      envelope: { from, to, cc, bcc },
      addressees,
      signer: key.fingerprint,
      withKey,
      handedOver,
    });
    if (!state.mime || action !== "encrypt")
      handed.current.push(...letter.files.map(({ id }): [string, string] => [id, manner]));
    setHasStaleFiles(!handed.current.every(isCurrent));
  }

  useEffect(() => {
    if (!wish || !letter) return;
    if (stage === "unlock") work.run(() => ask("mail.askPassphrase", { ticket }));
    else if (stage !== "keys") {
      onEnd();
      work.run(() => (refusal ? Promise.reject(refusal) : seal(wish, letter)));
    }
  }, [wish, stage]);

  return { stage: stage ?? (work.busy ? "sealing" : undefined), problem: work.problem, hasStaleFiles };
}
