import { hasAddress } from "../../mail/address.ts";

/** The addresses that may get a draft's quoted or restored text without a confirmation. Without one, anybody may. */
export type Audience = readonly string[] | undefined;

/** Those whom every audience allows. */
export function commonAudience(...audiences: Audience[]): Audience {
  return audiences.reduce((all, one) => all?.filter((address) => !one || hasAddress(one, address)) ?? one, undefined);
}
