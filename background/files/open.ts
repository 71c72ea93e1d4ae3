/** Decrypting and verifying a file or a text. */
import { newPart, UNPROTECTED } from "../../src/mail/collector.ts";
import { nameOfContent } from "../../src/mail/file-name.ts";
import type { Cover } from "../../src/mail/part.ts";
import { mentionsCleartext } from "../../src/openpgp/armor/cleartext.ts";
import { normalizeEncoding } from "../../src/openpgp/armor/encoding.ts";
import { type ByteStream, ChunkReader, rechunk, toChunks, toStream } from "../../src/openpgp/chunks.ts";
import { attempt, SealwaxError } from "../../src/openpgp/errors.ts";
import { defaultLimits, extensionLimits } from "../../src/openpgp/limits.ts";
import { decrypt } from "../../src/openpgp/message/decrypt.ts";
import { describeMessage } from "../../src/openpgp/message/describe.ts";
import { verify } from "../../src/openpgp/message/verify.ts";
import { signatureBodies } from "../../src/openpgp/signature/signature.ts";
import { type FileTask, PIECE_BYTES } from "../../src/protocol/api/files.ts";
import { fromBase64 } from "../../src/protocol/base64.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { PartStatus } from "../../src/protocol/reading.ts";
import { keysAfterClick } from "../gnupg/keys.ts";
import { certificatesWith } from "../keyring.ts";
import { whyShut } from "../reading/keys.ts";
import { describePart } from "../reading/present.ts";
import type { Work } from "./jobs.ts";

type OpenTask = Extract<FileTask, { kind: "open" }>;

const JUDGING = { signers: certificatesWith, limits: extensionLimits };

const isSignedText = (bytes: Uint8Array): boolean => mentionsCleartext(normalizeEncoding(bytes));

export function isSignature(bytes: Uint8Array): boolean {
  return !isSignedText(bytes) && !(attempt(() => signatureBodies(bytes)) instanceof SealwaxError);
}

const statusOf = (cover: Partial<Cover>): Promise<PartStatus> => describePart(newPart(UNPROTECTED, cover), false);

/** `head` is the start of the input, which tells whom it is for before all of a large file has been read. */
async function* decryptFile({ name, password }: OpenTask, head: Uint8Array, input: ByteStream): Work {
  const keys = await keysAfterClick();
  const obstacle = await whyShut(head, keys);
  const description = await describeMessage(head);
  const { recipients = [], passwords = 0 } = description.kind === "encrypted" ? description : {};
  const hasPassword = !!password && passwords > 0;
  const hasKey = recipients.some(({ id }) => keys.some(({ certificate }) => !id || certificate.findKey(id)));
  if (!hasKey && !hasPassword) throw obstacle;
  const opened = await decrypt(input, {
    ...JUDGING,
    // The output is not held in memory, and the user can cancel.
    limits: { ...extensionLimits, decompressedBytes: defaultLimits.decompressedBytes },
    keys,
    passwords: hasPassword ? [...new Set([password, password.trim()])] : [],
  }).catch((error) => {
    if (!(error instanceof SealwaxError && error.code === "no-key")) throw error;
    throw hasPassword ? new Problem("wrong-password") : obstacle;
  });
  yield* rechunk(toChunks(opened.data), PIECE_BYTES);
  const status = await statusOf({
    encrypted: true,
    weakCipher: opened.weak,
    unannouncedCipher: opened.unannouncedCipher,
    signatures: await opened.signatures,
  });
  return { name: nameOfContent(name, opened.filename), status };
}

async function* verifyMessage({ name }: OpenTask, input: ByteStream): Work {
  const { data, signatures } = await verify(input, JUDGING);
  const status = await statusOf({ signatures });
  if (signatures.some((verdict) => verdict.status === "bad")) return { status };
  yield* rechunk(toChunks(data), PIECE_BYTES);
  return { name: nameOfContent(name), status };
}

export async function* openFile(task: OpenTask, stream: ByteStream): Work {
  const source = toChunks(stream);
  const reader = new ChunkReader(source);
  const head = await reader.peek(PIECE_BYTES);
  const isWhole = head.length < PIECE_BYTES;
  if (isWhole && isSignature(head)) throw new Problem("signature-alone");
  // The start of a long signed text is no message by itself.
  const isEncrypted = (isWhole || !isSignedText(head)) && (await describeMessage(head)).kind === "encrypted";
  const input = toStream(reader.rest(), source);
  return yield* isEncrypted ? decryptFile(task, head, input) : verifyMessage(task, input);
}

// biome-ignore lint/correctness/useYield: a check has a result and no output
export async function* verifyFile({ signature }: Extract<FileTask, { kind: "verify" }>, input: ByteStream): Work {
  return { status: await statusOf(await verify(input, { ...JUDGING, signature: fromBase64(signature) })) };
}
