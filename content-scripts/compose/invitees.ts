import { recipientsOf } from "../../src/protocol/model/compose.ts";
import type { Insertion } from "../webmails/webmail.ts";
import type { Target } from "./windows.ts";

/** Lets an invitation go to `invitees` alone. Where other recipients cannot be removed, it waits for the user to. */
export function onlyTo(invitees: readonly string[], { compose, transport }: Target, insertion: Insertion): Insertion {
  const hasOthers = (): boolean => recipientsOf(compose.headers()).some((one) => !invitees.includes(one));
  const restore = hasOthers() ? transport.keepRecipients?.(invitees) : undefined;
  return {
    ...insertion,
    blockReason: () => (hasOthers() ? "invitees" : insertion.blockReason()),
    withdraw() {
      restore?.();
      insertion.withdraw();
    },
  };
}
