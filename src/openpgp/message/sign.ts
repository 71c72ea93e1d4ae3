import { signedForm, writeCleartext } from "../armor/cleartext.ts";
import { armor } from "../armor/write.ts";
import { type ByteStream, type Chunks, collect } from "../chunks.ts";
import { hashInfo } from "../crypto/hash.ts";
import { SealwaxError } from "../errors.ts";
import type { UnlockedKey } from "../key/unlocked-key.ts";
import { CLEARTEXT_HEAD } from "../signature/hashing.ts";
import type { PendingSignature } from "../signature/make.ts";
import {
  type Armored,
  armorIfAsked,
  armorOptions,
  type Binary,
  checkedChunks,
  deliver,
  finishSignatures,
  type Input,
  startSignatures,
  type WritingOptions,
  writeMessage,
} from "./writer.ts";

export interface SignOptions extends WritingOptions {
  readonly signWith: readonly UnlockedKey[];
  /**
   * `detached`, the default, gives the signatures alone. `inline` gives a message that holds the data. `cleartext`
   * gives the text in readable form, without the blanks at the ends of its lines, above an armored signature.
   */
  readonly mode?: "detached" | "inline" | "cleartext";
}

const needsChecksum = (pending: readonly PendingSignature[]): boolean => pending.some(({ key }) => key.version < 6);

async function* detached(source: Chunks, pending: readonly PendingSignature[]): Chunks {
  for await (const chunk of source) for (const signature of pending) signature.update(chunk);
  yield await finishSignatures(pending);
}

async function* cleartext(source: Chunks, pending: readonly PendingSignature[], options: SignOptions): Chunks {
  const text = signedForm(await collect(source));
  for (const signature of pending) signature.update(text);
  const packets = await finishSignatures(pending, CLEARTEXT_HEAD);
  const signatures = armor("SIGNATURE", packets, armorOptions(options, needsChecksum(pending)));
  const hashNames = pending.filter(({ key }) => key.version < 6).map(({ plan }) => hashInfo(plan.hash).name);
  yield writeCleartext(text, hashNames, signatures);
}

/** Signs once with each key. A stream gives a stream; other input gives a string if the result is text, and else bytes. */
export function sign(data: ByteStream, options: SignOptions): Promise<ByteStream>;
export function sign(
  data: string | Uint8Array,
  options: SignOptions & (Armored | { readonly mode: "cleartext" }),
): Promise<string>;
export function sign(data: string | Uint8Array, options: SignOptions & Binary): Promise<Uint8Array>;
export function sign(data: string | Uint8Array, options: SignOptions): Promise<string | Uint8Array>;
export async function sign(data: Input, given: SignOptions): Promise<Input> {
  const { mode = "detached" } = given;
  if (!["detached", "inline", "cleartext"].includes(mode))
    throw new SealwaxError("bad-argument", `There is no mode "${mode}"`);
  const options = { ...given, text: given.text || mode === "cleartext" };
  const pending = await startSignatures(options);
  if (pending.length === 0) throw new SealwaxError("bad-argument", "Signing takes at least one key");
  return deliver(data, !!options.armor || mode === "cleartext", (source) => {
    if (mode === "cleartext") return cleartext(checkedChunks(source, options), pending, options);
    const packets =
      mode === "inline" ? writeMessage(source, pending, options) : detached(checkedChunks(source, options), pending);
    return armorIfAsked(packets, options, mode === "inline" ? "MESSAGE" : "SIGNATURE", needsChecksum(pending));
  });
}
