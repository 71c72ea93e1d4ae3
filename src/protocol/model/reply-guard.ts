import { hasAddress } from "../../mail/address.ts";
import type { PrivateDraft } from "./draft.ts";

/** Those whom every audience allows. A letter without one may go to anybody. */
export function commonAudience(...audiences: PrivateDraft["audience"][]): PrivateDraft["audience"] {
  return audiences.reduce((all, one) => all?.filter((address) => !one || hasAddress(one, address)) ?? one, undefined);
}
