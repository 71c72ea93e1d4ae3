import { hasAddress } from "../mail/address.ts";
import type { Letter } from "./api/writing.ts";

/** Those whom every audience allows. A letter without one may go to anybody. */
export function commonAudience(...audiences: Letter["audience"][]): Letter["audience"] {
  return audiences.reduce((all, one) => all?.filter((address) => !one || hasAddress(one, address)) ?? one, undefined);
}
