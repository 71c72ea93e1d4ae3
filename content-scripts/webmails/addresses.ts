import type { AddressHeaders } from "../../src/protocol/model/compose.ts";

/** A comma or a semicolon ends an entry, except in a quoted name. */
const ENTRY = /(?:"(?:\\.|[^"\\])*"|[^,;\n])+/g;
const ADDRESS = /[^\s<>"(),;:]+@[^\s<>"(),;:]+/g;

/** The entries of a recipient field: addresses where there is one, and else the words as they stand. */
export function addressesIn(list: string): string[] {
  return (list.match(ENTRY) ?? []).map(addressOf).filter(Boolean);
}

/** A name can imitate an address, so the one that counts is the last. A Web Key Directory needs its case. */
export function addressOf(entry: string): string {
  return entry.match(ADDRESS)?.at(-1) ?? entry.trim();
}

export function headersBy(from: string | undefined, field: (name: string) => string[]): AddressHeaders {
  return { from, to: field("to"), cc: field("cc"), bcc: field("bcc") };
}
