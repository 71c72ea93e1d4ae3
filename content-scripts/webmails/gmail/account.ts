import { addressOf } from "../addresses.ts";

/** The last address between two dashes. A subject comes before it, and a chat notice starts with a person. */
const IN_TITLE = /.*\s\p{Pd}\s(\S+@\S+)\s\p{Pd}\s/u;

let known: string | undefined;

/** The account's address. It never changes in one document, though the title does not always show it. */
export function account(): string | undefined {
  known ??= IN_TITLE.exec(document.title)?.[1].replace(/\p{Cf}/gu, "");
  return known && addressOf(known);
}
