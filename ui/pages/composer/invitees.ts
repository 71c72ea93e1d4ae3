import { hasAddress } from "../../../src/mail/address.ts";
import { type AddressHeaders, recipientsOf } from "../../../src/protocol/model/compose.ts";
import type { Recipients } from "../../features/recipients/use-recipients.ts";

/** Those without a key, as the page spells them. A name stands for the address that the user has typed for it. */
export function inviteesAmong(headers: AddressHeaders, { lacking, unknown }: Recipients): string[] {
  const addresses = lacking.map(({ address }) => address);
  const names = unknown.filter(({ typed }) => addresses.some((one) => typed.includes(one))).map(({ name }) => name);
  return recipientsOf(headers).filter((one) => hasAddress(addresses, one) || names.includes(one));
}
